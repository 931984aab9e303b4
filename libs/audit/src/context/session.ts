import { CONDITIONS, type Design, type Row, rowsOf, type Source, type Table } from '@pipeaudit/design';
import { TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { type Edition } from '../packs/pack';
import { type Dependencies } from './dependencies';
import { KeysRead } from './keys-read';

/** A finished run: its value, or what it threw. */
export type Run<T> = { dependencies: Dependencies } & ({ value: T } | { error: unknown });

/** The runs of one analysis, by its key. */
class Memo<T> {
  private readonly runs = new Map<unknown, Run<T>[]>();

  constructor(readonly keysRead: KeysRead) {}

  /** An earlier run that this edition would only repeat. */
  find(key: unknown, edition: Edition): Run<T> | undefined {
    const runs = this.runs.get(key);
    if (runs) for (const run of runs) if (run.dependencies.holdsFor(edition)) return run;
    return undefined;
  }

  keep(key: unknown, run: Run<T>): Run<T> {
    this.runs.set(key, this.runs.get(key)?.concat(run) ?? [run]);
    return run;
  }
}

/** One design's audit. It remembers runs, so that editions repeat only the work in which they differ. */
export class Session {
  private readonly memos = new Map<object, Memo<unknown>>();
  private readonly tables = new Map<Source, Table>();

  constructor(
    readonly design: Design,
    private readonly keysByWork = new Map<object, KeysRead>(),
  ) {
    this.tables.set(design.conditions.source, CONDITIONS);
    for (const name of TABLE_NAMES) {
      for (const row of rowsOf(design, name)) this.tables.set(row.source, TABLES[name]);
    }
  }

  /** For trying out a changed design. The pack keys that the trial reads count as read by this audit. */
  of(changed: Design): Session {
    return new Session(changed, this.keysByWork);
  }

  keysReadBy(work: object): KeysRead {
    let keysRead = this.keysByWork.get(work);
    if (!keysRead) this.keysByWork.set(work, (keysRead = new KeysRead()));
    return keysRead;
  }

  /** A copy of a row shares its source, and so its table. */
  tableOf(row: Row): Table {
    const table = this.tables.get(row.source);
    if (!table) throw new Error('The row is not part of this design');
    return table;
  }

  memoOf<T>(analysis: object): Memo<T> {
    let memo = this.memos.get(analysis);
    if (!memo) this.memos.set(analysis, (memo = new Memo(this.keysReadBy(analysis))));
    return memo as Memo<T>;
  }
}
