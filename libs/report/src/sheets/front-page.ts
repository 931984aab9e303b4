import { type Lang, type Text, text } from '@pipeaudit/design';
import { type Page } from '../xlsx/book';
import { type Sheet } from '../xlsx/sheet';

/** A labelled line of a first sheet. One with no value is left out. */
export type Fact = readonly [label: Text, value: string | undefined];

export function writeFacts(sheet: Sheet, facts: readonly Fact[], lang: Lang): void {
  for (const [label, value] of facts) {
    if (!value) continue;
    sheet.row([
      { value: label[lang], tone: 'label' },
      { value, span: sheet.widths.length - 1 },
    ]);
  }
}

export function writeContents(sheet: Sheet, pages: readonly Page[], lang: Lang): void {
  if (pages.length === 0) return;
  sheet.heading(text('シートの構成', 'Sheets')[lang]);
  writeFacts(
    sheet,
    pages.map(({ name, about }) => [text(name, name), about]),
    lang,
  );
}

/** The local date, as 2026-04-01. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
