import { type Design, emptyDesign, type Teaching } from '@pipeaudit/design';
import { assembleDesign } from './assemble/design';
import { readSheets } from './bytes/sheets';
import { calculateSheets } from './formulas';
import { designOfInp } from './inp/design';
import { parseInp } from './inp/file';
import { Context } from './layout/field';
import { surveySheets } from './layout/survey';
import { Teacher } from './teaching/teacher';
import { Lexicon, type Mapping } from './words/lexicon';

export interface ReadOptions {
  /** It names the sheet of a CSV file. The kind of file is told from its bytes. */
  fileName?: string;
  mapping?: Mapping;
  /** Reviewers' corrections, and the values that they supplied. */
  teaching?: Teaching;
}

/** Reads a workbook, a CSV or EPANET file, or a bundle. Throws UnreadableError if it holds no design. */
export async function readDesign(
  bytes: Uint8Array,
  { fileName, mapping, teaching }: ReadOptions = {},
): Promise<Design> {
  const inp = parseInp(bytes);
  if (inp) return designOfInp(inp);
  const context = new Context(new Lexicon(mapping), teaching && new Teacher(teaching));
  const sheets = await readSheets(bytes, fileName);
  const files = [...new Set(sheets.flatMap(({ file }) => file ?? []))];
  const auditFormulas = calculateSheets(sheets);
  const design = assembleDesign(surveySheets(sheets, context), context);
  return {
    ...design,
    ...(files.length > 0 && { files }),
    ...(auditFormulas && { formulas: auditFormulas(design) }),
  };
}

/** The formulas of a workbook that is no design, in a design that holds nothing else. */
export async function readFormulas(bytes: Uint8Array, fileName?: string): Promise<Design> {
  const design = emptyDesign('ja');
  return { ...design, formulas: calculateSheets(await readSheets(bytes, fileName))?.(design) };
}
