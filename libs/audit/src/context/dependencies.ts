import { type Text } from '@pipeaudit/design';
import { type Edition, type Entry } from '../packs/pack';
import { BASES, type Basis } from '../result';
import { type NotChecked } from './not-checked';

export interface Assumed {
  statement: Text;
  subject?: string;
  cell?: string;
}

/** A key, with what an edition answers. That it has no answer counts too. */
export interface Read {
  key: string;
  entry: Entry | undefined;
  /** The place of its basis in BASES. */
  weakness: number;
}

const NONE: never[] = [];
/** A dependencies that uses more keeps its verdict on every edition, and not only on the last. */
const MANY_USES = 16;

/** An audit makes tens of thousands of dependencies, most of whose lists stay empty or short. */
function appended<T>(list: T[], item: T): T[] {
  if (list === NONE) return [item];
  list.push(item);
  return list;
}

/** What one run of a rule or an analysis depended on. */
export class Dependencies {
  reads: Read[] = NONE;
  uses: Dependencies[] = NONE;
  cells: string[] = NONE;
  assumptions: Assumed[] = NONE;
  /** Why the answer may condemn a design, but not clear it. */
  doubt: NotChecked | undefined = undefined;
  private weakest = 0;
  private verdicts: Map<Edition, boolean> | undefined = undefined;
  private lastAsked: Edition | undefined = undefined;
  private lastVerdict = false;

  /** `edition` is the one that the run reads. */
  constructor(private readonly edition: Edition) {}

  get basis(): Basis {
    return BASES[this.weakest];
  }

  read(read: Read): void {
    if (this.reads.includes(read)) return;
    this.reads = appended(this.reads, read);
    this.weakest = Math.max(this.weakest, read.weakness);
  }

  use(other: Dependencies): void {
    if (this.uses !== NONE && this.uses[this.uses.length - 1] === other) return;
    this.uses = appended(this.uses, other);
    this.doubt ??= other.doubt;
    this.weakest = Math.max(this.weakest, other.weakest);
  }

  cite(cell: string): void {
    this.cells = appended(this.cells, cell);
  }

  assume(assumed: Assumed): void {
    this.assumptions = appended(this.assumptions, assumed);
  }

  /** Whether that edition answers every read alike, so that running again would give the same result. */
  holdsFor(edition: Edition): boolean {
    if (edition === this.edition) return true;
    if (edition !== this.lastAsked) {
      this.lastVerdict = this.verdicts?.get(edition) ?? this.agreesWith(edition);
      this.lastAsked = edition;
      if (this.uses.length > MANY_USES) (this.verdicts ??= new Map()).set(edition, this.lastVerdict);
    }
    return this.lastVerdict;
  }

  /** Visits this dependencies and all that it used, except those already in `seen`. */
  walk(seen: Set<Dependencies>, visit: (dependencies: Dependencies) => void): void {
    visit(this);
    for (const dependencies of this.uses) {
      if (seen.has(dependencies)) continue;
      seen.add(dependencies);
      dependencies.walk(seen, visit);
    }
  }

  private agreesWith(edition: Edition): boolean {
    for (const { key, entry } of this.reads) if (edition.get(key) !== entry) return false;
    for (const dependencies of this.uses) if (!dependencies.holdsFor(edition)) return false;
    return true;
  }
}

const reads = new WeakMap<Edition, Map<string, Read>>();
/** Nearly every read is under the same edition as the one before it. */
let latest: { edition: Edition; known: Map<string, Read> } | undefined;

function readsOf(edition: Edition): Map<string, Read> {
  if (latest?.edition !== edition) {
    latest = { edition, known: reads.get(edition) ?? new Map<string, Read>() };
    reads.set(edition, latest.known);
  }
  return latest.known;
}

/** The one Read of each key under an edition. */
export function readOf(edition: Edition, key: string): Read {
  const known = readsOf(edition);
  let read = known.get(key);
  if (!read) {
    const entry = edition.get(key);
    read = { key, entry, weakness: entry ? BASES.indexOf(entry.basis) : 0 };
    // A key may hold a class as a workbook spells it, and those have no end.
    if (known.size > 10_000) known.clear();
    known.set(key, read);
  }
  return read;
}
