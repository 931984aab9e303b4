import { columnLetters } from '@pipeaudit/design';
import { LAST_COLUMN, LAST_ROW, placeOf } from './grid';

/** Excel's own limit. */
export const LONGEST_FORMULA = 8192;
/** The characters of formulas kept for one submission. A shared formula is stored once, and we hold every copy. */
const MOST_CHARACTERS = 20_000_000;

/**
 * Limits the memory that formulas take. Past the limit a formula counts as unreadable, but its cell's value is
 * still read.
 */
export class FormulaBudget {
  private left = MOST_CHARACTERS;

  /** `written` is the formula's text or its bytes. */
  keep<Written extends { length: number }>(
    written: Written,
    convert: (written: Written) => string = String,
  ): string {
    if (written.length > LONGEST_FORMULA) return '';
    this.left -= written.length;
    const formula = this.left < 0 ? '' : convert(written);
    this.left -= Math.max(0, formula.length - written.length);
    return formula;
  }
}

/** A text, a quoted sheet name, something in brackets, or a word, which may be a reference. */
const TOKEN = /"[^"]*"|'[^']*'|\[[^[\]]*\]|[\p{L}\p{N}_.$\\]+(?::[\p{L}\p{N}_.$]+)?[!([]?/gu;
const CORNER = /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)([1-9]\d{0,6}))?$/;

/** The formula as it reads when copied by some rows and columns. Empty if a reference would leave the sheet. */
export function copiedFormula(formula: string, rows: number, cols: number): string {
  let isOutside = false;
  const moved = (corner: string, needsBoth: boolean): string => {
    const [, fixedCol = '', letters, fixedRow = '', digits] = CORNER.exec(corner) ?? [];
    if (needsBoth ? !letters || !digits : !letters && !digits) return corner;
    const from = placeOf(`${letters ?? 'A'}${digits ?? 1}`);
    if (from.col > LAST_COLUMN || from.row > LAST_ROW) return corner;
    const col = from.col + (letters && !fixedCol ? cols : 0);
    const row = from.row + (digits && !fixedRow ? rows : 0);
    isOutside ||= col < 1 || col > LAST_COLUMN || row < 1 || row > LAST_ROW;
    if (isOutside) return corner;
    return (letters ? fixedCol + columnLetters(col - 1) : '') + (digits ? fixedRow + row : '');
  };
  const copy = formula.replace(TOKEN, (token) => {
    const corners = token.split(':');
    if (/^["'[]/.test(token)) return token;
    // A:C and 2:5 are whole columns and rows. Alone, A is a name and 2 is a number.
    const isWhole = /^(\$?[A-Z]+:\$?[A-Z]+|\$?\d+:\$?\d+)$/.test(token);
    return corners.map((corner) => moved(corner, !isWhole)).join(':');
  });
  return isOutside ? '' : copy;
}
