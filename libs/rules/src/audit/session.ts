import { CONDITIONS, type Design, type Row, rowsOf, type Source, type Table } from '@pipeaudit/design';
import { TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { type Edition } from '../packs/pack';
import { Footprint } from './footprint';
import { type Trace } from './trace';

/** A finished run: its value, or what it threw. */
export type Run<T> = { trace: Trace } & ({ value: T } | { error: unknown });

/** One design's audit. It remembers runs, so that editions repeat only the work in which they differ. */
export class Session {
  private readonly runs = new Map<object, Map<unknown, Run<unknown>[]>>();
  private readonly tables = new Map<Source, Table>();

  constructor(
    readonly design: Design,
    private readonly footprints = new Map<object, Footprint>(),
  ) {
    this.tables.set(design.conditions.source, CONDITIONS);
    for (const name of TABLE_NAMES) {
      for (const row of rowsOf(design, name)) this.tables.set(row.source, TABLES[name]);
    }
  }

  /** For trying out a changed design. What is read on the way counts towards this audit's footprints. */
  of(changed: Design): Session {
    return new Session(changed, this.footprints);
  }

  footprintOf(work: object): Footprint {
    let footprint = this.footprints.get(work);
    if (!footprint) this.footprints.set(work, (footprint = new Footprint()));
    return footprint;
  }

  /** A copy of a row shares its source, and so its table. */
  tableOf(row: Row): Table {
    const table = this.tables.get(row.source);
    if (!table) throw new Error('The row is not part of this design');
    return table;
  }

  remember<T>(work: object, key: unknown, edition: Edition, run: () => Run<T>): Run<T> {
    let byKey = this.runs.get(work);
    if (!byKey) this.runs.set(work, (byKey = new Map<unknown, Run<unknown>[]>()));
    let runs = byKey.get(key);
    if (!runs) byKey.set(key, (runs = []));
    for (const earlier of runs) if (earlier.trace.holdsFor(edition)) return earlier as Run<T>;
    const fresh = run();
    runs.push(fresh);
    return fresh;
  }
}
