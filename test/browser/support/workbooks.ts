import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { ROOT } from './fixtures';

export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export function file(name: string, content: string | Buffer): Upload {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

/**
 * The case workbook with known answers, with some cells changed. Of its pipes, P1 (row 2) has a bed of 150 mm
 * in column J where the revision asks for 300, and P8 (row 9) has a cover of its own, in column V. The others
 * take theirs from 設計条件!B9.
 */
export async function revision(name: string, cells: Record<string, string | number> = {}): Promise<Upload> {
  const book = await new ExcelJS.Workbook().xlsx.readFile(join(ROOT, 'test', 'cases', 'revision.xlsx'));
  for (const [address, value] of Object.entries(cells)) {
    const [sheet, cell] = address.split('!');
    book.getWorksheet(sheet)!.getCell(cell).value = value;
  }
  return file(name, Buffer.from(await book.xlsx.writeBuffer()));
}

export const DEEPER_COVER = `id: office-2027
title: { ja: 事務所基準 2027, en: Office standard 2027 }
extends: irrigation-r3
amendments:
  - id: deeper-cover
    clause: Office rule 1
    before: { ja: 公道下は 1.2 m 以上。, en: At least 1.2 m under a public road. }
    after: { ja: 一律 1.3 m 以上。, en: At least 1.3 m everywhere. }
    parameters:
      cover.least: { value: 1.3, unit: m, clause: Office rule 1, basis: printed }
`;
