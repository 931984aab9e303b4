import { type Cell } from './grid';

/** A piece of a cell's text. Without `struck`, it has no font of its own and follows the cell's. */
export interface Run {
  text: string;
  struck?: boolean;
}

/** What strike-through changes in a cell. It has `value` only where a part of the text is struck. */
export type Strike = Partial<Pick<Cell, 'value' | 'raw' | 'struck' | 'struckPart'>>;

/** A text that many cells may share: how it reads under a cell's plain font, and under a struck one. */
export type RichText = readonly [plain: Strike | undefined, struck: Strike | undefined];

/** A text that has no fonts of its own. */
const PLAIN_TEXT: RichText = [undefined, { struck: true }];

function strikeOfRuns(runs: readonly Run[], isFontStruck: boolean): Strike | undefined {
  let [value, struckPart] = ['', ''];
  for (const { text, struck = isFontStruck } of runs) {
    if (struck) struckPart += text;
    else value += text;
  }
  if (struckPart.trim() === '') return undefined;
  return value.trim() === ''
    ? { struck: true }
    : { value, struckPart, raw: runs.map(({ text }) => text).join('') };
}

export function richTextOf(runs: readonly Run[]): RichText {
  if (runs.every(({ struck }) => struck === undefined)) return PLAIN_TEXT;
  return [strikeOfRuns(runs, false), strikeOfRuns(runs, true)];
}

export function strikeOf(isFontStruck: boolean, text: RichText = PLAIN_TEXT): Strike | undefined {
  return text[Number(isFontStruck)];
}
