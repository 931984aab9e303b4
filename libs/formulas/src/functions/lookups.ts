import { type Axis } from '../book';
import { EDGES } from '../syntax';
import { compare, decline, isError, raise, type Scalar, truthOf } from '../values';
import { type Area, type Call, type Definition } from './call';

/**
 * The place of a value in one row or column, or undefined. `order` is 0 for an exact match, 1 for the last value
 * that is not above it and -1 for the last that is not below. A list that is out of order is declined.
 */
function placeOf(wanted: Scalar, line: Area, order: number): number | undefined {
  if (line.height > 1 && line.width > 1) return decline();
  if (wanted === undefined || (typeof wanted === 'string' && /[*?~]/.test(wanted))) return decline();
  let found: number | undefined;
  let before: Scalar;
  for (const cell of line.cells()) {
    const value = line.valueOf(cell);
    if (isError(value) || typeof value !== typeof wanted) continue;
    const place = cell.row - line.ref.top + cell.col - line.ref.left;
    const side = compare(value, wanted, order === 0);
    // A lookup tells apart numbers that a comparison takes as equal, and programs differ on it.
    if (side === 0 && typeof value === 'number' && value !== wanted) decline();
    if (order === 0 && side === 0) return place;
    if (order === 0) continue;
    if (before !== undefined && order * compare(before, value) > 0) decline();
    if (order * side <= 0) found = place;
    before = value;
  }
  return found;
}

const found = (place: number | undefined): number => place ?? raise('#N/A');

function along(line: Area, place: number): Area {
  if ((line.height > 1 && line.width > 1) || place >= line.height * line.width) return decline();
  return line.width === 1 ? line.part(place, 0) : line.part(0, place);
}

const inTable = (axis: Axis): Definition => [
  3,
  4,
  (call) => {
    const [wanted, table, index] = [call.scalar(0), call.area(1), Math.trunc(call.number(2))];
    const line = (at: number): Area =>
      axis === 'row' ? table.part(0, at, table.height) : table.part(at, 0, 1, table.width);
    const place = found(placeOf(wanted, line(0), Number(call.count < 4 || truthOf(call.scalar(3)))));
    if (index < 1) return raise('#VALUE!');
    return index > (axis === 'row' ? table.width : table.height)
      ? raise('#REF!')
      : along(line(index - 1), place).only();
  },
];

function index(call: Call): Area {
  const [table, row, col] = [call.area(0), Math.trunc(call.number(1)), Math.trunc(call.number(2, 1))];
  if (row < 1 || col < 1) return decline();
  if (call.count === 2) return along(table, row - 1);
  return row > table.height || col > table.width ? raise('#REF!') : table.part(row - 1, col - 1);
}

function exactLookup(call: Call): Scalar | Area {
  const place = placeOf(call.scalar(0), call.area(1), 0);
  return place === undefined && call.count > 3 ? call.any(3) : along(call.area(2), found(place));
}

const position = (axis: Axis): Definition => [
  0,
  1,
  (call) => {
    if (call.count === 0) return call.place[axis];
    const { ref } = call.area(0);
    const [first, last] = EDGES[axis];
    return ref[first] === ref[last] ? ref[first] : decline();
  },
];

export const LOOKUPS: Record<string, Definition> = {
  VLOOKUP: inTable('row'),
  HLOOKUP: inTable('col'),
  LOOKUP: [3, 3, (call) => along(call.area(2), found(placeOf(call.scalar(0), call.area(1), 1))).only()],
  XLOOKUP: [3, 4, exactLookup],
  MATCH: [2, 3, (call) => 1 + found(placeOf(call.scalar(0), call.area(1), Math.sign(call.number(2, 1))))],
  INDEX: [2, 3, index],
  ROW: position('row'),
  COLUMN: position('col'),
};
