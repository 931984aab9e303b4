import { type Design, type Excluded, type Problem, sheetOf, type Text, text } from '@pipeaudit/design';
import { type TaughtOrigin } from '@pipeaudit/design';
import { excerpt } from './words/fold';

/** More cells than this are not worth listing under one message. */
const MOST_CELLS = 1000;
/** The most messages that are kept. A workbook with more cannot be fixed one cell at a time. */
const MOST_ENTRIES = 5000;

function merge<Entry extends { cells: string[] }>(
  entries: Map<string, Entry>,
  key: string,
  entry: Entry,
): void {
  const known = entries.get(key);
  if (!known) entries.set(key, { ...entry, cells: [...new Set(entry.cells)].slice(0, MOST_CELLS) });
  else if (known.cells.length < MOST_CELLS)
    known.cells.push(...entry.cells.filter((cell) => !known.cells.includes(cell)));
}

/** Collects what the reader has to tell the reviewer. */
export class Notes {
  private readonly problems = new Map<string, Problem>();
  private readonly assumptions = new Map<string, Design['assumptions'][number]>();
  private ignored = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly excluded: Excluded[] = [];

  exclude(cell: string, typed: string, why: Excluded['why']): void {
    if (this.excluded.length < MOST_ENTRIES) this.excluded.push({ cell, text: excerpt(typed), why });
  }

  /** A cell that serves many rows is reported once. */
  problem(found: Problem): void {
    // The rules that use appurtenances may only advise, so a lost row of them must not hold up the verdict.
    const problem: Problem = found.lostRowOf === 'appurtenances' ? { ...found, kind: 'doubtful' } : found;
    if (this.problems.size < MOST_ENTRIES)
      return merge(this.problems, `${problem.cells[0]} ${problem.cause.en}`, problem);
    merge(this.problems, `more ${problem.lostRowOf}`, {
      ...problem,
      kind: 'unclear',
      cause: text('ほかにも読み取れないセルが多数あります。', 'Many more cells could not be read.'),
      remedy: text(
        '先の指摘を直してから、再度照査してください。',
        'Correct the cells named before, and check again.',
      ),
    });
  }

  /** The same statement about many cells is made once. One that a person taught is never left out. */
  assume(cells: string[], ja: string, en: string, taught?: TaughtOrigin): void {
    const statement: Text = text(ja, en);
    if (taught) merge(this.assumptions, `${taught.mappingId} ${en}`, { cells, statement, taught });
    else if (this.assumptions.size < MOST_ENTRIES) merge(this.assumptions, en, { cells, statement });
  }

  ignore(cell: string, header: string): void {
    if (this.ignored.size < MOST_ENTRIES) this.ignored.set(cell, excerpt(header));
  }

  /** A note under a table is no row of it, but may still give a condition. */
  use(cell: string): void {
    this.used.add(cell);
  }

  /** Sorts the entries by sheet. Columns are named after all sheets are read, so they arrive out of order. */
  sortIgnored(sheets: readonly string[]): void {
    const places = new Map(sheets.map((name, at) => [name, at]));
    const placeOf = ([cell]: [string, string]): number => places.get(sheetOf(cell)) ?? 0;
    this.ignored = new Map([...this.ignored].sort((a, b) => placeOf(a) - placeOf(b)));
  }

  mark(): number {
    return this.ignored.size;
  }

  /** A sheet of which nothing was understood is listed once, not line by line. */
  forgetIgnoredSince(mark: number): void {
    for (const cell of [...this.ignored.keys()].slice(mark)) this.ignored.delete(cell);
  }

  lists(): Pick<Design, 'problems' | 'assumptions' | 'ignored' | 'excluded'> {
    return {
      ...(this.excluded.length > 0 && { excluded: this.excluded }),
      problems: [...this.problems.values()],
      assumptions: [...this.assumptions.values()].sort((a, b) => Number(!a.taught) - Number(!b.taught)),
      ignored: [...this.ignored]
        .filter(([cell]) => !this.used.has(cell))
        .map(([cell, header]) => ({ cell, header })),
    };
  }
}
