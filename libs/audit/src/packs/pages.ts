import { type Lang, text } from '@pipeaudit/design';

const IN_PAGE_ORDER = new Intl.Collator('en', { numeric: true });

/** A clause, followed by the pages on which an office found its numbers: "5.2 (p. 34, p. 36)". */
export function withPages(clause: string, pages: Iterable<string> | undefined, lang: Lang): string {
  if (!pages) return clause;
  const cited = [...pages]
    .sort(IN_PAGE_ORDER.compare)
    .map((page) => (/^\d/.test(page) ? `p. ${page}` : page));
  return text(`${clause}（${cited.join('、')}）`, `${clause} (${cited.join(', ')})`)[lang];
}
