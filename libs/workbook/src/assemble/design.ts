import { CONDITIONS, type Design, emptyDesign, type Lang, rowsOf, TABLE_NAMES } from '@pipeaudit/design';
import { TABLES, validateDesign } from '@pipeaudit/design';
import { refusal } from '../errors';
import { type Context, isGiven } from '../layout/field';
import { type Label } from '../layout/labels';
import { type Entry } from '../layout/rows';
import { type SheetSurvey } from '../layout/survey';
import { type Notes } from '../notes';
import { isJapanese } from '../words/fold';
import { SPECIAL } from '../words/vocabulary';
import { Item } from './item';
import { idIn, joinEntries, readingIn } from './join';
import { sortLines, type StationLine } from './lines';
import { deriveCentreLevel, endsOf, type Items, resolveReferences } from './nodes';
import { completePipe, Defaults } from './pipe-values';
import { doubtUnusual } from './plausible';
import { inferSources } from './sources';
import { layOut } from './stations';

function langOf(surveys: SheetSurvey[]): Lang {
  const headers = surveys.flatMap(({ blocks }) => blocks.flatMap(({ fields }) => [...fields.values()]));
  return headers.filter(({ place }) => isJapanese(place.typed)).length * 2 >= headers.length ? 'ja' : 'en';
}

/** Lines that each have a static level of their own keep it at their source. The design's is the highest. */
function placeStaticLevels(lines: StationLine[], labels: Label[]): Label[] {
  const levels = labels.filter(
    ({ field, reading }) => field.column.key === 'staticLevel' && isGiven(reading),
  );
  if (lines.length < 2 || new Set(levels.map(({ reading }) => reading.value)).size < 2) return labels;
  const placed = new Set<Label>();
  for (const { sheet, row, stations } of lines) {
    const level = levels.findLast((label) => label.sheet === sheet && label.row <= row);
    if (!level) continue;
    stations[0].node.readings.set('highWater', level.reading);
    placed.add(level);
  }
  const [highest] = [...placed].sort((a, b) => Number(b.reading.value ?? 0) - Number(a.reading.value ?? 0));
  return labels.filter((label) => label === highest || !placed.has(label));
}

function conditionsOf(labels: Label[], notes: Notes): Item {
  const conditions = new Item();
  for (const { field, reading } of labels) {
    // 事業名 and 地区名 both name the project, and need not agree.
    if (field.target.table !== 'conditions' || (field.column.key === 'name' && conditions.has('name')))
      continue;
    conditions.put(field.column, reading, notes);
  }
  const lines = labels.filter(({ field }) => field.column === SPECIAL.line).map(({ reading }) => reading);
  if (!conditions.has('name') && new Set(lines.map(({ value }) => value)).size === 1)
    conditions.readings.set('name', lines[0]);
  return conditions;
}

/** A lone word under a table of nodes is a node only if a pipe ends there. */
function withoutTitles(entries: Entry[], pipes: Item[], notes: Notes): Entry[] {
  if (!entries.some(({ bare }) => bare)) return entries;
  const ends = endsOf(pipes);
  return entries.filter((entry) => {
    if (!entry.bare || ends.has(idIn(entry, 'id'))) return true;
    const { cell, value } = readingIn(entry, 'id')!;
    notes.ignore(cell, String(value ?? ''));
    return false;
  });
}

function itemsOf(entries: Entry[], lines: StationLine[], labels: Label[], { notes, cells }: Context): Items {
  const entriesOf = (kind: string): Entry[] => entries.filter(({ block }) => block.kind === kind);
  const pipeSheets = new Set(
    [...entriesOf('pipes'), ...entriesOf('stations')].map(({ block }) => block.sheet),
  );
  const defaults = new Defaults(
    labels.filter(({ field }) => field.target.table === 'pipes'),
    pipeSheets,
    notes,
  );
  const complete = (pipe: Item): void => {
    const own = pipe.readings.size;
    completePipe(pipe, defaults, notes);
    cells.spend(pipe.readings.size - own);
  };
  const items = {} as Items;
  for (const name of TABLE_NAMES)
    if (name !== 'nodes') items[name] = joinEntries(name, entriesOf(name), notes);
  const form = layOut(lines, complete, notes);
  items.pipes.forEach(complete);
  items.pipes = [...form.pipes, ...items.pipes];
  items.nodes = [
    ...form.nodes,
    ...joinEntries('nodes', withoutTitles(entriesOf('nodes'), items.pipes, notes), notes),
  ];
  if (items.nodes.length === 0) {
    items.nodes = [...endsOf(items.pipes).values()];
    const first = items.nodes.slice(0, 1).map((node) => node.cell('id'));
    if (first.length > 0)
      notes.assume(
        first,
        '節点の表がないため、管路の始点・終点を節点としました。',
        'With no table of nodes, the ends of the pipes are the nodes.',
      );
  }
  return items;
}

/** Puts rows into a design, checks their values, and adds all that the reader noted. */
export function finishDesign(design: Design, conditions: Item, items: Partial<Items>, notes: Notes): Design {
  design.conditions = conditions.toRow(CONDITIONS);
  for (const name of TABLE_NAMES) {
    for (const item of items[name] ?? []) rowsOf(design, name).push(item.toRow(TABLES[name]));
  }
  for (const problem of validateDesign(design).problems) notes.problem(problem);
  doubtUnusual([design.conditions], CONDITIONS, notes);
  for (const name of TABLE_NAMES) doubtUnusual(rowsOf(design, name), TABLES[name], notes);
  return { ...design, ...notes.lists() };
}

export function assembleDesign(surveys: SheetSurvey[], context: Context): Design {
  const { notes } = context;
  const entries = surveys.flatMap((survey) => survey.entries);
  const labels = surveys.flatMap((survey) => survey.labels);
  const lines = sortLines(
    entries.filter(({ block }) => block.kind === 'stations'),
    labels,
    notes,
  );
  const items = itemsOf(entries, lines, labels, context);
  if (items.pipes.length === 0) {
    throw surveys.some(({ blocks }) => blocks.some(({ kind }) => kind === 'pipes' || kind === 'stations'))
      ? refusal(
          '管路の表に、番号のある行がありません。管路を記入してください。',
          'The table of pipes has no row with an id. Enter the pipes.',
        )
      : refusal(
          '管路の表も測点の表も見つかりません。「管路番号」または「測点」を含む見出しの行が必要です。',
          'The workbook has no table of pipes or stations. It needs a header row with "Pipe ID" or "Station".',
        );
  }
  resolveReferences(items);
  for (const node of items.nodes) deriveCentreLevel(node, notes);
  if (lines.length === 0) inferSources(items, notes);
  const design = emptyDesign(langOf(surveys));
  if (lines.length > 0) design.layout = 'stations';
  return finishDesign(design, conditionsOf(placeStaticLevels(lines, labels), notes), items, notes);
}
