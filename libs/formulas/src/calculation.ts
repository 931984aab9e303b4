import { lastDigitOf } from '@pipeaudit/design';
import { Book, type Cell, type Formula, type Ref, type Sheet, type SourceSheet } from './book';
import { type Evaluated, evaluate } from './evaluate';
import { type Inputs } from './functions/call';
import { OverLimit, spender } from './limits';
import { isOneCell, Parser } from './syntax';
import { decline, isError, type Value } from './values';

/** The filled cells of a range. All the formulas that refer to it share it. */
interface Range {
  cells: Cell[];
}

/** New values for some cells. Null stands for one that cannot be calculated. */
export type Changes = Map<Cell, Value | null>;

/**
 * Whether a cell's value is a result, or that result rounded. A program may save only the digits that are shown,
 * and a designer may type them.
 */
export function agrees(
  { value, step }: Pick<Cell, 'value' | 'step'>,
  { value: result, scale }: Evaluated,
): boolean {
  if (isError(value) || isError(result)) return isError(value) && isError(result);
  // LibreOffice saves a truth as a number.
  if (typeof result === 'boolean') return Number(value) === Number(result);
  if (typeof value !== 'number' || typeof result !== 'number')
    return value === result || (value === '' && result === 0);
  const gap = Math.abs(value - result);
  if (gap <= 1e-9 * Math.max(Math.abs(result), scale * 1e-3, 1e-6)) return true;
  return gap <= 0.5000001 * Math.min(step ?? Infinity, lastDigitOf(value)) && gap <= 0.005 * Math.abs(result);
}

/** The formulas of a submission: what each takes in, what uses it, and what it gives. */
export class Calculation implements Inputs {
  readonly book: Book;
  /** What each formula gives from its inputs' values, for those that could be calculated. */
  readonly results = new Map<Cell, Evaluated>();
  /** A limit was reached, and some of the work was left undone. */
  isUnfinished = false;
  readonly spend = spender('steps');
  private readonly hold = spender('rangeCells');
  private readonly ranges = new Map<string, Range>();
  private readonly users = new Map<Cell | Range, (Cell | Range)[]>();
  /** Each formula's place in the order of calculation. One in a cycle, or after one, has none. */
  private readonly ranks = new Map<Cell, number>();
  private readonly parser: Parser;
  private changes?: Changes;

  constructor(sources: readonly SourceSheet[]) {
    this.book = new Book(sources);
    this.parser = new Parser(this.book, spender('tokens'));
    this.withinLimits(() => {
      for (const sheet of this.book.sheets)
        for (const cell of sheet.cells) if (cell.text) cell.formula = this.parse(cell.text, sheet);
      for (const cell of this.inOrder()) this.calculate(cell);
    });
  }

  parse(text: string, sheet: Sheet): Formula | undefined {
    return this.parser.parse(text, sheet);
  }

  withinLimits(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof OverLimit)) throw error;
      this.isUnfinished = true;
    }
  }

  cellsOf(ref: Ref): readonly Cell[] {
    if (!isOneCell(ref)) return this.rangeOf(ref).cells;
    const cell = ref.sheet?.at(ref.top, ref.left);
    return cell ? [cell] : [];
  }

  valueOf(cell: Cell): Value {
    const changed = this.changes?.get(cell);
    return (changed === undefined ? cell.value : changed) ?? decline();
  }

  /** What a formula would give in a cell, with some changes made to other cells. */
  evaluate(formula: Formula, place: Cell, changes?: Changes): Evaluated | undefined {
    this.changes = changes;
    return evaluate(formula, place, this);
  }

  /** The formulas that refer to a cell. */
  usersOf(cell: Cell): Cell[] {
    const users = (this.users.get(cell) ?? []).flatMap((user) =>
      'cells' in user ? (this.users.get(user) ?? []) : user,
    );
    this.spend(users.length);
    return users as Cell[];
  }

  /** The formulas that rest on some cells, in the order of calculation. The walk goes only through those that `passes`. */
  dependentsOf(cells: readonly Cell[], passes: (cell: Cell) => boolean = () => true): Cell[] {
    const seen = new Set<Cell | Range>(cells);
    const found: Cell[] = [];
    for (const node of seen) {
      const users = this.users.get(node) ?? [];
      this.spend(4 * users.length);
      for (const user of users) {
        if (seen.has(user) || !('cells' in user || passes(user))) continue;
        seen.add(user);
        if (!('cells' in user)) found.push(user);
      }
    }
    const rankOf = (cell: Cell): number => this.ranks.get(cell) ?? this.ranks.size;
    return found.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Adds to some changes those that follow from them. */
  follow(changes: Changes): Changes {
    for (const cell of this.dependentsOf([...changes.keys()])) {
      const isReached = cell.formula!.refs.some((ref) => {
        const inputs = this.cellsOf(ref);
        this.spend(inputs.length);
        return inputs.some((input) => changes.has(input));
      });
      if (!isReached) continue;
      const before = this.results.get(cell);
      const after = before && this.evaluate(cell.formula!, cell, changes);
      if (!after || after.value !== before.value) changes.set(cell, after?.value ?? null);
    }
    return changes;
  }

  private rangeOf(ref: Ref): Range {
    const key = `${ref.top} ${ref.left} ${ref.bottom} ${ref.right} ${ref.sheet?.name}`;
    let range = this.ranges.get(key);
    if (!range) {
      this.hold(20);
      this.ranges.set(key, (range = { cells: ref.sheet?.within(ref, this.hold) ?? [] }));
    }
    return range;
  }

  /** Kahn's algorithm, which needs no recursion however long a chain is, and leaves cycles out. */
  private inOrder(): Cell[] {
    const waiting = new Map<Cell | Range, number>();
    const link = (input: Cell | Range, user: Cell | Range): void => {
      if (!this.users.get(input)?.push(user)) this.users.set(input, [user]);
      if ('cells' in input || input.formula) waiting.set(user, waiting.get(user)! + 1);
    };
    for (const { cells } of this.book.sheets) {
      for (const cell of cells) {
        if (!cell.formula) continue;
        waiting.set(cell, 0);
        for (const ref of cell.formula.refs) {
          const input = isOneCell(ref) ? this.cellsOf(ref)[0] : this.rangeOf(ref);
          if (!input) continue;
          if ('cells' in input && !waiting.has(input)) {
            waiting.set(input, 0);
            for (const member of input.cells) link(member, input);
          }
          link(input, cell);
        }
      }
    }
    const order = [...waiting.keys()].filter((node) => waiting.get(node) === 0);
    for (const done of order) {
      for (const user of this.users.get(done) ?? []) {
        const left = waiting.get(user)! - 1;
        waiting.set(user, left);
        if (left === 0) order.push(user);
      }
    }
    return order.filter((node): node is Cell => !('cells' in node));
  }

  private calculate(cell: Cell): void {
    this.ranks.set(cell, this.ranks.size);
    const result = this.evaluate(cell.formula!, cell);
    if (!result) return;
    if (cell.sheet.source.roundsAsShown && cell.step && typeof result.value === 'number')
      result.value =
        Math.sign(result.value) * Math.round(Math.abs(result.value) / cell.step + 1e-9) * cell.step;
    this.results.set(cell, result);
    // In .xls files, LibreOffice saves 0 for some formulas that give text.
    if (cell.saved === undefined || (cell.saved === 0 && typeof result.value === 'string'))
      cell.value = result.value;
  }
}
