import { LANGS } from '@pipeaudit/design';
import { readDesign, writeDraft } from '@pipeaudit/workbook';
import { isDeepStrictEqual } from 'node:util';
import { EXAMPLES } from '../examples';
import { FIRMS } from '../examples/firms';
import { columnsPage } from './columns-page';
import { parametersPage } from './parameters-page';
import { rulesPage } from './rules-page';

/** A committed file that is written from the source. */
export interface Output {
  path: string;
  content(): Promise<Buffer>;
  /** Whether two versions say the same. */
  same(a: Buffer, b: Buffer): Promise<boolean>;
}

const PAGES = { rules: rulesPage, parameters: parametersPage, columns: columnsPage };

const sameBytes: Output['same'] = (a, b) => Promise.resolve(a.equals(b));
/** A workbook's bytes hold the time at which it was written. */
const sameDesign: Output['same'] = async (a, b) =>
  isDeepStrictEqual(await readDesign(a), await readDesign(b));

export const OUTPUTS: readonly Output[] = [
  ...Object.entries(PAGES).map(([name, write]): Output => ({
    path: `docs/${name}.md`,
    content: () => Promise.resolve(Buffer.from(write())),
    same: sameBytes,
  })),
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
