import { type Result } from '@pipeaudit/audit';
import { grouped, sheetOf, type Text, text, withoutSheet } from '@pipeaudit/design';
import { Colours } from '../patch/colours';
import { graftedSheet } from '../patch/graft';
import { ShapeIds } from '../patch/note-boxes';
import { writeNotes } from '../patch/notes';
import { Parts, SPREADSHEET_TYPE } from '../patch/parts';
import { StyleTable } from '../patch/style-table';
import { addFirstTab, removeTab, tabsOf } from '../patch/tabs';
import { type Place, placeIn, referenceTo, Worksheet } from '../patch/worksheet';
import { type Review } from '../review';
import { writeBook } from '../xlsx/book';
import { quoted } from '../xlsx/book-part';
import { LIST_RELATION } from '../xlsx/mark';
import { sheetName } from '../xlsx/safe-text';
import { FONTS, TONES } from '../xlsx/style';
import { omitted } from '../xlsx/table';
import { HEADER_ROW, LIST_NAME, type ListedRemark, listPage } from './list-page';
import { LEGEND, noteOf, type Remark, remarksOf, toneOf } from './remarks';
import { type SourceFile, type SourceSheet } from './source';
import { valuesCopy } from './values-copy';

export interface MarkedBook {
  bytes: Buffer;
  extension: 'xlsx' | 'xlsm';
}

/** Excel becomes slow with more notes than this. */
const MOST_REMARKS = 10_000;
const PALETTE = (Object.keys(LEGEND) as Remark['tone'][]).map((tone) => TONES[tone].paper);

const VALUES_ONLY = text(
  'これは値だけの写しです。元のファイルの数式、図、書式の多くは含まれません。修正は元のファイルで行ってください。',
  "This is a copy of the values alone, without the original's formulas, drawings and most of its formatting. Make corrections in the original.",
);
const NOT_PATCHED = text(
  '元のブックは、内部の構造が想定と異なるため、書き込めませんでした。',
  'The workbook itself could not be marked, since its inner structure is unusual.',
);
const inOtherFiles = (count: number): Text =>
  text(
    `ほかのファイルに関する ${count} 件は、それぞれの朱書きにあります。`,
    `Findings in the other files (${count}) are in those files' marked copies.`,
  );

/** One file's share of a review. */
interface Job {
  result: Result;
  file: string;
  remarks: Remark[];
  notices: Text[];
}

type Located = ListedRemark & { cell?: Place & { tab: string } };

/** Finds each remark's cell. One that is in no sheet, such as a condition from a mapping file, is only listed. */
function locate({ remarks, result }: Job, sheets: readonly SourceSheet[]): Located[] {
  const hiddenRows = ({ lines }: SourceSheet): Set<number> =>
    new Set(lines.flatMap(({ row, hidden }) => (hidden ? row : [])));
  const byName = new Map(sheets.map((sheet) => [sheet.name, { ...sheet, hiddenRows: hiddenRows(sheet) }]));
  return remarks.map((remark) => {
    const { address = '' } = remark;
    const [sheet, place] = [byName.get(sheetOf(address)), placeIn(withoutSheet(address))];
    if (!sheet || !place) return { ...remark, shown: address };
    const { tab } = sheet;
    const isHidden = sheet.hidden || sheet.hiddenRows.has(place.row);
    const shown = `${tab}!${referenceTo(place)}${isHidden ? text('（非表示）', ' (hidden)')[result.lang] : ''}`;
    return { ...remark, shown, target: `${quoted(tab)}!${referenceTo(place)}`, cell: { ...place, tab } };
  });
}

function markSheets(parts: Parts, styles: StyleTable, remarks: readonly Located[], { lang }: Result): void {
  const colours = new Colours(styles, PALETTE);
  const shapeIds = new ShapeIds(parts);
  const byTab = grouped(
    remarks.flatMap((remark) => (remark.cell ? { ...remark.cell, remark } : [])),
    ({ tab }) => tab,
  );
  for (const { name, relation } of tabsOf(parts)) {
    if (relation?.type !== 'worksheet') continue;
    const sheet = new Worksheet(parts.xml(relation.part), styles.fontPt);
    const cells = [...grouped(sheet.unmerged(byTab.get(name) ?? []), referenceTo).values()].map((group) => {
      const shared = group.map(({ remark }) => remark);
      return { ...group[0], rgb: TONES[toneOf(shared)].paper, words: noteOf(shared, lang) };
    });
    byTab.delete(name);
    sheet.restyle(cells, (style, { rgb }) => colours.styleWith(style, rgb));
    writeNotes(parts, relation.part, sheet, cells, { font: FONTS[lang], shapeIds });
  }
  if (byTab.size > 0) throw new Error('a sheet with findings is missing');
}

async function mark(parts: Parts, sheets: readonly SourceSheet[], job: Job): Promise<MarkedBook> {
  const { result, file, notices } = job;
  const remarks = locate(job, sheets);
  const styles = new StyleTable(parts);
  markSheets(parts, styles, remarks, result);

  const page = listPage(result, file, remarks, notices);
  const xml = graftedSheet(await writeBook([page], result.lang, file), page.links, parts, styles);
  const name = sheetName(LIST_NAME[result.lang], new Set(tabsOf(parts).map((tab) => tab.name.toLowerCase())));
  const relation = parts.add(parts.workbook, 'worksheet', 'worksheets/sheet#.xml', xml, `${LIST_RELATION}#`);
  addFirstTab(parts, name, relation, HEADER_ROW);

  // Excel refuses a file whose extension does not match this type, so a template becomes a workbook.
  const type = parts.typeEntry(parts.workbook);
  const hasMacros = /macroEnabled/i.test(type?.get('ContentType') ?? '');
  const plain = hasMacros ? 'application/vnd.ms-excel.sheet.macroEnabled' : `${SPREADSHEET_TYPE}.sheet`;
  type?.set('ContentType', `${plain}.main+xml`);
  return { bytes: parts.finish(), extension: hasMacros ? 'xlsm' : 'xlsx' };
}

function jobFor(file: string, result: Result, all: readonly Remark[]): Job {
  const otherFiles = new Set(result.files?.filter((other) => other !== file));
  const own = all.filter(({ address = '' }) => !otherFiles.has(/^\[(.*?)\]/.exec(address)?.[1] ?? ''));
  const notices = [
    ...(own.length < all.length ? [inOtherFiles(all.length - own.length)] : []),
    ...(own.length > MOST_REMARKS ? [omitted(own.length - MOST_REMARKS)] : []),
  ];
  return { result, file, remarks: own.slice(0, MOST_REMARKS), notices };
}

async function markFile(source: SourceFile, job: Job): Promise<MarkedBook> {
  if (source.parts) {
    try {
      const parts = new Parts(source.parts);
      for (const name of source.earlierLists) removeTab(parts, name);
      return await mark(parts, source.sheets, job);
    } catch (error) {
      const cause = ` (${String(error instanceof Error ? error.message : error).slice(0, 100)})`;
      job.notices.push(text(NOT_PATCHED.ja + cause, NOT_PATCHED.en + cause));
    }
  }
  const { parts, sheets } = valuesCopy(source.sheets);
  return mark(parts, sheets, { ...job, notices: [...job.notices, VALUES_ONLY] });
}

/** The marked copy (朱書き) of each file of a submission. */
export async function markFiles(
  files: readonly SourceFile[],
  result: Result,
  review: Review,
): Promise<MarkedBook[]> {
  const remarks = remarksOf(result, review);
  const books: MarkedBook[] = [];
  for (const file of files) books.push(await markFile(file, jobFor(file.name, result, remarks)));
  return books;
}
