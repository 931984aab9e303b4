import { type Spot } from '@pipeaudit/design';
import { type Line, ownCells, type Sheet, shown, tabName } from '../bytes/grid';
import { plain } from '../words/fold';

const LONGEST_CELL = 120;
/** A sheet's headers are looked for among its first lines. */
const FIRST_LINES = 30;
/** With fewer headers than this, two firms' tables may be alike by chance. So the sheet's name must agree too. */
const TELLING = 5;

/** The cells of one header, as a spot holds them. */
export function wordsOf(cells: readonly string[]): string {
  return cells
    .map((typed) =>
      typed
        .slice(0, LONGEST_CELL)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/\p{Surrogate}/gu, '')
        .trim(),
    )
    .join('\n');
}

/** Width and spaces do not matter. Case does, since Q and q are different symbols. */
export const squeezed = (words: string): string => plain(words).replace(/[^\S\n]/g, '');

export function placeOf(sheet: Sheet): Pick<Spot, 'sheet' | 'file'> {
  return { sheet: tabName(sheet), ...(sheet.file !== undefined && { file: sheet.file }) };
}

/** A sheet is known by its name, and by the first of its lines that has most text and no number. */
export function spotOfSheet(sheet: Sheet): Spot {
  const textsOf = (line: Line): string[] => {
    const cells = ownCells(line);
    return cells.some(({ value }) => typeof value !== 'string')
      ? []
      : cells.map(({ value }) => wordsOf([shown(value)]));
  };
  const headers = sheet.lines
    .slice(0, FIRST_LINES)
    .map(textsOf)
    .reduce((most, texts) => (texts.length > most.length ? texts : most), []);
  return { of: 'sheet', ...placeOf(sheet), headers: headers.slice(0, 300), header: '', repeat: 0 };
}

/** Equal for two spots that have all the same headers around them, in any order. */
export function layoutOf({ of, sheet, headers }: Pick<Spot, 'of' | 'sheet' | 'headers'>): string {
  const name = of === 'sheet' || headers.length < TELLING ? squeezed(sheet) : '';
  return JSON.stringify([of, name, headers.map(squeezed).sort()]);
}

export function isSameHeader(one: Spot, other: Spot): boolean {
  return (
    one.of === other.of && one.repeat === other.repeat && squeezed(one.header) === squeezed(other.header)
  );
}

/**
 * Whether two spots of one design are on the same sheet, and in what is still the same table. A resubmission may
 * add a column or a label.
 */
export function isNear(one: Spot, other: Spot): boolean {
  if (one.sheet !== other.sheet) return false;
  const known = new Set(one.headers.map(squeezed));
  const shared = other.headers.filter((header) => known.has(squeezed(header))).length;
  const isAlike = 3 * shared > 2 * Math.min(one.headers.length, other.headers.length);
  return one.of === 'column' ? isAlike : one.file === other.file || (one.of === 'label' && isAlike);
}
