// A column that is headed by a kind of appurtenance, such as 空気弁, and ticked on the rows that have one.
import { type Cell, shown } from '../bytes/grid';
import { mentionsIn } from '../cells/appurtenance-words';
import { plain } from '../words/fold';
import { type Block } from './block';
import { type Entry } from './entry';
import { type Heading } from './headings';

/** A circle, a count or a size. */
const TICK = /^(?:[○〇◯●◎✓✔レ]|有り?|あり|設置|yes|[1-9]\s*(?:基|[か箇ヶ]所)|φ\s*\d+|\d+\s*(?:mm|A))/i;

export function isTick(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && !cell.struck && (cell.value === 1 || TICK.test(plain(shown(cell.value))));
}

export function isTicked({ col, typed }: Heading, entries: readonly Entry[]): boolean {
  return mentionsIn(typed).length === 1 && entries.some(({ cells }) => isTick(cells.get(col)));
}

/** 空気弁 or 制水弁 may also head a column of losses. One that holds ticks and no number is not read as that. */
export function releaseTicked(block: Block, entries: readonly Entry[]): void {
  const hasNumbers = (col: number): boolean =>
    entries.some(({ cells }) => typeof cells.get(col)?.value === 'number');
  for (const heading of block.headings)
    if (isTicked(heading, entries) && !hasNumbers(heading.col)) block.fields.delete(heading.col);
}
