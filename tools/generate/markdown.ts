import { posix } from 'node:path';
import { type Lang, text } from '@pipeaudit/design';

const GENERATED = '<!-- Written by `npm run generate`. Change its source, not this page. -->';

/** Keeps a product's words from being read as Markdown. */
export function escaped(content: string): string {
  return content.replace(/[|*<]/g, '\\$&').replace(/\n/g, ' ');
}

export function table(headers: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(escaped).join(' | ')} |`;
  return [line(headers), line(headers.map(() => '---')), ...rows.map(line)].join('\n');
}

/** Where a page of the manual stands in each language. `name` is such as `rules/cover`. */
export function pathOf(name: string, lang: Lang): string {
  return `docs/${lang === 'ja' ? 'ja/' : ''}${name}.md`;
}

/** A page, with a link below its title to the same page in the other language. */
export function page(name: string, lang: Lang, title: string, ...blocks: readonly string[]): string {
  const other = posix.relative(posix.dirname(pathOf(name, lang)), pathOf(name, lang === 'ja' ? 'en' : 'ja'));
  const link = `[${text('English', '日本語')[lang]}](${other})`;
  return `${[GENERATED, `# ${title}`, link, ...blocks].join('\n\n')}\n`;
}

export function code(name: string): string {
  return `\`${name}\``;
}

/** Chooses between the Japanese and the English of a phrase. */
export function wordsIn(lang: Lang): (ja: string, en: string) => string {
  return (ja, en) => text(ja, en)[lang];
}
