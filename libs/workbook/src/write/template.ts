import { type Column, columnLetters, columnsOf, CONDITIONS, type DesignKind } from '@pipeaudit/design';
import { headerOf, type Lang, serves, type Table, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { tabOf, text } from '@pipeaudit/design';
import { type DataValidation, type Workbook, type Worksheet } from 'exceljs';
import { addSheet, BORDER, bytesOf, choicesOf, ITEM_HEADERS, newWorkbook } from './sheet-style';
import { LISTS_SHEET, NOTE_HEADERS, NOTES_SHEET, styleHeader, widthOf } from './sheet-style';

export interface TemplateOptions {
  /** Pressure pipelines, unless it says otherwise. */
  discipline?: DesignKind;
  /** The pack ids to offer for 適用基準. */
  standards?: string[];
}

/** How far down the drop-downs reach. */
const LAST_ROW = 1000;
/** Excel refuses a workbook with a longer list written into a validation. */
const MAX_LIST_LENGTH = 255;

const OPTIONAL_TAB = { argb: 'FFBFBFBF' };
const OPTIONAL_NOTE = text(
  '任意のシートです。使わないときは空欄のままにするか、削除してください。',
  'This sheet is optional. If you do not use it, leave it empty or delete it. ',
);

const GENERAL_NOTES = [
  text(
    '番号以外の列はすべて任意です。空欄の列を必要とする照査は「未照査」となり、適合とは判定されません。',
    'Every column but the ids is optional. A check that needs a blank column is reported as not checked, never as passed.',
  ),
  text(
    '「管路」の列名を「設計条件」の項目に書くと、その列が空欄の管路すべてに値が適用されます。',
    'Write any column of Pipes as an item of Conditions, and its value serves every pipe that leaves it blank.',
  ),
  text(
    '灰色・斜体の見出しは設計者の計算結果です。入力値には用いず、再計算と照合します。',
    "Grey italic headers are the designer's own results. They are compared with the recalculation, not used as inputs.",
  ),
  text(
    '見出しの単位は書き換えられます（例: 流出量(L/s)）。列の並べ替えや、不要な列・シートの削除もできます。',
    'You may change the unit in a header, as in Demand (L/s), reorder columns, and delete unused columns and sheets.',
  ),
];

class TemplateWriter {
  readonly workbook: Workbook = newWorkbook();
  private readonly longLists: string[][] = [];

  constructor(
    private readonly lang: Lang,
    private readonly options: TemplateOptions,
  ) {}

  write(): Workbook {
    const tables: Table[] = TABLE_NAMES.map((name) => TABLES[name]);
    const served = tables.filter((table) => this.columnsIn(table).length > 0);
    const main = served.filter(({ whenNeeded }) => !whenNeeded);
    const optional = served.filter(({ whenNeeded }) => whenNeeded);
    this.addConditions();
    for (const table of main) this.addTable(table);
    this.addNotes([CONDITIONS, ...main, ...optional]);
    for (const table of optional) this.addTable(table);
    if (this.longLists.length > 0) {
      const sheet = this.workbook.addWorksheet(LISTS_SHEET[this.lang], { state: 'hidden' });
      this.longLists.forEach((list, index) => (sheet.getColumn(index + 1).values = list));
    }
    return this.workbook;
  }

  private columnsIn({ groups }: Table): Column[] {
    return groups.filter((group) => serves(group, this.options.discipline ?? 'pressure')).flatMap(columnsOf);
  }

  private listOf(column: Column): string[] {
    return column.key === 'standard' ? (this.options.standards ?? []) : choicesOf(column, this.lang);
  }

  private addDropDown(sheet: Worksheet, range: string, column: Column): void {
    const list = this.listOf(column);
    if (list.length === 0) return;
    let formula = `"${list.join(',')}"`;
    if (formula.length > MAX_LIST_LENGTH || list.some((choice) => /[,"]/.test(choice))) {
      const letters = columnLetters(this.longLists.push(list) - 1);
      formula = `${LISTS_SHEET[this.lang]}!$${letters}$1:$${letters}$${list.length}`;
    }
    // exceljs's types leave out `dataValidations`. It is used for correctness: the public `cell.dataValidation`
    // creates each of the 999 rows, and writes ranges that overlap.
    const { dataValidations } = sheet as unknown as {
      dataValidations: { add(range: string, validation: DataValidation): void };
    };
    dataValidations.add(range, {
      type: 'list',
      allowBlank: true,
      formulae: [formula],
      showErrorMessage: true,
      errorStyle: 'warning',
      error: text('一覧にない値です。', 'This is not one of the listed choices.')[this.lang],
    });
  }

  private addConditions(): void {
    const sheet = addSheet(this.workbook, CONDITIONS.label[this.lang], 0);
    sheet.columns = [{ width: 36 }, { width: 36 }];
    sheet.addRow(ITEM_HEADERS[this.lang]).eachCell((cell) => styleHeader(cell));
    for (const column of this.columnsIn(CONDITIONS)) {
      const row = sheet.addRow([headerOf(column, this.lang)]);
      row.getCell(1).border = BORDER;
      row.getCell(2).style = { border: BORDER, alignment: { horizontal: 'left' } };
      this.addDropDown(sheet, `B${row.number}`, column);
    }
  }

  private addTable(table: Table): void {
    const sheet = addSheet(this.workbook, tabOf(table)[this.lang], 1);
    if (table.whenNeeded) sheet.properties.tabColor = OPTIONAL_TAB;
    const columns = this.columnsIn(table);
    sheet.pageSetup.fitToWidth = Math.ceil(columns.length / 14);
    columns.forEach((column, index) => {
      const header = headerOf(column, this.lang);
      const letters = columnLetters(index);
      const widths = [header, ...this.listOf(column)].map(widthOf);
      sheet.getColumn(letters).width = Math.max(8, ...widths) + 3;
      // As text, an id such as 1-2 is not turned into a date.
      if (column.kind === 'id') sheet.getColumn(letters).numFmt = '@';
      const cell = sheet.getCell(1, index + 1);
      cell.value = header;
      styleHeader(cell, column);
      this.addDropDown(sheet, `${letters}2:${letters}${LAST_ROW}`, column);
    });
  }

  private noteOn(column: Column): string {
    const { lang } = this;
    const list = this.listOf(column);
    const sentences = [
      column.required && text('必須。', 'Required.'),
      column.refers &&
        text(
          `「${TABLES[column.refers].label.ja}」の番号。`,
          `An id from ${TABLES[column.refers].label.en}.`,
        ),
      column.result && text('設計者の計算結果。', "The designer's result."),
      column.note,
      list.length > 0 && text(`選択肢: ${list.join('、')}`, `One of: ${list.join(', ')}.`),
    ];
    const note = sentences
      .flatMap((sentence) => (sentence ? [sentence[lang]] : []))
      .join(lang === 'ja' ? '' : ' ');
    return note || (column.kind === 'quantity' ? text('数値。', 'A number.') : text('文字。', 'Text.'))[lang];
  }

  private addNotes(tables: Table[]): void {
    const { lang } = this;
    const sheet = addSheet(this.workbook, NOTES_SHEET[lang], 0);
    sheet.columns = [{ width: 26 }, { width: 38 }, { width: 100 }];
    sheet.addRow(NOTE_HEADERS[lang]).eachCell((cell) => styleHeader(cell));
    const rows = [
      ...GENERAL_NOTES.map((note) => [text('共通', 'All')[lang], '', note[lang]]),
      ...tables.flatMap((table) => {
        const tab = tabOf(table)[lang];
        return [
          ...(table.whenNeeded ? [[tab, '', OPTIONAL_NOTE[lang] + table.whenNeeded[lang]]] : []),
          ...this.columnsIn(table).map((column) => [tab, headerOf(column, lang), this.noteOn(column)]),
        ];
      }),
    ];
    for (const values of rows) {
      const row = sheet.addRow(values);
      row.height = 3 + 15 * Math.ceil(widthOf(values[2]) / 96);
      row.eachCell(
        (cell) => (cell.style = { border: BORDER, alignment: { vertical: 'middle', wrapText: true } }),
      );
    }
  }
}

/** The blank workbook: every sheet and column of the model that serves the discipline, and notes on them. */
export function writeTemplate(lang: Lang, options: TemplateOptions = {}): Promise<Buffer> {
  return bytesOf(new TemplateWriter(lang, options).write());
}
