import { type Text } from '@pipeaudit/design';
import { type Edition, type Entry } from '../packs/pack';
import { BASES, type Basis } from '../result';
import { type NotChecked } from './not-checked';

export interface Assumed {
  statement: Text;
  subject?: string;
  cell?: string;
}

/** What one run of a rule or an analysis depended on. */
export class Trace {
  /** Each parameter read, with what the edition answered. That it had no answer counts too. */
  readonly reads: [key: string, entry: Entry | undefined][] = [];
  readonly uses: Trace[] = [];
  readonly cells: string[] = [];
  readonly assumptions: Assumed[] = [];
  /** Why the answer may condemn a design, but not clear it. */
  doubt?: NotChecked;
  private weakest = 0;
  private verdicts?: Map<Edition, boolean>;

  get basis(): Basis {
    return BASES[this.weakest];
  }

  read(key: string, entry: Entry | undefined): void {
    if (this.reads.some(([known]) => known === key)) return;
    this.reads.push([key, entry]);
    if (entry) this.weakest = Math.max(this.weakest, BASES.indexOf(entry.basis));
  }

  use(other: Trace): void {
    this.uses.push(other);
    this.doubt ??= other.doubt;
    this.weakest = Math.max(this.weakest, other.weakest);
  }

  /** Whether that edition answers every read alike, so that running again would give the same result. */
  holdsFor(edition: Edition): boolean {
    const known = this.verdicts?.get(edition);
    if (known !== undefined) return known;
    const holds =
      this.reads.every(([key, entry]) => edition.get(key) === entry) &&
      this.uses.every((trace) => trace.holdsFor(edition));
    if (this.uses.length > 4) (this.verdicts ??= new Map()).set(edition, holds);
    return holds;
  }

  /** Visits this trace and all that it used, except those already in `seen`. */
  walk(seen: Set<Trace>, visit: (trace: Trace) => void): void {
    if (seen.has(this)) return;
    seen.add(this);
    visit(this);
    for (const trace of this.uses) trace.walk(seen, visit);
  }
}
