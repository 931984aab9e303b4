import { type Design } from '@pipeaudit/design';
import { assembleDesign } from './assemble/design';
import { readSheets } from './bytes/sheets';
import { designOfInp } from './inp/design';
import { parseInp } from './inp/file';
import { Context } from './layout/field';
import { surveySheets } from './layout/survey';
import { Lexicon, type Mapping } from './words/lexicon';

export interface ReadOptions {
  /** It decides nothing: the kind of file is told from its bytes. */
  fileName?: string;
  mapping?: Mapping;
}

/** Reads .xlsx, .xlsm, .xls or EPANET .inp. Throws UnreadableError if the file is no workbook, or no design. */
export async function readDesign(bytes: Uint8Array, { mapping }: ReadOptions = {}): Promise<Design> {
  const inp = parseInp(bytes);
  if (inp) return designOfInp(inp);
  const context = new Context(new Lexicon(mapping));
  return assembleDesign(surveySheets(await readSheets(bytes), context), context);
}
