import { type Column, type Correction, type Text, text } from '@pipeaudit/design';
import { type Cell, CellBudget, type Sheet, tabName } from '../bytes/grid';
import { CellReader, type Content } from '../cells/reading';
import { Notes } from '../notes';
import type { Teacher } from '../teaching/teacher';
import { excerpt } from '../words/fold';
import { type Header } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { factorOf, isHead, type Measure } from '../words/units';
import { type Target } from '../words/vocabulary';

type SheetKind = ReturnType<Lexicon['sheet']>;

/** The state that all steps share while one workbook is read. */
export class Context {
  readonly notes = new Notes();
  /** Labels that were not understood, with the inputs that each could be. */
  readonly unread: { sheet: string; cell: string; typed: string; keys: string[] }[] = [];

  constructor(
    readonly lexicon: Lexicon,
    readonly teacher?: Teacher,
    readonly cells = new CellBudget('tableCells'),
    readonly tables = new CellBudget('tables'),
  ) {}

  /** For a reading whose notes are thrown away. */
  trial(): Context {
    return new Context(this.lexicon, this.teacher, this.cells, this.tables);
  }

  /** What a reviewer has said that a sheet is. */
  correctionOf(sheet: Sheet): Correction | undefined {
    return this.teacher?.sheet(sheet, this.lexicon).correction;
  }

  /** What a reviewer, the mapping or its own name says that a sheet holds. */
  kindOf(sheet: Sheet): SheetKind {
    return (this.correctionOf(sheet)?.meaning as SheetKind) ?? this.lexicon.sheet(tabName(sheet));
  }
}

/** What a cell says, and where. A bad one held something unusable, which has been reported. */
export interface Reading extends Omit<Content, 'fault' | 'hasUnit'> {
  cell: string;
  bad?: boolean;
  /** It holds nothing at all, not even a dash. */
  empty?: boolean;
  formula?: string;
}

export const isGiven = (reading: Reading | undefined): reading is Reading =>
  reading !== undefined && (reading.value !== undefined || reading.bad === true);

/**
 * Whether a number with no unit can be assumed to be in the template's unit. This is not safe for a quantity that
 * firms write in many units, such as a flow or a pressure.
 */
function isCustomary({ unit, key }: Column): boolean {
  return ['m', 'm/s', '°', '%', 's'].includes(unit ?? '') || /^(size|thickness)$|diameter$/i.test(key);
}

/** Whether a remark in a header could be a unit. On a length or a level, a remark in Japanese words is not one. */
const mayBeUnit = (remark: string, { unit }: Column): boolean =>
  unit !== 'm' ||
  remark.length < 3 ||
  !/[\u3040-\u309f\u4e00-\u9fff]{2}/.test(remark) ||
  /単位|[/尺]/.test(remark);

/** How a column was recognised. */
export type Recognition = 'word' | 'symbol' | 'arithmetic' | 'position';

/** A column of a table, or a label: its header settles the unit in which its cells are read. */
export class Field {
  readonly column: Column;
  readonly unit?: Measure;
  private readonly reader: CellReader;
  /** Why none of its cells can be used. */
  private refusal?: Text;
  private explained = false;

  constructor(
    readonly target: Target,
    private readonly header: Header,
    readonly place: { cell: string; typed: string; group?: string },
    private readonly context: Context,
    readonly by: Recognition = 'word',
  ) {
    const column = (this.column = target.column);
    if (column.kind === 'quantity') {
      const sure = header.units.filter((unit) => unit.sure).map(({ measure }) => measure);
      this.unit =
        sure[0] ?? header.units.find(({ measure }) => column.unit && factorOf(measure, column))?.measure;
      const factors = new Set(sure.map((measure) => factorOf(measure, column)));
      const typed = excerpt(place.typed);
      if (factors.has(undefined) || factors.size > 1) {
        this.refusal = text(
          `見出し「${typed}」の単位は ${column.label.ja} に合いません。`,
          `The unit in "${typed}" does not suit ${column.label.en}.`,
        );
      } else if (column.unit && !this.unit && header.remarks.some((remark) => mayBeUnit(remark, column))) {
        this.refusal = text(
          `見出し「${typed}」の単位を解釈できません。`,
          `The unit in "${typed}" was not understood.`,
        );
      }
    }
    this.reader = new CellReader(column, this.unit, context.lexicon);
  }

