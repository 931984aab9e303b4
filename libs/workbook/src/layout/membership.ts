import { type Column, text } from '@pipeaudit/design';
import { addressOf, type Cell, type Line } from '../bytes/grid';
import { isBlank, isDitto } from '../cells/reading';
import { type Notes } from '../notes';
import { OWN } from '../words/targets';
import { type Block } from './block';
import { requiredIn } from './choose-kind';

export const isTyped = ({ kind }: Column): boolean => kind === 'quantity' || kind === 'choice';

export function idColumnOf({ kind, fields }: Block): number | undefined {
  const [id] = requiredIn(kind);
  const colOf = (wanted: Column): number | undefined =>
    [...fields].find(([, { column }]) => column === wanted)?.[0];
  return colOf(id) ?? colOf(OWN.section);
}

/** Whether the line holds numbers or choices in the block's columns, and nothing there that could not be one. */
export function readsAsRow(block: Block, line: Line): boolean {
  const typed = [...block.fields].flatMap(([col, field]) => {
    const cell = line.cells.get(col);
    return cell && isTyped(field.column) && !isBlank(cell) ? { field, cell } : [];
  });
  return typed.length > 0 && typed.every(({ field, cell }) => isDitto(cell) || !field.peek(cell).fault);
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

/** A record is struck out if its id is, or most of its cells are. */
export function isStruckOut(cells: readonly Cell[], id?: Cell): boolean {
  return (
    (id?.struck === true && cells.includes(id)) ||
    2 * cells.filter(({ struck }) => struck).length > cells.length
  );
}
