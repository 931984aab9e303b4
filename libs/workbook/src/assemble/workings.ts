import { type CalcRecord, type Discipline, grouped, type Printed, type Working } from '@pipeaudit/design';
import { addressOf } from '../bytes/grid';
import { type Entry } from '../layout/entry';
import { type Context } from '../layout/field';
import { type Label } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { headersOf } from '../naming/columns';
import { precedentsOf } from '../naming/printed';
import { type Item } from './item';
import { Linker } from './linker';
import { linkOrigins } from './origins';
import { totalsOf } from './totals';

/** Marks the results whose formulas take in a cell that was not read. They may follow a method that is not known. */
function markStrays(records: ReadonlyMap<Entry, CalcRecord>, labels: readonly Label[]): void {
  const readings = [...records.keys()].flatMap((entry) => entry.readings.map(([, reading]) => reading));
  const totals = [...new Set([...records.keys()].map(({ block }) => block))].flatMap(
    ({ sheet, totals: rows }) =>
      rows.flatMap(({ cells }) => [...cells.values()].map((cell) => addressOf(sheet, cell))),
  );
  const known = new Set([
    ...totals,
    ...[...readings, ...labels.map(({ reading }) => reading)].map(({ cell }) => cell),
  ]);
  const strays = new Set(
    readings
      .filter(
        ({ cell, formula }) => formula && precedentsOf(formula, cell).some((other) => !known.has(other)),
      )
      .map(({ cell }) => cell),
  );
  for (const { values } of records.values())
    for (const value of values) if (strays.has(value.cell)) value.strays = true;
}

/** The designer's calculations, as records that can each be audited alone. */
export function workingsOf(
  entries: readonly Entry[],
  surveys: readonly SheetSurvey[],
  labels: readonly Label[],
  conditions: Item,
  context: Context,
): Working[] {
  const calculated = entries.filter(
    ({ block }) => block.discipline ?? (block.totals.length > 0 && block.kind !== 'appurtenances'),
  );
  if (calculated.length === 0) return [];
  const linker = new Linker(calculated, surveys, labels, conditions);
  const tables = [
    ...grouped(
      grouped(calculated, ({ block }) => block),
      ([block]) => headersOf(block),
    ).values(),
  ];
  const totals = new Map(tables.flatMap((blocks) => [...totalsOf(blocks, context)]));
  const lastTotals = (records: readonly CalcRecord[] = []): Printed[] => [
    ...new Map(records.map(({ values: [total] }) => [total.key, total])).values(),
  ];
  // A calculation in prose takes the whole loss of each table that stands with it.
  const losses = [...totals].flatMap(([block, records]) => {
    const all = lastTotals(records);
    const whole = all.filter(({ key }) => key === 'headLoss');
    return (whole.length > 0 ? whole : all.filter(({ key }) => /Loss/.test(key))).map((total) => ({
      sheet: block.sheet,
      total,
    }));
  });
  const workings = tables.map((blocks): Working => {
    const discipline: Discipline = blocks[0][0].discipline ?? 'hydraulics';
    const records = blocks.flatMap(([block, own]) => {
      const ofTable =
        block.layout === 'lines'
          ? losses.filter(({ sheet }) => sheet === block.sheet).map(({ total }) => total)
          : lastTotals(totals.get(block)).filter(({ key }) => key === 'length');
      return [
        ...(block.discipline ? own.flatMap((entry) => linker.link(entry, ofTable)) : []),
        ...totals.get(block)!,
      ];
    });
    context.cells.spend(records.reduce((sum, { taken }) => sum + taken.length, 0) / 4);
    return { discipline, given: linker.given, records: records.filter(({ values }) => values.length > 0) };
  });
  markStrays(linker.records, labels);
  const carried = linkOrigins(linker.records, linker.isSameTable);
  return [
    ...workings,
    ...(carried.length > 0 ? [{ discipline: 'hydraulics' as const, given: [], records: carried }] : []),
  ];
}
