import { type Column, convertedUnit, fromSi, headerOf, type Lang, type Text, text } from '@pipeaudit/design';
import { type Item } from '../assemble/item';
import { CellReader, type Content } from '../cells/reading';
import { type Context } from '../layout/field';
import { Lexicon } from '../words/lexicon';
import { canSupply, MEANINGS } from './meanings';

function contentOf(column: Column, value: string): Content {
  return new CellReader(column, undefined, new Lexicon()).read({ row: 1, col: 1, value });
}

/** Why a typed value cannot be the column's. A reviewer's slip must not be reported as the consultant's. */
export function faultOfValue(column: Column, typed: string): Text | undefined {
  const { value, fault } = contentOf(column, typed);
  const { label, unit = '', positive, integer, min = -Infinity, max = Infinity } = column;
  const must = (ja: string, en: string): Text => text(`${label.ja}には${ja}`, `${label.en} ${en}`);
  if (fault) return text(fault.cause.ja + fault.remedy.ja, `${fault.cause.en} ${fault.remedy.en}`);
  if (value === undefined) return must('値を入力してください。', 'needs a value.');
  if (typeof value !== 'number') return undefined;
  const converted = convertedUnit(column);
  const number = converted ? fromSi(value, converted) : value;
  if (positive && number <= 0) return must('正の数を入力してください。', 'must be more than 0.');
  if (integer && !Number.isInteger(number))
    return must('整数を入力してください。', 'must be a whole number.');
  const [least, most] = [min, max].map((bound) => `${bound} ${unit}`.trim());
  if (number < min) return must(` ${least} 以上の値を入力してください。`, `must be at least ${least}.`);
  return number > max ? must(` ${most} 以下の値を入力してください。`, `must be at most ${most}.`) : undefined;
}

/** What stands for the cell of a supplied value. */
export function suppliedCell(column: Column, lang: Lang): string {
  return `${text('審査者の入力', 'reviewer')[lang]}!${headerOf(column, lang)}`;
}

/**
 * Fills in what the reviewer supplied, where the submission states nothing. An input that an unread column may hold
 * stays open: the submission may state it after all.
 */
export function applySupplied(conditions: Item, pipes: readonly Item[], lang: Lang, context: Context): void {
  for (const { meaning: id, value: typed, by } of context.teacher?.supplied ?? []) {
    const meaning = MEANINGS.get(id);
    if (!meaning || !canSupply(meaning)) continue;
    const { table, column } = meaning.header.meanings.conditions!;
    const isOpen = (item: Item, key: string): boolean => !item.has(key) && !item.isUnread(key);
    const items = (table === 'conditions' ? [conditions] : pipes).filter((item) => isOpen(item, column.key));
    if (items.length === 0 || faultOfValue(column, typed)) continue;
    const cell = suppliedCell(column, lang);
    const { value, implies = {} } = contentOf(column, typed);
    for (const item of items) {
      item.readings.set(column.key, { cell, value });
      for (const [key, implied] of Object.entries(implies))
        if (isOpen(item, key)) item.readings.set(key, { cell, value: implied });
    }
    const shown = column.choices?.[value!] ?? text(typed, typed);
    const [ja, en] = [headerOf(column, 'ja'), headerOf(column, 'en')];
    context.notes.assume(
      [cell],
      `審査者（${by}）の入力: 提出資料に記載のない「${ja}」を「${shown.ja}」としました。設計者が示した値ではありません。`,
      `Supplied by the reviewer (${by}): ${en}, which the submission does not state, is "${shown.en}". It is not the designer's value.`,
      { source: 'supplied' },
    );
  }
}
