import { type Context, Field } from '../layout/field';
import { type Item } from './item';

/** Fills in the conditions that a mapping supplies, where the submission states none. */
export function applyAssumed(conditions: Item, pipes: readonly Item[], context: Context): void {
  for (const [typed, value] of Object.entries(context.lexicon.conditions)) {
    const header = context.lexicon.header(typed)!;
    const target = header.meanings.conditions!;
    const { key, label } = target.column;
    const cell = `mapping!${typed}`;
    const items = (target.table === 'conditions' ? [conditions] : pipes).filter((item) => !item.has(key));
    if (items.length === 0) continue;
    const reading = new Field(target, header, { cell, typed }, context).read({ row: 1, col: 1, value }, cell);
    for (const item of items) {
      item.readings.set(key, reading);
      for (const [other, implied] of Object.entries(reading.implies ?? {}))
        if (!item.has(other)) item.readings.set(other, { cell, value: implied });
    }
    context.notes.assume(
      [cell],
      `照査者の仮定: 提出資料に記載のない ${label.ja} を「${value}」としました（対応表による）。`,
      `The reviewer's assumption: ${label.en}, which the submission does not state, is "${value}" (from the mapping).`,
    );
  }
}
