import { LANGS, type SuppliedValue, type Teaching, type Text } from '@pipeaudit/design';
import { assembleDesign } from '../assemble/design';
import { readSheets } from '../bytes/sheets';
import { UnreadableError } from '../errors';
import { calculateSheets } from '../formulas';
import { parseInp } from '../inp/file';
import { Context } from '../layout/field';
import { surveySheets } from '../layout/survey';
import { type ReadOptions } from '../read-design';
import { Lexicon } from '../words/lexicon';
import { MEANINGS } from './meanings';
import { type SheetReading, sheetReadingOf } from './sheet-reading';
import { suppliedCell } from './supplied';
import { Teacher } from './teacher';

/** How a submission was read, in the detail that a reviewer needs to correct it. */
export interface Reading {
  sheets: SheetReading[];
  /** A value is not used if the submission states it, or if an unread column may. */
  supplied: (SuppliedValue & { isUsed: boolean })[];
  /** Why it holds no design. */
  error?: Text;
}

export const NO_TEACHING: Teaching = { corrections: [], supplied: [], kept: [] };

/** Reads a file as `readDesign` does. A file that holds no design is still shown. An EPANET file has no sheets. */
export async function showReading(
  bytes: Uint8Array,
  { fileName, mapping, teaching = NO_TEACHING }: ReadOptions = {},
): Promise<Reading> {
  const context = new Context(new Lexicon(mapping), new Teacher(teaching));
  const reading: Reading = { sheets: [], supplied: [] };
  try {
    if (parseInp(bytes)) return reading;
    const sheets = await readSheets(bytes, fileName);
    calculateSheets(sheets);
    const surveys = surveySheets(sheets, context);
    reading.sheets = sheets.map((sheet, at) => sheetReadingOf(sheet, surveys[at], context));
    assembleDesign(surveys, context);
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    reading.error = error.reason;
  }
  const { assumptions } = context.notes.lists();
  const used = new Set(
    assumptions.flatMap(({ taught, cells }) => (taught?.source === 'supplied' ? cells : [])),
  );
  reading.supplied = teaching.supplied.map((supplied) => {
    const column = MEANINGS.get(supplied.meaning)?.column;
    return { ...supplied, isUsed: LANGS.some((lang) => column && used.has(suppliedCell(column, lang))) };
  });
  return reading;
}
