import { type Cell } from '../book';
import { compare, decline, isError, numberOf, raise, type Scalar, scalarOf, type Value } from '../values';
import { Area, type Call, type Definition, eachOf, MANY } from './call';

/** In a range, only numbers count. */
function numbersOf(args: readonly (Scalar | Area)[], counts: (cell: Cell) => boolean = () => true): number[] {
  const numbers: number[] = [];
  for (const arg of args) {
    if (!(arg instanceof Area)) numbers.push(numberOf(arg));
    else
      for (const cell of arg.cells()) {
        const value = counts(cell) && scalarOf(arg.valueOf(cell));
        if (typeof value === 'number') numbers.push(value);
      }
  }
  return numbers;
}

type Total = (numbers: number[], call: Call) => number;

const sum: Total = (numbers, call) => numbers.reduce((total, term) => (call.adds(term), total + term), 0);
const mean: Total = (numbers, call) => sum(numbers, call) / (numbers.length || raise('#DIV/0!'));
const fold =
  (step: (a: number, b: number) => number): Total =>
  (numbers) =>
    numbers.length === 0 ? 0 : numbers.reduce((a, b) => step(a, b));
const [max, min, product] = [fold(Math.max), fold(Math.min), fold((a, b) => a * b)];
const ranked = (numbers: number[], index: number): number =>
  numbers.sort((a, b) => a - b)[index] ?? raise('#NUM!');
const median: Total = (numbers) =>
  (ranked(numbers, (numbers.length - 1) >> 1) + ranked(numbers, numbers.length >> 1)) / 2;

const ofAll = (total: Total): Definition => [1, MANY, (call) => total(numbersOf(eachOf(call)), call)];

const nth = (sign: 1 | -1): Definition => [
  2,
  2,
  (call) => {
    const place = call.number(1);
    return place % 1 !== 0
      ? decline()
      : sign *
          ranked(
            numbersOf([call.area(0)]).map((value) => sign * value),
            place - 1,
          );
  },
];

const counting = (counts: (value: Value) => boolean): Definition => [
  1,
  MANY,
  (call) =>
    Array.from({ length: call.count }, (_, at) => call.area(at)).flatMap((area) =>
      area.cells().filter((cell) => counts(area.valueOf(cell))),
    ).length,
];

export const isSubtotal = ({ text }: Cell): boolean => text !== undefined && /SUBTOTAL\(/i.test(text);

const SUBTOTALS: Record<number, Total> = { 1: mean, 4: max, 5: min, 6: product, 9: sum };

function subtotal(call: Call): number {
  const kind = call.number(0);
  const total = SUBTOTALS[kind > 100 ? kind - 100 : kind] ?? decline();
  // Kinds below 100 leave out a row that a filter hides, and keep one that was hidden by hand.
  const counts = (cell: Cell): boolean =>
    cell.text === ''
      ? decline()
      : !isSubtotal(cell) && (!cell.sheet.source.hiddenRows.has(cell.row) || (kind < 100 && decline()));
  return total(numbersOf(eachOf(call, 1), counts), call);
}

function alike(areas: Area[]): Area[] {
  return areas.every(({ height, width }) => height === areas[0].height && width === areas[0].width)
    ? areas
    : decline();
}

function sumProduct(call: Call): number {
  const areas = alike(Array.from({ length: call.count }, (_, at) => call.area(at)));
  numbersOf(areas);
  const factor = (value: Value): number => (typeof value === 'number' ? value : 0);
  return sum(
    areas[0].cells().map((cell) =>
      product(
        areas.map((area) => factor(area.beside(cell, areas[0]))),
        call,
      ),
    ),
    call,
  );
}

const TESTS: Record<string, number[]> = { '=': [0], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };

/** A criterion that blanks meet, or that has wildcards, is declined. */
function criterionOf(criterion: Scalar): (value: Value) => boolean {
  const [, operator = '=', rest] = /^(<=|>=|<|>|=)?([^]*)$/.exec(String(criterion ?? ''))!;
  const isNumber = /^-?\d+(\.\d+)?$/.test(rest);
  if (
    typeof criterion === 'boolean' ||
    /^$|^>|[*?~]/.test(rest) ||
    (!isNumber && (operator !== '=' || /^[\p{N}\p{P}\s]+$/u.test(rest)))
  )
    decline();
  return (value) => {
    if (isError(value) || value === undefined || typeof value === 'boolean') return false;
    if (!isNumber) return compare(value, rest, true) === 0;
    if (typeof value === 'string') return Number(value.normalize('NFKC')) === Number(rest) && decline();
    return TESTS[operator].includes(Math.sign(compare(value, Number(rest))));
  };
}

/** The values of `taken` on the rows that meet each criterion. A criterion follows its range. */
function matching(call: Call, taken: Area, from: number, to = call.count): Value[] {
  if ((to - from) % 2 !== 0) decline();
  const starts = Array.from({ length: (to - from) / 2 }, (_, pair) => from + 2 * pair);
  const [, ...areas] = alike([taken, ...starts.map((at) => call.area(at))]);
  const tests = starts.map((at) => criterionOf(call.scalar(at + 1)));
  return areas[0]
    .cells()
    .filter((cell) => tests.every((test, at) => test(areas[at].beside(cell, areas[0]))))
    .map((cell) => taken.beside(cell, areas[0]));
}

const sumOf = (values: Value[], call: Call): number =>
  sum(
    values.map(scalarOf).filter((value) => typeof value === 'number'),
    call,
  );

export const TOTALS: Record<string, Definition> = {
  SUM: ofAll(sum),
  AVERAGE: ofAll(mean),
  MAX: ofAll(max),
  MIN: ofAll(min),
  PRODUCT: ofAll(product),
  MEDIAN: ofAll(median),
  SUMSQ: ofAll((numbers, call) =>
    sum(
      numbers.map((value) => value * value),
      call,
    ),
  ),
  SMALL: nth(1),
  LARGE: nth(-1),
  COUNT: counting((value) => typeof value === 'number'),
  COUNTA: counting(() => true),
  SUBTOTAL: [2, MANY, subtotal],
  SUMPRODUCT: [1, MANY, sumProduct],
  SUMIF: [2, 3, (call) => sumOf(matching(call, call.area(call.count === 3 ? 2 : 0), 0, 2), call)],
  SUMIFS: [3, MANY, (call) => sumOf(matching(call, call.area(0), 1), call)],
  COUNTIF: [2, 2, (call) => matching(call, call.area(0), 0).length],
  COUNTIFS: [2, MANY, (call) => matching(call, call.area(0), 0).length],
};
