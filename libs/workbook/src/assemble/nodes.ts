import { TABLE_NAMES, type TableName, TABLES, tidy } from '@pipeaudit/design';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { Item } from './item';

export type Items = Record<TableName, Item[]>;

/** Spells each reference as the row that it names does. One that names no row is left for the rules. */
export function resolveReferences(items: Items): void {
  const spellings = (name: TableName): Map<string, string | number | undefined> =>
    new Map(items[name].map((item) => [foldId(String(item.value('id'))), item.value('id')]));
  const known = { nodes: spellings('nodes'), pipes: spellings('pipes') };
  for (const name of TABLE_NAMES) {
    for (const { key, refers } of TABLES[name].columns.values()) {
      if (!refers) continue;
      for (const { readings } of items[name]) {
        const reading = readings.get(key);
        const value =
          reading?.value === undefined ? undefined : known[refers].get(foldId(String(reading.value)));
        if (reading && value !== undefined && value !== reading.value)
          readings.set(key, { ...reading, value });
      }
    }
  }
}

/** The ends of the pipes, each once, by folded id. */
export function endsOf(pipes: Item[]): Map<string, Item> {
  const ends = new Map<string, Item>();
  for (const reading of pipes.flatMap(({ readings }) => [readings.get('from'), readings.get('to')])) {
    if (reading?.value === undefined || ends.has(foldId(String(reading.value)))) continue;
    const node = new Item();
    node.readings.set('id', reading);
    ends.set(foldId(String(reading.value)), node);
  }
  return ends;
}

/** A depth of 0 is how programs print one that was never entered. */
export function deriveCentreLevel(node: Item, notes: Notes): void {
  const [ground, depth] = [node.number('groundLevel'), node.number('centreDepth')];
  if (node.has('centreLevel') || !node.has('centreDepth')) return;
  const cell = node.cell('centreDepth');
  if (depth === undefined) node.readings.set('centreLevel', { cell, bad: true });
  else if (depth === 0)
    notes.assume(
      [cell],
      '管心深さ 0 は未入力とみなしました。',
      'A centre depth of 0 was taken as not entered.',
    );
  else if (ground !== undefined) {
    node.readings.set('centreLevel', { cell, value: tidy(ground - depth) });
    notes.assume(
      [cell],
      '管中心高は、地盤高から管心深さを引いて求めました。',
      'The pipe centre level is the ground level less the centre depth.',
    );
  }
}
