import { type CalcRecord, type Printed, type QuantityKey } from '@pipeaudit/design';
import { addressOf, type Cell } from '../bytes/grid';
import { type Block } from '../layout/block';
import { type Entry } from '../layout/entry';
import { type Context, Field } from '../layout/field';
import { printedOf } from '../naming/printed';
import { quantityOf, targetOf } from '../words/targets';

/** What a total row adds up. Under any other column it may hold the last value, or the largest. */
const ADDED: ReadonlySet<string> = new Set<QuantityKey>([
  ...(['length', 'distance', 'equivalentLength', 'drainageArea', 'demand', 'count', 'lossPart'] as const),
  ...(['frictionLoss', 'otherLoss', 'otherLossPart', 'lossCoefficient', 'headLoss'] as const),
]);

const sumOf = (parts: readonly Printed[]): number => parts.reduce((sum, { value }) => sum + value, 0);

/** The totals of like blocks, each with the rows or the subtotals that it stands for. */
export function totalsOf(
  byBlock: readonly (readonly [Block, Entry[]])[],
  context: Context,
): Map<Block, CalcRecord[]> {
  const records = new Map<Block, CalcRecord[]>(byBlock.map(([block]) => [block, []]));
  if (byBlock.every(([{ totals }]) => totals.length === 0)) return records;
  for (const { col } of byBlock[0][0].headings) {
    /** What no later total has taken in yet: the subtotals so far, and the rows since. */
    let [subtotals, rows]: Printed[][] = [[], []];
    for (const [block, entries] of byBlock) {
      const field =
        block.fields.get(col) ??
        new Field(
          targetOf('amount', 'pipes')!,
          { meanings: {}, units: [], remarks: [] },
          { cell: '', typed: '' },
          context,
        );
      const key = quantityOf(field.column);
      const read = (cell?: Cell): Printed | undefined =>
        key && cell && !cell.struck
          ? printedOf(key, field.column, {
              ...field.peek(cell),
              formula: cell.formula,
              cell: addressOf(block.sheet, cell),
            })
          : undefined;
      let done = 0;
      const takeRows = (until: number): void => {
        const seen = new Set<Cell | undefined>();
        for (const { cells } of entries.slice(done, until)) {
          const part = seen.has(cells.get(col)) ? undefined : read(cells.get(col));
          seen.add(cells.get(col));
          if (part) rows.push(part);
        }
        done = until;
      };
      const onPage = rows.length;
      for (const { after, cells } of block.totals) {
        const start = done === 0 ? onPage : 0;
        takeRows(after);
        const cell = cells.get(col);
        const total = read(cell);
        if (!total || !(ADDED.has(total.key) || /^SU(M|BTOTAL)\(/.test(cell!.formula ?? ''))) continue;
        const own = subtotals.filter(({ cell: address }) => address.startsWith(`${block.sheet}!`));
        const options = [rows.slice(start), rows, [...own, ...rows], [...subtotals, ...rows]].filter(
          (parts) => parts.length > 0,
        );
        if (options.length === 0) continue;
        const gap = (parts: readonly Printed[]): number => Math.abs(sumOf(parts) - total.value);
        const parts =
          options.find((one) => gap(one) <= total.step * (1 + one.length / 2)) ??
          options.reduce((best, one) => (gap(one) < gap(best) ? one : best));
        context.cells.spend(parts.length);
        records
          .get(block)!
          .push({ name: total.cell, values: [total], taken: parts.map((part) => ({ ...part, of: 'part' })) });
        subtotals = [...subtotals.filter((one) => !parts.includes(one)), total].slice(-200);
        rows = [];
      }
      takeRows(entries.length);
    }
  }
  return records;
}
