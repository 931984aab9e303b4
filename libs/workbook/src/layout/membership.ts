import { type Column, text } from '@pipeaudit/design';
import { addressOf, type Cell, type Line } from '../bytes/grid';
import { isBlank, isDitto } from '../cells/reading';
import { type Notes } from '../notes';
import { requiredIn } from './choose-kind';
import { type Block } from './tables';

export const isTyped = ({ kind }: Column): boolean => kind === 'quantity' || kind === 'choice';

export function idColumnOf({ kind, fields }: Block): number | undefined {
  const [id] = requiredIn(kind);
  return [...fields].find(([, { column }]) => column === id)?.[0];
}

/** How many of the line's cells are numbers and choices of the block. None, if any could not be one. */
export function valuesFitting(block: Block, line: Line): number {
  let fitting = 0;
  for (const [col, field] of block.fields) {
    const cell = line.cells.get(col);
    if (!cell || !isTyped(field.column) || isBlank(cell)) continue;
    if (!isDitto(cell) && field.peek(cell).fault) return 0;
    fitting++;
  }
  return fitting;
}

/** A row that may belong to the block, and was not read as part of it. */
export function doubtRow({ kind, sheet }: Block, id: Cell, notes: Notes): void {
  notes.problem({
    kind: 'unclear',
    cells: [addressOf(sheet, id)],
    cause: text(
      'この行が上の表の続きかどうか判断できません。',
      'It is unclear whether this row belongs to the table above.',
    ),
    remedy: text(
      '続きなら見出しの行を繰り返し、別の表なら別のシートに移してください。',
      'Repeat the header above it if it does, and move it to another sheet if not.',
    ),
    lostRowOf: kind === 'stations' ? 'pipes' : kind,
  });
}
