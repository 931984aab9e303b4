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

/** In this machine's time zone, as 2026-04-01 09:30 +09:00. */
export function localTime(time: string | number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return String(time);
  const offsetMs = -60_000 * date.getTimezoneOffset();
  const local = new Date(date.getTime() + offsetMs).toISOString().slice(0, 16).replace('T', ' ');
  return `${local} ${offsetMs < 0 ? '-' : '+'}${new Date(Math.abs(offsetMs)).toISOString().slice(11, 16)}`;
}

export function today(): string {
  return localTime(Date.now()).slice(0, 10);
}
