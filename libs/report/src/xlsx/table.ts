import { inLang, type Lang, type Text, text } from '@pipeaudit/design';
import { type Page } from './book';
import { type Cell } from './sheet';

export interface Column<Item> {
  header: Text | string;
  width: number;
  cell(item: Item, index: number): Cell;
}

export interface Table<Item> {
  name: Text;
  about: Text;
  /** What a reader must know to read the table. By default, `about`. */
  note?: Text;
  /** False leaves a column out. */
  columns: readonly (Column<Item> | false)[];
  items: readonly Item[];
  /** Stands in place of the rows when there are none. */
  empty?: Text;
  /** The most rows to write. */
  limit?: number;
  /** The consultant gets it on paper, so it must print at 9 pt even if that takes more pages. */
  isSent?: boolean;
  /** How many of the rows a printer gets. By default, all. */
  printed?: number;
}

/** The width of a column that is there for programs, such as a rule's id. */
export const HIDDEN = 0;

/** The widest total of column widths that prints on A4 landscape at 9 pt, on a machine that has Arial. */
const LEGIBLE_WIDTH = 157;
/** Columns up to this width hold numbers and single words, which cannot wrap. */
const NARROW = 9;

/** Narrows the columns of running text until the table prints legibly. */
function legible(widths: number[]): number[] {
  const total = (some: number[]): number => some.reduce((sum, width) => sum + width, 0);
  const spare = widths.map((width) => Math.max(0, width - NARROW));
  const share = Math.min(1, Math.max(0, total(widths) - LEGIBLE_WIDTH) / total(spare)) || 0;
  return widths.map((width, at) => width - Math.ceil(4 * share * spare[at]) / 4);
}

/** Under Excel's 1,048,576, with room for text that runs on. */
export const MOST_ROWS = 1_000_000;

export function omitted(count: number): Text {
  return text(
    `ほか ${count.toLocaleString('en')} 件は省略しました。全件は照査結果の JSON にあります。`,
    `${count.toLocaleString('en')} more are left out. The result JSON has them all.`,
  );
}

/** A sheet that holds one table, under a header that is frozen, filterable and printed on every page. */
export function tablePage<Item>(table: Table<Item>, lang: Lang): Page {
  const { name, about, note = about, items, empty, limit = MOST_ROWS, printed } = table;
  const columns = table.columns.filter((column) => column !== false);
  const widths = columns.map(({ width }) => width);
  return {
    name: name[lang],
    about: about[lang],
    widths: table.isSent ? legible(widths) : widths,
    frozenRows: 3,
    write(sheet) {
      sheet.title(name[lang]);
      sheet.note(note[lang]);
      sheet.header(columns.map(({ header }) => inLang(header, lang)));
      sheet.filtered(() => {
        items.slice(0, limit).forEach((item, i) => {
          if (i === printed) sheet.endPrint();
          sheet.row(columns.map((column) => column.cell(item, i)));
        });
      });
      if (items.length === 0 && empty) sheet.note(empty[lang]);
      if (items.length > limit) sheet.note(omitted(items.length - limit)[lang]);
    },
  };
}
