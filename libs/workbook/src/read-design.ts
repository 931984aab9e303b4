import { type Design } from '@pipeaudit/design';
import { assembleDesign } from './assemble/design';
import { readSheets } from './bytes/sheets';
import { designOfInp } from './inp/design';
import { parseInp } from './inp/file';
import { Context } from './layout/field';
import { surveySheets } from './layout/survey';
import { Lexicon, type Mapping } from './words/lexicon';

export interface ReadOptions {
  /** It names the sheet of a CSV file. The kind of file is told from its bytes. */
  fileName?: string;
  mapping?: Mapping;
}

/** Reads a workbook, a CSV or EPANET file, or a bundle. Throws UnreadableError if it holds no design. */
export async function readDesign(
  bytes: Uint8Array,
  { fileName, mapping }: ReadOptions = {},
): Promise<Design> {
  const inp = parseInp(bytes);
  if (inp) return designOfInp(inp);
  const context = new Context(new Lexicon(mapping));
  const sheets = await readSheets(bytes, fileName);
  const files = [...new Set(sheets.flatMap(({ file }) => file ?? []))];
  const design = assembleDesign(surveySheets(sheets, context), context);
  return files.length > 0 ? { ...design, files } : design;
}
