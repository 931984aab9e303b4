import { type Spot } from '@pipeaudit/design';
import { type Cell, type Line, ownCells, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { fold } from '../words/fold';
import { type Header, isSymbol } from '../words/header';
import { type Lexicon } from '../words/lexicon';
import { targetsIn } from '../words/targets';
import { withoutNumbering } from '../words/terms';
import { choiceOf, WORDS } from '../words/vocabulary';
import { sentencesOf, type Token, tokensOf, WATER_LEVEL } from './tokens';

/** A label with its value: `name symbol = formula = value unit`, over however many cells and lines. */
export interface Statement {
  /** Where it begins. */
  cell: Cell;
  names: string[];
  symbol?: string;
  units: string[];
  /** If the value is only a part of a cell's text, this is a copy of the cell with that part. */
  value?: Cell;
  /** A further number right after the value. */
  second?: Cell;
  /** The column of values, if the statement is in a list that has one. */
  listCol?: number;
  /** Its value stands under it. */
  isBeneath?: boolean;
  /** It is picked out of a sentence, which may only quote it. */
  isQuoted?: boolean;
  /** It is a line of a calculation in prose. */
  isWorked?: boolean;
  /** These are present while a reviewer's corrections are applied. `beside` may be the value of an unknown label. */
  spot?: Spot;
  beside?: Cell;
  taught?: Header;
}

/** Sorts the cells that no table has taken into statements. */
class StatementReader {
  readonly statements: Statement[] = [];
  private current?: Statement;
  /** The current statement is past its "=", so that words and symbols belong to its formula. */
  private inFormula = false;
  /** The names that symbols were given, for a value that comes later under the symbol alone. */
  private readonly legend = new Map<string, Statement>();
  private readonly used = new Set<Cell>();
  private list?: { col: number; leads: boolean; row: number };

  constructor(
    private readonly lines: readonly Line[],
    private readonly lexicon: Lexicon,
  ) {}

  read(line: Line, index: number): void {
    const cells = ownCells(line).filter((cell) => !cell.struck && !this.used.has(cell));
    if (cells.length === 0 || this.beginsList(cells, line.row)) return;
    if (this.list && this.readListed(cells, line.row)) return;
    const tokens = cells.flatMap(sentencesOf).flatMap((cell) => tokensOf(cell, this.lexicon));
    const first = this.statements.length;
    const goesOn =
      (tokens[0]?.kind === 'equals' || (tokens[0]?.kind === 'symbol' && tokens[1]?.kind === 'equals')) &&
      line.row <= (this.lines[index - 1]?.row ?? 0) + 2;
    if (!goesOn || this.current?.value) this.current = undefined;
    if (tokens[0]?.kind === 'symbol' && this.current?.symbol) this.current = undefined;
    tokens.forEach((token, at) => this.take(token, tokens[at - 1], tokens[at + 1]));
    if (tokens.every(({ kind }) => kind === 'words' || kind === 'colon'))
      this.readBeneath(this.statements.slice(first), index);
  }

  /** A row such as 項目 | 単位 | 値 heads a list. */
  private beginsList(cells: Cell[], row: number): boolean {
    const is =
      (words: ReadonlySet<string>) =>
      ({ value }: Cell) =>
        typeof value === 'string' && words.has(fold(value));
    const item = cells.findIndex(is(WORDS.item));
    const value = cells.slice(item < 0 ? 1 : 0).find(is(WORDS.value));
    const isPlain = cells.every((cell) => typeof cell.value === 'string' && !parseNumber(cell.value)?.step);
    if (!value || !isPlain || (item < 0 && cells.some((cell) => this.isLabel(shown(cell.value)))))
      return false;
    this.list = { col: value.col, leads: item > cells.indexOf(value), row };
    return true;
  }

  private isLabel(text: string): boolean {
    return targetsIn(this.lexicon.header(withoutNumbering(text)), 'conditions').some(
      ({ column }) => column.key !== 'remark' && column.kind !== 'id',
    );
  }

  private readListed(cells: Cell[], row: number): boolean {
    const list = this.list!;
    const value = cells.find(({ col }) => col === list.col);
    const others = cells.filter((cell) => cell !== value).flatMap((cell) => tokensOf(cell, this.lexicon));
    const before = others.filter(({ cell }) => list.leads || cell.col < list.col);
    if (
      !value &&
      others.some(
        ({ kind }, at) => kind === 'number' && at > 0 && /^(equals|colon)$/.test(others[at - 1].kind),
      )
    )
      return false;
    const names = before.filter(({ kind }) => kind === 'words');
    const symbol = before.find(({ kind }) => kind === 'symbol');
    if (!names[0] && !symbol) return false;
    list.row = row;
    const after = others.find(({ cell }) => cell.col > list.col);
    this.current = undefined;
    this.statements.push({
      cell: (names[0] ?? symbol).cell,
      names: names.map(({ text }) => text),
      symbol: symbol?.text,
      units: [...before, ...(after ? [after] : [])]
        .filter(({ kind }) => kind === 'unit')
        .map(({ text }) => text),
      value: value && this.numberIn(value),
      listCol: list.col,
    });
    return true;
  }

  /** The number in a value such as "H.W.L = 88.5 m" or "1.2m以上". Any other value stands as it is. */
  private numberIn(cell: Cell): Cell {
    if (typeof cell.value !== 'string' || parseNumber(cell.value)?.suffix === '') return cell;
    const numbers = tokensOf(cell, this.lexicon).filter(({ kind }) => kind === 'number');
    return numbers.length === 1 &&
      (cell.value.match(/\d+(\.\d+)?/g) ?? []).length === 1 &&
      /[=＝]|以[上下]|とする/.test(cell.value)
      ? numbers[0].cell
      : cell;
  }

  private begin(cell: Cell): Statement {
    this.inFormula = false;
    this.current = { cell, names: [], units: [] };
    this.statements.push(this.current);
    return this.current;
  }

  /** Whether the statement's name calls for words as its value. A value may look like a label, as ライニング does. */
  private wantsWords({ names }: Statement, { text }: Token, previous?: Token): boolean {
    const targets = targetsIn(this.lexicon.header(withoutNumbering(names.at(-1) ?? '')), 'conditions');
    const worded = targets.filter(({ column }) => column.kind !== 'quantity' && column.key !== 'remark');
    if (worded.length === 0) return false;
    if (worded.some(({ column }) => choiceOf(column, text) !== undefined)) return true;
    const isMarked = previous?.kind === 'colon' || previous?.kind === 'equals';
    return worded.length === targets.length ? isMarked || !this.isLabel(text) : false;
  }

  private take(token: Token, previous?: Token, next?: Token): void {
    const { kind, text, cell } = token;
    const open = this.current?.value ? undefined : this.current;
    const isText = kind === 'words' || kind === 'symbol' || kind === 'formula' || kind === 'unit';
    if (open && isText && this.wantsWords(open, token, previous)) open.value = cell;
    else if (kind === 'equals') this.inFormula = true;
    else if (kind === 'unit' && (open || previous?.kind === 'number')) this.current?.units.push(text);
    else if (kind === 'number' || kind === 'blank') this.takeNumber(token, previous, next);
    else if (kind === 'words' || kind === 'symbol') {
      // "静水位 = H.W.L = 88.5" and "Wv = w × H = 21.6" are one statement each.
      const isNamed =
        next?.kind === 'colon' ||
        /^(ここ[にで]|ただし)/.test(text) ||
        (next?.kind === 'equals' &&
          next.cell.col === cell.col &&
          previous?.cell.col !== cell.col &&
          previous?.kind !== 'equals');
      if (open && this.inFormula && !isNamed) return;
      if (
        open &&
        !this.inFormula &&
        WATER_LEVEL.test(text) &&
        this.isLabel(open.names.at(-1) ?? '') &&
        previous?.kind === 'words'
      ) {
        open.names.push(`${open.names.pop()} ${text}`);
        return;
      }
      const isNext =
        kind === 'words' &&
        open &&
        previous?.kind === 'words' &&
        this.isLabel(open.names.at(-1) ?? '') &&
        this.isLabel(text);
      const statement = open && !isNext && !this.inFormula ? open : this.begin(cell);
      if (kind === 'words')
        statement.names.push(text.replace(/^(同上|〃)/, () => this.statements.at(-2)?.names.at(-1) ?? ''));
      else if (statement.symbol === undefined) statement.symbol = text;
      this.remember(statement);
    }
  }

  private remember(statement: Statement): void {
    const symbol = statement.symbol ?? /[A-Za-zα-ωΔ][\w′']{0,2}$/.exec(statement.names.at(-1) ?? '')?.[0];
    if (symbol && statement.names.length > 0) this.legend.set(symbol, statement);
  }

  private takeNumber({ kind, cell, isQuoted }: Token, previous?: Token, next?: Token): void {
    const { current } = this;
    const isTerm = (token?: Token): boolean =>
      token?.kind === 'operator' || (this.inFormula && token?.kind === 'blank');
    if (
      !current ||
      (kind === 'blank' && this.inFormula) ||
      isTerm(previous) ||
      (isTerm(next) && next?.text !== '(')
    )
      return;
    if (current.value) {
      if (previous?.kind === 'number' && kind === 'number') current.second ??= cell;
      return;
    }
    // Terms of a formula may stand in cells of their own, with signs such as ")²" between them.
    if (
      this.inFormula &&
      (next?.kind === 'formula' || previous?.kind === 'formula') &&
      /^[×*/÷+^·)(]|[×*/÷+^·(]$/.test((next?.kind === 'formula' ? next : previous!).text)
    )
      return;
    Object.assign(current, { value: cell, isQuoted });
    const named = current.names.length === 0 ? this.legend.get(current.symbol ?? '') : undefined;
    if (named && !named.value) current.names = named.names;
  }

  /** Labels may run along a row, each with its value beneath, if one row of values is all that follows. */
  private readBeneath(statements: Statement[], index: number): void {
    for (const statement of statements) {
      const { row, col } = statement.cell;
      const [next, after] = [1, 2].map((down) => {
        const line: Line | undefined = this.lines[index + down];
        const cell = line?.row === row + down ? line.cells.get(col) : undefined;
        return cell && cell.row > row && !cell.struck && !this.isLabel(shown(cell.value).split(/[:：=＝]/)[0])
          ? cell
          : undefined;
      });
      if (statement.value || !next || after || !this.isLabel(statement.names.at(-1) ?? '')) continue;
      if (
        tokensOf(next, this.lexicon).some(({ kind }) => kind === 'equals' || kind === 'colon') ||
        isSymbol(shown(next.value))
      )
        continue;
      Object.assign(statement, { value: next, isBeneath: true });
      this.used.add(next);
    }
  }
}

export function findStatements(lines: readonly Line[], lexicon: Lexicon): Statement[] {
  const reader = new StatementReader(lines, lexicon);
  lines.forEach((line, index) => reader.read(line, index));
  return reader.statements;
}
