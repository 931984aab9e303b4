import { text } from '@pipeaudit/design';
import { addressOf, type Cell, type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { isBlank } from '../cells/reading';
import { excerpt, fold, plain } from '../words/fold';
import { type Header, parseAnnotation } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { WORDS } from '../words/vocabulary';
import { type Context, Field, type Reading } from './field';
import { isNumeric } from './headings';

/** A condition, or a value for many pipes, given as a label with its value. */
export interface Label {
  sheet: string;
  row: number;
  field: Field;
  reading: Reading;
  /** The value as it was typed. */
  typed: string;
  /** It stands in a list of conditions, rather than anywhere on a sheet. */
  listed: boolean;
}

interface Named {
  header: Header;
  typed: string;
  /** The value, where it shares the label's cell. */
  inline?: string;
}

const NUMBERING = /^(?:[・●○■□◆◇*-]|\(?\d{1,2}(?:[.-]\d{1,2})*[.)、]|\(?[a-zア-ン]\))\s*/;

/** The label in a cell, such as "1)許容最小流速 ：" or "静水位 = 120 m". */
export function labelIn({ value }: Cell, lexicon: Lexicon): Named | undefined {
  if (typeof value !== 'string' || value.length > 200) return undefined;
  const whole = value.replace(/^\s*[①-⑳]/, '');
  const named = (words: string, inline?: string): Named | undefined => {
    const typed = plain(words).replace(NUMBERING, '');
    const header = lexicon.header(typed);
    return header?.meanings.conditions && { header, typed, inline };
  };
  const marks = [...whole.matchAll(/[:：=＝]/g)].slice(0, 3).reverse();
  for (const { index } of marks) {
    const inline = whole.slice(index + 1).trim();
    const label = inline && !/^[(（[]|[=＝]$/.test(inline) ? named(whole.slice(0, index), inline) : undefined;
    if (label) return label;
  }
  return named(whole);
}

class LabelReader {
  readonly labels: Label[] = [];
  private readonly used = new Set<Cell>();
  /** The column under a header such as 値. */
  private valueCol?: number;
  /** That column comes before the items'. */
  private valueLeads = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly context: Context,
  ) {}

  read(line: Line, index: number): void {
    const { lexicon, notes } = this.context;
    const cells = ownCells(line).filter((cell) => !this.used.has(cell));
    const isValueWord = ({ value }: Cell): boolean =>
      typeof value === 'string' && WORDS.value.has(fold(value));
    const isItemWord = ({ value }: Cell): boolean => WORDS.item.has(fold(shown(value)));
    const heading =
      cells.slice(1).find(isValueWord) ?? (cells.some(isItemWord) ? cells.find(isValueWord) : undefined);
    if (heading && !cells.some((cell) => isNumeric(cell) || labelIn(cell, lexicon))) {
      this.valueCol = heading.col;
      this.valueLeads = cells.findIndex(isItemWord) > cells.indexOf(heading);
      return;
    }
    if (this.valueLeads)
      cells.sort((a, b) => Number(a.col === this.valueCol) - Number(b.col === this.valueCol));
    const named = cells.map((cell) => labelIn(cell, lexicon));
    const before = this.labels.length;
    cells.forEach((cell, at) => {
      const label = named[at];
      if (!label || this.used.has(cell)) return;
      this.context.cells.spend(cells.length / 10);
      const end = named.findIndex((other, next) => next > at && other && !this.isValueOf(label, cells[next]));
      this.readLabel(label, cell, cells.slice(at + 1, end < 0 ? undefined : end), index);
    });
    const isItem = this.isListed || cells.some(isNumeric);
    const item = cells.find((cell) => !isNumeric(cell));
    if (this.labels.length === before && cells.length > 1 && item && isItem && !named.some(Boolean)) {
      notes.ignore(addressOf(this.sheet.name, item), shown(item.value));
    }
  }

  private get isListed(): boolean {
    return this.valueCol !== undefined || this.context.lexicon.sheet(this.sheet.name) === 'conditions';
  }

  /** A value may look like a label, as 内面 | ライニング does. */
  private isValueOf({ header, typed }: Named, cell: Cell): boolean {
    const field = new Field(header.meanings.conditions!, header, { cell: '', typed }, this.context);
    return cell.col === this.valueCol || (field.column.kind === 'choice' && !field.peek(cell).fault);
  }

  /** Labels may run along a row, each with its value beneath, if one row of values is all that follows. */
  private beneath({ col, row }: Cell, index: number): Cell | undefined {
    const [next, after] = [1, 2].map((down) => {
      const line: Line | undefined = this.sheet.lines[index + down];
      const cell = line?.row === row + down ? line.cells.get(col) : undefined;
      return cell && cell.row > row && !labelIn(cell, this.context.lexicon) ? cell : undefined;
    });
    return after || this.valueCol !== undefined ? undefined : next;
  }

  private readLabel(label: Named, cell: Cell, rest: Cell[], index: number): void {
    const { lexicon, notes } = this.context;
    const { name } = this.sheet;
    const target = label.header.meanings.conditions!;
    const isQuantity = target.column.kind === 'quantity';
    const annotationOf = ({ value }: Cell): Header | undefined =>
      typeof value === 'string' && isQuantity && !/^\W*\d/.test(plain(value))
        ? parseAnnotation(value, lexicon)
        : undefined;
    const isMark = (other: Cell): boolean => /^[:=]$/.test(plain(shown(other.value)));
    const inList =
      this.valueCol !== undefined && (this.valueLeads ? cell.col > this.valueCol : cell.col < this.valueCol);
    let source: Cell | undefined;
    if (label.inline) source = { ...cell, value: label.inline };
    else if (inList) source = rest.find(({ col }) => col === this.valueCol);
    else source = rest.find((other) => !isMark(other) && (isBlank(other) || !annotationOf(other)));
    const isBeside = source !== undefined || inList;
    if (!isBeside && rest.length === 0) source = this.beneath(cell, index);
    if (!source && !this.isListed) return;

    const at = source ? rest.indexOf(source) : -1;
    const near = isBeside ? rest.slice(0, at < 0 ? 1 : at + 2).filter((other) => other !== source) : [];
    const annotations = near.flatMap((other) => annotationOf(other) ?? []);
    const units = [...label.header.units, ...annotations.flatMap((annotation) => annotation.units)];
    const remarks = [...label.header.remarks, ...annotations.flatMap((annotation) => annotation.remarks)];
    const place = { cell: addressOf(name, cell), typed: label.typed };
    const field = new Field(target, { ...label.header, units, remarks }, place, this.context);
    const address = addressOf(name, source ?? { row: cell.row, col: inList ? this.valueCol! : cell.col + 1 });
    const isDoubtful = source && !isBeside && field.peek(source).fault;
    if (!this.isListed && (isDoubtful || (target.table === 'pipes' && target.column.result))) {
      return notes.ignore(place.cell, label.typed);
    }
    const reading = source ? field.read(source, address) : { cell: address };
    this.context.tables.spend(1);
    if (source) this.used.add(source);
    const second = at >= 0 && !inList ? rest[at + 1] : undefined;
    if (second && isQuantity && isNumeric(second) && field.peek(second).value !== reading.value) {
      notes.problem({
        kind: 'doubtful',
        cells: [address, addressOf(name, second)],
        cause: text(
          `「${excerpt(label.typed)}」の右に数値が複数あります。最初の値を用いました。`,
          `Several numbers follow "${excerpt(label.typed)}". The first was used.`,
        ),
        remedy: text('用いる値だけを記入してください。', 'Leave only the value to use.'),
      });
    }
    this.labels.push({
      sheet: name,
      row: cell.row,
      field,
      reading,
      typed: shown(source?.value ?? ''),
      listed: this.isListed,
    });
  }
}

/** Finds the labelled values among the cells that no table has taken. */
export function findLabels(sheet: Sheet, context: Context): Label[] {
  const reader = new LabelReader(sheet, context);
  sheet.lines.forEach((line, index) => {
    if (line.cells.size > 0) reader.read(line, index);
  });
  return reader.labels;
}
