import { decline, fifteen, raise } from '../values';
import { type Definition } from './call';

const ofOne = (run: (value: number) => number): Definition => [1, 1, (call) => run(call.number(0))];
const ofTwo = (run: (a: number, b: number) => number): Definition => [
  2,
  2,
  (call) => run(call.number(0), call.number(1)),
];

/** 2.675 is 2.67499… in binary, and a spreadsheet still rounds it up. */
export function roundTo(value: number, digits: number, whole: (size: number) => number = Math.round): number {
  const power = 10 ** Math.abs(Math.trunc(digits));
  if (Math.abs(digits) > 20) return decline();
  const size = Math.abs(value);
  return (
    Math.sign(value) *
    (digits >= 0 ? whole(fifteen(size * power)) / power : whole(fifteen(size / power)) * power)
  );
}

/** Programs differ on a number that is only binary noise above or below a step. */
const surely =
  (whole: (size: number) => number) =>
  (size: number): number => {
    const gap = Math.abs(size - Math.round(size));
    return gap > 0 && gap < 1e-11 * Math.max(1, Math.abs(size)) ? decline() : whole(size);
  };
const [up, down] = [surely(Math.ceil), surely(Math.floor)];

const rounding = (whole: (size: number) => number): Definition => [
  1,
  2,
  (call) => roundTo(call.number(0), call.number(1, 0), whole),
];

/** Programs differ on negative numbers. */
const toMultiple = (whole: (size: number) => number, least = 2): Definition => [
  least,
  2,
  (call) => {
    const [value, step] = [call.number(0), call.number(1, 1)];
    return value < 0 || step <= 0 ? decline() : fifteen(whole(fifteen(value / step)) * step);
  },
];

export const ARITHMETIC: Record<string, Definition> = {
  ABS: ofOne(Math.abs),
  SIGN: ofOne(Math.sign),
  SQRT: ofOne(Math.sqrt),
  EXP: ofOne(Math.exp),
  LN: ofOne(Math.log),
  LOG10: ofOne(Math.log10),
  LOG: [1, 2, (call) => Math.log10(call.number(0)) / (Math.log10(call.number(1, 10)) || decline())],
  POWER: ofTwo((a, b) => ((a === 0 && b <= 0) || (a < 0 && b % 1 !== 0) ? decline() : a ** b)),
  MOD: ofTwo((a, b) =>
    b === 0 ? raise('#DIV/0!') : a % 1 !== 0 || b % 1 !== 0 ? decline() : a - b * Math.floor(a / b),
  ),
  PI: [0, 0, () => Math.PI],
  SIN: ofOne(Math.sin),
  COS: ofOne(Math.cos),
  TAN: ofOne(Math.tan),
  ASIN: ofOne(Math.asin),
  ACOS: ofOne(Math.acos),
  ATAN: ofOne(Math.atan),
  ATAN2: ofTwo((x, y) => (x === 0 && y === 0 ? decline() : Math.atan2(y, x))),
  SINH: ofOne(Math.sinh),
  COSH: ofOne(Math.cosh),
  TANH: ofOne(Math.tanh),
  RADIANS: ofOne((degrees) => (degrees * Math.PI) / 180),
  DEGREES: ofOne((radians) => (radians * 180) / Math.PI),
  INT: ofOne((value) =>
    fifteen(value) % 1 === 0 && value < fifteen(value) ? decline() : down(fifteen(value)),
  ),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(up),
  ROUNDDOWN: rounding(down),
  TRUNC: rounding(down),
  MROUND: toMultiple(Math.round),
  CEILING: toMultiple(up),
  FLOOR: toMultiple(down),
  'CEILING.MATH': toMultiple(up, 1),
  'FLOOR.MATH': toMultiple(down, 1),
};
