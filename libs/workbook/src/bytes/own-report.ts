import { replyTableOf } from '../returned/reply-table';
import { type Sheet } from './grid';
import { unpack, type ZipEntry } from './zip';

/** The subject in the document properties of a report or a letter. It stays when sheets are renamed or removed. */
export const REPORT_MARK = 'subject>pipeaudit report</';
const LARGEST_PROPERTIES = 65_536;

/** The name and the title of each report's first sheet. They stay when it is saved as another kind of file. */
const FRONT_PAGES = [
  ['総括', 'パイプライン設計 照査報告書'],
  ['総括', 'パイプライン設計 一括照査報告書'],
  ['Summary', 'Pipeline design review report'],
  ['Summary', 'Pipeline design review: batch report'],
];

/** Damaged properties do not keep a workbook's cells from being read. */
export async function hasReportMark(entries: ZipEntry[]): Promise<boolean> {
  const properties = entries.find(({ name }) => name === 'docProps/core.xml' || name === 'meta.xml');
  if (!properties || properties.size > LARGEST_PROPERTIES) return false;
  return unpack(properties).then(
    (xml) => xml.includes(REPORT_MARK),
    () => false,
  );
}

export function isReportFrontPage({ name, lines }: Sheet): boolean {
  const title = lines.at(0)?.cells.get(1)?.value;
  return FRONT_PAGES.some((page) => page[0] === name && page[1] === title);
}

/** How far down a sheet the header of a report's or a letter's table is looked for. */
const HEADER_LINES = 30;

/** Whether this sheet shows its file to be a report or a letter, whatever else was deleted. */
export function isOwnSheet(sheet: Sheet): boolean {
  return isReportFrontPage(sheet) || replyTableOf(sheet, HEADER_LINES) !== undefined;
}

const MARKED_LIST_TITLES: unknown[] = ['朱書き 指摘一覧（pipeaudit）', 'Marked copy: findings (pipeaudit)'];

/** Whether this is the sheet that a marked copy adds to a design. Its title stays when it is renamed or moved. */
export function isMarkedList({ lines }: Sheet): boolean {
  return MARKED_LIST_TITLES.includes(lines.at(0)?.cells.values().next().value?.value);
}
