import { type Lang, LANGS } from '@pipeaudit/design';
import { readDesign, writeDraft } from '@pipeaudit/workbook';
import { unzipSync } from 'fflate';
import { isDeepStrictEqual } from 'node:util';
import { EXAMPLES } from '../examples';
import { FIRMS } from '../examples/firms';
import { columnsPage } from './columns-page';
import { coveragePage } from './coverage/page';
import { pathOf } from './markdown';
import { parametersPage } from './parameters-page';
import { rulesIndexPage } from './rules/index-page';
import { prefixPage } from './rules/prefix-page';
import { PREFIXES } from './rules/prefixes';

/** A committed file that is written from the source. */
export interface Output {
  path: string;
  content(): Promise<Buffer>;
  /** Whether two versions say the same. */
  same(a: Buffer, b: Buffer): Promise<boolean>;
}

const PAGES: Record<string, (lang: Lang) => string | Promise<string>> = {
  rules: rulesIndexPage,
  parameters: parametersPage,
  columns: columnsPage,
  coverage: coveragePage,
  ...Object.fromEntries(
    PREFIXES.map((prefix) => [`rules/${prefix}`, (lang: Lang) => prefixPage(prefix, lang)]),
  ),
};

const sameBytes: Output['same'] = (a, b) => Promise.resolve(a.equals(b));
const outlineOf = (bytes: Buffer): unknown => unzipSync(bytes)['xl/workbook.xml'];
/** A workbook's bytes hold the time at which it was written, but its list of sheets, views and names does not. */
const sameDesign: Output['same'] = async (a, b) =>
  isDeepStrictEqual(outlineOf(a), outlineOf(b)) &&
  isDeepStrictEqual(await readDesign(a), await readDesign(b));

export const OUTPUTS: readonly Output[] = [
  ...LANGS.flatMap((lang) =>
    Object.entries(PAGES).map(([name, write]): Output => ({
      path: pathOf(name, lang),
      content: async () => Buffer.from(await write(lang)),
      same: sameBytes,
    })),
  ),
  ...LANGS.flatMap((lang) =>
    Object.entries(EXAMPLES).map(([name, draft]): Output => ({
      path: `examples/${lang}/${name}.xlsx`,
      content: () => writeDraft(draft(lang), lang),
      same: sameDesign,
    })),
  ),
  ...Object.entries(FIRMS).map(([name, content]): Output => ({
    path: `examples/firms/${name}`,
    content,
    same: name.endsWith('.csv') ? sameBytes : sameDesign,
  })),
];
