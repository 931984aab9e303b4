import { damaged, notWorkbook, overLimit, refusal } from '../errors';
import { LIMITS } from '../limits';
import { type Sheet } from './grid';
import { isCompoundFile, readXls } from './xls';
import { readXlsx } from './xlsx';
import { isZip } from './zip';

/** The cells of a workbook. Its kind is told from its bytes, since file names often lie. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  if (bytes.length === 0) throw refusal('ファイルが空です。', 'The file is empty.');
  if (bytes.length > LIMITS.fileBytes) throw overLimit('fileBytes');
  try {
    if (isZip(bytes)) return await readXlsx(bytes);
    if (isCompoundFile(bytes)) return await readXls(bytes);
  } catch (error) {
    throw damaged(error);
  }
  throw notWorkbook();
}
