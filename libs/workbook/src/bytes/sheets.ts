import { damaged, inFile, notWorkbook, overLimit, ownReport, refusal } from '../errors';
import { isInpText } from '../inp/file';
import { LIMITS } from '../limits';
import { Allowance } from './allowance';
import { isBundle, listBundle } from './bundle';
import { readCsv } from './csv';
import { type Sheet } from './grid';
import { isOpenDocument, readOds } from './ods';
import { hasReportMark, isOwnSheet } from './own-report';
import { decodeText } from './text';
import { isCompoundFile, readXls } from './xls';
import { readXlsx } from './xlsx';
import { isOfficeFile, isZip, listZip, unpack } from './zip';

const stemOf = (fileName: string): string =>
  fileName
    .split(/[\\/]/)
    .at(-1)!
    .replace(/\.\w+$/, '')
    .slice(0, 100) || 'Sheet1';

const isMarked = async (bytes: Uint8Array): Promise<boolean> =>
  isZip(bytes) && hasReportMark(await listZip(bytes));

async function readPackage(bytes: Uint8Array, allowance: Allowance): Promise<Sheet[]> {
  const entries = await listZip(bytes);
  allowance.zipEntries.spend(entries.length);
  for (const { size } of entries) allowance.unpackedBytes.spend(size);
  return isOpenDocument(entries) ? readOds(entries, allowance) : readXlsx(entries, allowance);
}

async function readAnyFile(bytes: Uint8Array, fileName: string, allowance: Allowance): Promise<Sheet[]> {
  if (bytes.length === 0) throw refusal('ファイルが空です。', 'The file is empty.');
  if (isZip(bytes) || isCompoundFile(bytes)) return (isZip(bytes) ? readPackage : readXls)(bytes, allowance);
  const text = decodeText(bytes);
  if (!isInpText(text)) return [readCsv(text, stemOf(fileName), allowance)];
  throw refusal(
    '.inp ファイルは、ほかのファイルとまとめて照査できません。単独で提出してください。',
    'An .inp file cannot be checked together with other files. Submit it alone.',
  );
}

async function readFile(bytes: Uint8Array, fileName: string, allowance: Allowance): Promise<Sheet[]> {
  if (await isMarked(bytes)) throw ownReport();
  const sheets = await readAnyFile(bytes, fileName, allowance);
  if (sheets.some(isOwnSheet)) throw ownReport();
  return sheets;
}

async function readMember(bytes: Uint8Array, file: string, allowance: Allowance): Promise<Sheet[]> {
  if (isZip(bytes) && !isOfficeFile(await listZip(bytes))) {
    throw refusal(
      'zip は、ほかのファイルとまとめて照査できません。展開して、中のファイルを提出してください。',
      'A zip cannot be checked together with other files. Unpack it, and submit the files in it.',
    );
  }
  const sheets = await readFile(bytes, file, allowance);
  if (sheets.length === 0) throw notWorkbook();
  return sheets.map((sheet) => ({ ...sheet, file, name: `[${file}]${sheet.name}` }));
}

async function readBundle(bytes: Uint8Array, allowance: Allowance): Promise<Sheet[]> {
  const members = await listBundle(bytes);
  if (members.length === 0) throw notWorkbook();
  if (members.reduce((sum, { size }) => sum + size, 0) > LIMITS.fileBytes) throw overLimit('fileBytes');
  const sheets: Sheet[] = [];
  for (const member of members) {
    try {
      sheets.push(...(await readMember(await unpack(member), member.name, allowance)));
    } catch (error) {
      throw inFile(member.name, error);
    }
  }
  return sheets;
}

/**
 * The cells of a file, or of all the files of a bundle. The bytes decide the kind of file, since extensions are
 * often wrong.
 */
export async function readSheets(bytes: Uint8Array, fileName = ''): Promise<Sheet[]> {
  if (bytes.length > LIMITS.fileBytes) throw overLimit('fileBytes');
  const allowance = new Allowance();
  try {
    return await (isBundle(bytes) ? readBundle(bytes, allowance) : readFile(bytes, fileName, allowance));
  } catch (error) {
    throw damaged(error);
  }
}

/** The cells of a report or a letter that we wrote, which `readSheets` refuses. Undefined for any other file. */
export async function readOwnSheets(bytes: Uint8Array): Promise<Sheet[] | undefined> {
  if (isBundle(bytes)) return undefined;
  try {
    const sheets = await readAnyFile(bytes, '', new Allowance());
    return sheets.some(isOwnSheet) || (await isMarked(bytes)) ? sheets : undefined;
  } catch (error) {
    throw damaged(error);
  }
}
