import { significant } from '@pipeaudit/design';

/** Undefined is a blank cell. */
export type Value = number | string | boolean | { error: string } | undefined;
export type Scalar = Exclude<Value, object>;

/** An error value such as #DIV/0!, on its way up through a formula. */
export class SheetError extends Error {}

/** We cannot be sure what a spreadsheet would give. */
class Declined extends Error {}

// Each is made once, since a stack trace costs more than a whole formula.
const DECLINED = new Declined();
const ERRORS = new Map(
  ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'].map((code) => [
    code,
    new SheetError(code),
  ]),
);

export function decline(): never {
  throw DECLINED;
}

export const isDeclined = (error: unknown): boolean => error === DECLINED;

export function raise(code: string): never {
  throw ERRORS.get(code) ?? DECLINED;
}

export const isError = (value: Value): value is { error: string } => typeof value === 'object';
export const scalarOf = (value: Value): Scalar => (isError(value) ? raise(value.error) : value);

/** Spreadsheets round, compare and print at 15 digits, so that 0.1 + 0.2 is 0.3. */
export const fifteen = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

export function numberOf(value: Scalar): number {
  if (typeof value !== 'string') return Number(value ?? 0);
  if (/^ *[+-]?\d+(\.\d+)? *$/.test(value)) return Number(value);
  // Whether "1,000" or "3-4" is a number depends on the computer's language.
  return /\p{N}/u.test(value) ? decline() : raise('#VALUE!');
}

export function textOf(value: Scalar): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return value ?? '';
  const size = Math.abs(value);
  // Programs differ on when they turn to an exponent.
  return size !== 0 && (size < 1e-4 || size >= 1e11) ? decline() : String(fifteen(value));
}

export function truthOf(value: Scalar): boolean {
  return typeof value === 'string' ? decline() : Boolean(value);
}

const RANK: Record<string, number> = { number: 0, string: 1, boolean: 2 };

function blankLike(other: Scalar): NonNullable<Scalar> {
  return typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
}

/** Below 0 where `left` comes first. With `isEquality`, any number but 0 stands for "not equal". */
export function compare(left: Scalar, right: Scalar, isEquality = false): number {
  const [a, b] = [left ?? blankLike(right), right ?? blankLike(left)];
  if (a === b) return 0;
  if (typeof a !== typeof b) return RANK[typeof a] - RANK[typeof b];
  if (typeof a === 'string' && typeof b === 'string') {
    const [x, y] = [a.toLowerCase(), b.toLowerCase()];
    if (x === y) return 0;
    // The order of text, and whether Ａ is A, depend on the computer's language.
    if (isEquality) return x.normalize('NFKC') === y.normalize('NFKC') ? decline() : 1;
    return /^[a-z\d]*$/.test(x + y) ? (x < y ? -1 : 1) : decline();
  }
  const gap = Number(a) - Number(b);
  if (Math.abs(gap) > 1e-13 * Math.abs(Number(a))) return gap;
  return fifteen(Number(a)) === fifteen(Number(b)) ? 0 : decline();
}

/** For a message. */
export function shown(value: Value): number | string {
  if (typeof value === 'number') return value === 0 ? 0 : significant(value, 12);
  return isError(value) ? value.error : textOf(value).slice(0, 60);
}
