import { decline, numberOf, raise } from '../values';
import { roundTo } from './arithmetic';
import { type Call, type Definition, MANY } from './call';

const joined: Definition = [
  1,
  MANY,
  (call) => Array.from({ length: call.count }, (_, at) => call.text(at)).reduce((all, part) => all + part),
];

function sizeAt(call: Call, at: number, least = 0): number {
  const size = Math.trunc(call.number(at, 1));
  return size < least ? raise('#VALUE!') : size;
}

/** Programs differ on whether a small negative number prints as -0.00. */
function withDecimals(value: number, decimals: number, isGrouped: boolean): string {
  const rounded = roundTo(value, decimals);
  if (decimals < 0 || (value < 0 && rounded === 0) || Math.abs(rounded) * 10 ** decimals >= 1e15)
    return decline();
  const digits = rounded.toFixed(decimals);
  return isGrouped ? digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ',')) : digits;
}

function formatted(call: Call): string {
  const value = call.scalar(0);
  const [, grouping, decimals = ''] = /^(#,##)?0(?:\.(0+))?$/.exec(call.text(1)) ?? decline();
  return typeof value === 'number' ? withDecimals(value, decimals.length, Boolean(grouping)) : decline();
}

export const TEXTS: Record<string, Definition> = {
  CONCATENATE: joined,
  CONCAT: joined,
  LEN: [1, 1, (call) => call.text(0).length],
  LEFT: [1, 2, (call) => call.text(0).slice(0, sizeAt(call, 1))],
  RIGHT: [1, 2, (call) => call.text(0).slice(-sizeAt(call, 1) || Infinity)],
  MID: [
    3,
    3,
    (call) =>
      call
        .text(0)
        .slice(sizeAt(call, 1, 1) - 1)
        .slice(0, sizeAt(call, 2)),
  ],
  VALUE: [1, 1, (call) => numberOf(call.text(0) || decline())],
  TEXT: [2, 2, formatted],
  FIXED: [
    1,
    3,
    (call) => withDecimals(call.number(0), Math.trunc(call.number(1, 2)), call.number(2, 0) === 0),
  ],
};
