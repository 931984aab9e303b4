import { isBundle, unbundle } from './bytes/bundle';
import { type Sheet, tabName } from './bytes/grid';
import { isOpenDocument } from './bytes/ods';
import { isMarkedList } from './bytes/own-report';
import { readSheets } from './bytes/sheets';
import { isZip, listZip, unpack } from './bytes/zip';
import { refusal } from './errors';
import { parseInp } from './inp/file';

/** One file of a submission, opened so that a copy can be made of it. */
export interface OpenFile {
  name: string;
  sheets: (Sheet & { tab: string })[];
  /** The tabs that list the findings of a marked copy. They are not among `sheets`. */
  earlierLists: string[];
  /** The contents of its zip, if it is an .xlsx or .xlsm workbook. */
  parts?: Map<string, Buffer>;
}

async function partsOf(bytes: Uint8Array): Promise<OpenFile['parts']> {
  const entries = isZip(bytes) ? await listZip(bytes) : undefined;
  if (!entries || isOpenDocument(entries)) return undefined;
  const parts = new Map<string, Buffer>();
  try {
    for (const entry of entries) parts.set(entry.name, await unpack(entry));
  } catch {
    // A part that the reader does not need is damaged. With no parts, the copy is made from the values.
    parts.clear();
  }
  return parts;
}

/** Opens a spreadsheet, or each file of a bundle, within the reader's limits. Throws UnreadableError otherwise. */
export async function openFiles(bytes: Uint8Array, fileName: string): Promise<OpenFile[]> {
  if (parseInp(bytes)) {
    throw refusal(
      'EPANET の入力ファイル（.inp）にはセルがないため、朱書きは作成できません。指摘は照査報告書をご覧ください。',
      'An EPANET input file (.inp) has no cells to mark. Its findings are in the report.',
    );
  }
  const all = await readSheets(bytes, fileName);
  const files: OpenFile[] = [];
  for (const file of isBundle(bytes) ? await unbundle(bytes) : [{ name: fileName, bytes }]) {
    const own = all.filter((sheet) => (sheet.file ?? file.name) === file.name);
    files.push({
      name: file.name,
      sheets: own.filter((sheet) => !isMarkedList(sheet)).map((sheet) => ({ ...sheet, tab: tabName(sheet) })),
      earlierLists: own.filter(isMarkedList).map(tabName),
      parts: await partsOf(file.bytes),
    });
  }
  return files;
}
