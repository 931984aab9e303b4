import { type Column, type Lang, LANGS } from '@pipeaudit/design';
import { type Cell, type Fill, Workbook, type Worksheet } from 'exceljs';

export const NOTES_SHEET = { ja: '記入要領', en: 'Notes' };
export const ITEM_HEADERS = { ja: ['項目', '値'], en: ['Item', 'Value'] };

export const NOTE_HEADERS = {
  ja: ['シート', '列・項目', '記入方法'],
  en: ['Sheet', 'Column or item', 'How to fill it in'],
};
export const LISTS_SHEET = { ja: '選択肢', en: 'Lists' };

/** The template's notes and lists, which are no part of a design. */
export function isGuideSheet(name: string, hidden: boolean, firstRow: string[]): boolean {
  return LANGS.some(
    (lang) => (hidden && name === LISTS_SHEET[lang]) || firstRow.join() === NOTE_HEADERS[lang].join(),
  );
}

const solid = (argb: string): Fill => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } });
const INPUT_FILL = solid('FFDDEBF7');
const RESULT_FILL = solid('FFEDEDED');
const LINE = { style: 'thin', color: { argb: 'FFA6A6A6' } } as const;
export const BORDER = { top: LINE, left: LINE, bottom: LINE, right: LINE };

/** In Excel's column units, where a Japanese character takes two. */
export function widthOf(text: string): number {
  return [...text].reduce((width, character) => width + (character.charCodeAt(0) > 0xff ? 2 : 1), 0);
}

export function newWorkbook(): Workbook {
  const workbook = new Workbook();
  workbook.creator = 'pipeaudit';
  // Each sheet's view refers to this one, and older Excel crashes on printing without it.
  workbook.views = [
    { x: 0, y: 0, width: 24_000, height: 13_000, firstSheet: 0, activeTab: 0, visibility: 'visible' },
  ];
  return workbook;
}

export function addSheet(workbook: Workbook, name: string, frozenColumns: number): Worksheet {
  return workbook.addWorksheet(name, {
    views: [{ state: 'frozen', xSplit: frozenColumns, ySplit: 1 }],
    pageSetup: {
      paperSize: 9,
      orientation: 'landscape',
      fitToPage: true,
      fitToHeight: 0,
      printTitlesRow: '1:1',
    },
  });
}

/** The designer's own results are grey and in italics, and inputs are blue. */
export function styleHeader(cell: Cell, column?: Column): void {
  cell.font = { bold: true, italic: column?.result, size: 11, name: 'Calibri' };
  cell.fill = column?.result ? RESULT_FILL : INPUT_FILL;
  cell.border = BORDER;
  cell.alignment = { horizontal: 'center', vertical: 'middle' };
}

export function choicesOf(column: Column, lang: Lang): string[] {
  return Object.values(column.choices ?? {}).map((label) => label[lang]);
}

export async function bytesOf(workbook: Workbook): Promise<Buffer> {
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
