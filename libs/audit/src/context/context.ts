import { type Design, type Row, type RowIn, type TableName, TABLES } from '@pipeaudit/design';
import { type Text, text, valueOf } from '@pipeaudit/design';
import { type Edition, type Entry } from '../packs/pack';
import { type Parameter } from '../packs/parameter';
import { Dependencies } from './dependencies';
import { KeysRead } from './keys-read';
import { type Gap, isBlank, NotChecked } from './not-checked';
import { type Outcome } from './outcome';
import { type Run, type Session } from './session';

type Key<R extends Row> = Exclude<keyof R, 'source'> & string;

/** Work that several rules share. It runs once for each key, and its reads count as theirs. */
export type Analysis<T, K = void> = (c: Context, key: K) => T;

function take(step: () => unknown): unknown {
  return step();
}

/**
 * All that a rule may know. It records the parameters, cells and assumptions behind an answer, and throws
 * NotChecked when one is missing. Read inputs through `need` and `given`: a plain property cannot tell a
 * blank cell from a bad one, or from a column that was not understood.
 */
export class Context {
  /** Absent once the run is over: what a later explanation reads or tries out is no part of the answer. */
  private dependencies: Dependencies | undefined;

  private constructor(
    private readonly session: Session,
    private readonly edition: Edition,
    private readonly keysRead: KeysRead,
  ) {
    this.dependencies = new Dependencies(edition);
  }

  static run<T>(
    session: Session,
    edition: Edition,
    work: (c: Context) => T,
    keysRead = new KeysRead(),
  ): Run<T> {
    const c = new Context(session, edition, keysRead);
    const dependencies = c.dependencies!;
    try {
      return { dependencies, value: work(c) };
    } catch (error) {
      return { dependencies, error };
    } finally {
      c.dependencies = undefined;
    }
  }

  get design(): Design {
    return this.session.design;
  }

  /** A parameter that the pack need not have. */
  find<T>({ key }: Parameter<T>): T | undefined {
    this.keysRead.keys.add(key);
    this.dependencies?.read(key);
    return this.edition.get(key)?.value as T | undefined;
  }

  read<T>(parameter: Parameter<T>): T {
    const value = this.find(parameter);
    if (value !== undefined) return value;
    const { key, title } = parameter;
    throw new NotChecked({
      reason: text(
        `基準パックに「${title.ja}」の値がありません。`,
        `The pack has no value for ${key} (${title.en}).`,
      ),
      remedy: text(
        '基準書の値を基準パックに追加してください。',
        "Add the standard's value in a pack of your own.",
      ),
    });
  }

  clauseOf({ key }: Pick<Parameter, 'key'>): Text | undefined {
    this.keysRead.keys.add(key);
    return this.edition.get(key)?.clause;
  }

  basisOf({ key }: Pick<Parameter, 'key'>): Entry['basis'] | undefined {
    this.keysRead.keys.add(key);
    this.dependencies?.read(key);
    return this.edition.get(key)?.basis;
  }

  /** An input that may be blank. */
  given<R extends Row, K extends Key<R>>(row: R, key: K): R[K] {
    const value = row[key];
    if (value !== undefined) this.cite(row, key);
    else if (!isBlank(row, key)) throw this.missing(row, key);
    return value;
  }

  /** Inputs without which there is no answer. All the blank ones are named at once. */
  need<R extends Row, K extends Key<R>>(row: R, ...keys: K[]): { [P in K]-?: NonNullable<R[P]> } {
    for (const key of keys)
      if (row[key] === undefined) throw this.missing(row, ...keys.filter((one) => row[one] === undefined));
    for (const key of keys) this.cite(row, key);
    return row as unknown as { [P in K]-?: NonNullable<R[P]> };
  }

  /**
   * The row, for reading these inputs as plain properties: each has a value or is surely blank. Unlike `given`,
   * it adds no cell to the finding, so it suits inputs that only decide what is to be compared.
   */
  readable<R extends Row>(row: R, ...keys: Key<R>[]): R {
    const unreadable = keys.filter((key) => row[key] === undefined && !isBlank(row, key));
    if (unreadable.length > 0) throw this.missing(row, ...unreadable);
    return row;
  }

  /** The error to throw when these columns are missing. */
  missing<R extends Row>(row: R, ...keys: Key<R>[]): NotChecked {
    const own = this.session.tableOf(row);
    const gap = (key: string): Gap => {
      // A fitting that names no pipe stands in for one, but has only some of a pipe's columns.
      const table = own.columns.has(key) ? own : TABLES.pipes;
      const bad = row.source.bad?.includes(key) ?? false;
      const unread = bad ? undefined : row.source.unread?.[key];
      return {
        table,
        column: table.columns.get(key)!,
        cell: unread?.cell ?? row.source.cells[key],
        bad,
        unread,
      };
    };
    return new NotChecked({ gaps: keys.map(gap) });
  }

