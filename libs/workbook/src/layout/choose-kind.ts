import { type Column, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { type Line, shown } from '../bytes/grid';
import { type Lexicon } from '../words/lexicon';
import { choiceOf, type Kind, kindsHinted, SPECIAL, type Target } from '../words/vocabulary';
import { type Heading } from './headings';

export type TableKind = Exclude<Kind, 'conditions'>;

export interface Choice {
  kind: TableKind;
  targets: Map<Heading, Target>;
}

const KINDS: TableKind[] = [...TABLE_NAMES, 'stations'];

export function requiredIn(kind: TableKind): Column[] {
  return kind === 'stations'
    ? [SPECIAL.station]
    : [...TABLES[kind].columns.values()].filter(({ required }) => required);
}

/** The headings as columns of one kind of table, if they are enough to make one. */
function fit(kind: TableKind, headings: Heading[], named: boolean, hinted: boolean): Choice | undefined {
  const targets = new Map<Heading, Target>();
  for (const heading of headings) {
    const target = heading.header?.meanings[kind];
    if (target && target.column !== SPECIAL.anyId) targets.set(heading, target);
  }
  const keys = new Set([...targets.values()].map(({ column }) => column.key));
  const hasEnds = kind === 'pipes' && keys.has('from') && keys.has('to');
  const number = headings.find(({ header }) => header?.meanings[kind]?.column === SPECIAL.anyId);
  const isPlain =
    hinted || hasEnds || (kind === 'nodes' && keys.size >= 2 && keys.size * 2 >= headings.length);
  if (number && kind !== 'stations' && !keys.has('id') && isPlain) {
    targets.set(number, { table: kind, column: TABLES[kind].columns.get('id')! });
    keys.add('id');
  }
  const isComplete = requiredIn(kind).every(({ key }) => keys.has(key)) || hasEnds;
  const least = kind === 'stations' ? 3 : named ? 1 : 2;
  return isComplete && keys.size >= least ? { kind, targets } : undefined;
}

/** Tells tables apart that share their headers, as 種別 does, by whether the first row names a choice. */
function choicesFit({ targets }: Choice, row: Line | undefined): number {
  let sum = 0;
  for (const [{ col }, { column }] of targets) {
    const cell = row?.cells.get(col);
    if (cell && column.choices) sum += choiceOf(column, shown(cell.value)) === undefined ? -1 : 1;
  }
  return Math.sign(sum);
}

/** Chooses a table by its whole set of headers, then by the sheet's name, then by its first row. */
export function chooseKind(
  headings: Heading[],
  sheet: string,
  row: Line | undefined,
  lexicon: Lexicon,
): Choice | undefined {
  const [named, hinted] = [lexicon.sheet(sheet), kindsHinted(sheet)];
  let best: { choice: Choice; score: number } | undefined;
  for (const kind of KINDS) {
    const isHinted = named === kind || hinted.includes(kind);
    const choice = fit(kind, headings, named === kind, isHinted);
    if (!choice) continue;
    // A station form takes the columns of both nodes and pipes, so it yields to a table that has its own ids.
    const hasIds = headings.some(({ header }) =>
      ['id', 'from'].some((key) =>
        [header?.meanings.pipes, header?.meanings.nodes].some((target) => target?.column.key === key),
      ),
    );
    if (kind === 'stations' && best && hasIds && named !== kind) continue;
    const score =
      choice.targets.size + (named === kind ? 1.5 : isHinted ? 0.2 : 0) + 0.3 * choicesFit(choice, row);
    if (!best || score > best.score) best = { choice, score };
  }
  return best?.choice;
}