  get correction(): Correction | undefined {
    return this.header.correction;
  }

  /** What the cell says, with nothing reported. */
  peek(cell: Cell): Content {
    return this.reader.read(cell);
  }

  /** `isFirms`: the cell stands in a firm's own layout, and not in the template's. */
  read(cell: Cell, address: string, isFirms = false): Reading {
    const content = this.reader.read(cell);
    const { fault, value, step, fixed, implies } = content;
    if (fault) {
      // The rules for appurtenances report what they cannot place, since a slip there must not decide the verdict.
      if (this.target.table === 'appurtenances') return { cell: address, bad: true };
      // Firms write remarks among their numbers. That does not make the design wrong, only unclear.
      const isRemark = isFirms && typeof cell.value === 'string';
      if (isRemark && this.target.table === 'none') return { cell: address };
      this.context.notes.problem({ ...fault, ...(isRemark && { kind: 'unclear' }), cells: [address] });
      return { cell: address, bad: true };
    }
    if (value === undefined) return { cell: address, implies };
    if (!this.explained) this.explain(content);
    return this.refusal
      ? { cell: address, bad: true }
      : { cell: address, value, step, fixed, implies, formula: cell.formula };
  }

  refuse(cause: Text): void {
    this.refusal = cause;
  }

  /** Reports what had to be assumed about the header. It is called only when a cell of the column is used. */
  private explain({ hasUnit }: Content): void {
    const { column, unit, place, header } = this;
    const { notes } = this.context;
    const { ja, en } = column.label;
    const cells = [place.cell];
    const remedy = text(
      `見出しを「${ja}${column.unit ? `(${column.unit})` : ''}」のように書くか、画面の「読み取り」タブまたは対応表ファイルで指定してください。`,
      `Write the header as "${en}${column.unit ? ` (${column.unit})` : ''}", or say what it is on the page's Reading tab or in a mapping file.`,
    );
    this.explained = !hasUnit || unit !== undefined;
    if (this.refusal) return notes.problem({ kind: 'unclear', cells, cause: this.refusal, remedy });
    const typed = excerpt(`${place.group ?? ''} ${place.typed}`);
    const shownUnit = unit && column.unit ? ` (${unit.name})` : '';
    if (this.by === 'arithmetic') {
      notes.assume(
        cells,
        `「${typed}」は、他の値との計算関係から ${ja}${shownUnit} として読みました。`,
        `"${typed}" was read as ${en}${shownUnit}, since its numbers fit that.`,
      );
    } else if (
      this.by === 'symbol' ||
      place.group !== undefined ||
      (header.remarks.length > 0 && column.kind !== 'id')
    ) {
      notes.assume(cells, `「${typed}」を ${ja} として読みました。`, `"${typed}" was read as ${en}.`);
    }
    if (unit && isHead(unit, column)) {
      notes.assume(
        cells,
        `${ja} は水頭（m）で記入されているため、1 m = 9.8 kPa で換算しました。`,
        `${en} is given as a head, and was converted at 9.8 kPa to the metre.`,
      );
    }
    if (unit || hasUnit || !column.unit || this.target.table === 'none') return;
    const cause = text(
      `${ja} に単位の記載がないため、${column.unit} として読みました。`,
      `${en} names no unit, and was read in ${column.unit}.`,
    );
    if (isCustomary(column)) notes.assume(cells, cause.ja, cause.en);
    else notes.problem({ kind: 'doubtful', cells, cause, remedy });
  }
}