  /** The error to throw when a whole sheet is missing, named by the columns that it needs. */
  missingTable<Name extends TableName>(name: Name, ...keys: Key<RowIn<Name>>[]): NotChecked {
    const table = TABLES[name];
    return new NotChecked({
      gaps: keys.map((key) => ({ table, column: table.columns.get(key)!, bad: false })),
    });
  }

  /** Declares a default or a reading that the answer rests on. The report lists equal statements once. */
  assume<R extends Row>(statement: Text, row?: R, key?: Key<R>): void {
    const subject = row && valueOf(row, 'id');
    this.dependencies?.assumptions.push({
      statement,
      subject: subject === undefined ? undefined : String(subject),
      cell: key && row?.source.cells[key],
    });
  }

  /** Declares that the truth may be worse than the answer. A failure stands; a pass becomes `not-checked`. */
  doubt(why: NotChecked): void {
    if (this.dependencies) this.dependencies.doubt ??= why;
  }

  /** The cells of an analysis of one row become the finding's. Those of the whole design do not. */
  use<T>(analysis: Analysis<T>): T;
  use<T, K>(analysis: Analysis<T, K>, key: K): T;
  use<T, K>(analysis: Analysis<T, K>, key?: K): T {
    const { session, edition, dependencies } = this;
    const memo = session.memoOf<T>(analysis);
    this.keysRead.uses.add(memo.keysRead);
    const run =
      memo.find(key, edition) ?? memo.keep(key, this.runAnalysis(analysis, key as K, memo.keysRead));
    dependencies?.use(run.dependencies);
    if (typeof key === 'object' && key !== null && 'source' in key)
      dependencies?.cells.push(...run.dependencies.cells);
    if ('error' in run) throw run.error;
    return run.value;
  }

  /**
   * Undefined in place of NotChecked, for an answer that can do without. An unread column could hold what
   * was done without, so it puts the answer in doubt.
   */
  attempt<T>(work: () => T): T | undefined {
    return this.otherwise(work, ({ gaps }) => {
      const unread = gaps.filter((gap) => gap.unread);
      if (unread.length > 0) this.doubt(new NotChecked({ gaps: unread }));
      return undefined;
    });
  }

  /** A second way to an answer, taken when the first ends as NotChecked. */
  otherwise<T, U>(work: () => T, instead: (why: NotChecked) => U): T | U {
    try {
      return work();
    } catch (error) {
      if (error instanceof NotChecked) return instead(error);
      throw error;
    }
  }

  /** Maps every item before it gives up, so that all that is missing is named together. */
  each<Item, T>(items: readonly Item[], work: (item: Item, index: number) => T): T[] {
    let blocked: NotChecked[] | undefined;
    const results: T[] = [];
    for (let index = 0; index < items.length; index++) {
      try {
        results.push(work(items[index], index));
      } catch (error) {
        if (!(error instanceof NotChecked)) throw error;
        (blocked ??= []).push(error);
      }
    }
    if (blocked) throw NotChecked.merge(blocked);
    return results;
  }

  /** `each`, for steps of different kinds: `const [a, b] = c.all(() => …, () => …)`. */
  all<T extends unknown[]>(...steps: { [I in keyof T]: () => T[I] }): T {
    return this.each(steps, take) as T;
  }

  /**
   * Runs a rule on a changed copy of its subject, to prove a remedy. Whole-design analyses stay as they are,
   * unless a changed design is given: that costs a new solution each time.
   */
  trial<Item>(
    rule: { evaluate(item: Item, c: Context): Outcome | undefined },
    item: Item,
    design?: Design,
  ): Outcome | undefined {
    return this.supposing(design, (c) => rule.evaluate(item, c));
  }

  /** Any work under the same edition, leaving no dependencies. Undefined when it cannot be done, or is in doubt. */
  supposing<T>(design: Design | undefined, work: (c: Context) => T): T | undefined {
    const { session, edition, keysRead } = this;
    const run = Context.run(design ? session.of(design) : session, edition, work, keysRead);
    if ('value' in run) return run.dependencies.doubt ? undefined : run.value;
    if (run.error instanceof NotChecked) return undefined;
    throw run.error;
  }

  /**
   * Work on a changed design whose result decides the answer. Its cells and assumptions are not the finding's, and
   * the rule or analysis that calls this runs again under every edition.
   */
  whatIf<T>(design: Design, work: (c: Context) => T): T {
    if (this.dependencies) this.dependencies.isComplete = false;
    const run = Context.run(this.session.of(design), this.edition, work, this.keysRead);
    if ('error' in run) throw run.error;
    return run.value;
  }

  private runAnalysis<T, K>(analysis: Analysis<T, K>, key: K, keysRead: KeysRead): Run<T> {
    return Context.run(this.session, this.edition, (c) => analysis(c, key), keysRead);
  }

  private cite(row: Row, key: string): void {
    const cell = row.source.cells[key];
    if (cell) this.dependencies?.cells.push(cell);
  }
}
