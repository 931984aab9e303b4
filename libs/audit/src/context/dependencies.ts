import { type Text } from '@pipeaudit/design';
import { type Edition, type Entry } from '../packs/pack';
import { BASES, type Basis } from '../result';
import { type NotChecked } from './not-checked';

export interface Assumed {
  statement: Text;
  subject?: string;
  cell?: string;
}

/** What one run of a rule or an analysis depended on: pack entries, other analyses, cells and assumptions. */
export class Dependencies {
  /** Each key that was read, with the edition's entry. That the edition has none counts too. */
  readonly reads = new Map<string, Entry | undefined>();
  readonly uses = new Set<Dependencies>();
  readonly cells: string[] = [];
  readonly assumptions: Assumed[] = [];
  /** Why the truth may be worse than the answer. With a doubt, a failure stands but a pass becomes `not-checked`. */
  doubt: NotChecked | undefined;
  /** False if the answer also depends on reads that were not recorded. It then holds for no other edition. */
  isComplete = true;
  /** The pages that an office gave for the entries that were read, by the analyses too. */
  pages: Set<string> | undefined;
  /** The place in BASES of the least certain entry that was read. */
  private weakest = 0;
  /** Every pipe's rules use the network's solution, which uses every pipe. Without this, the work would be quadratic. */
  private answers?: Map<Edition, boolean>;

  /** `edition` is the one that the run reads. */
  constructor(private readonly edition: Edition) {}

  get basis(): Basis {
    return BASES[this.weakest];
  }

  read(key: string): void {
    const entry = this.edition.get(key);
    this.reads.set(key, entry);
    if (entry) this.weakest = Math.max(this.weakest, BASES.indexOf(entry.basis));
    if (entry?.page) (this.pages ??= new Set()).add(entry.page);
  }

  use(other: Dependencies): void {
    this.uses.add(other);
    this.doubt ??= other.doubt;
    this.weakest = Math.max(this.weakest, other.weakest);
    if (other.pages) for (const page of other.pages) (this.pages ??= new Set()).add(page);
  }

  /** Whether that edition has the same entry for every read, so that running again would give the same result. */
  holdsFor(edition: Edition): boolean {
    if (edition === this.edition) return true;
    this.answers ??= new Map();
    if (!this.answers.has(edition)) this.answers.set(edition, this.agreesWith(edition));
    return this.answers.get(edition)!;
  }

  /** Visits these dependencies and those of every analysis that was used, except those already in `seen`. */
  walk(seen: Set<Dependencies>, visit: (dependencies: Dependencies) => void): void {
    visit(this);
    for (const used of this.uses) {
      if (seen.has(used)) continue;
      seen.add(used);
      used.walk(seen, visit);
    }
  }

  private agreesWith(edition: Edition): boolean {
    if (!this.isComplete) return false;
    for (const [key, entry] of this.reads) if (edition.get(key) !== entry) return false;
    for (const used of this.uses) if (!used.holdsFor(edition)) return false;
    return true;
  }
}
