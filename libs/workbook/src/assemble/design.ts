import {
  CONDITIONS,
  type Design,
  emptyDesign,
  type Lang,
  rowsOf,
  TABLE_NAMES,
  TABLES,
  validateDesign,
} from '@pipeaudit/design';
import { shown } from '../bytes/grid';
import { refusal, type UnreadableError } from '../errors';
import { isResult } from '../layout/choose-kind';
import { type Entry, readingIn } from '../layout/entry';
import { type Context, isGiven } from '../layout/field';
import { type Label } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { type Notes } from '../notes';
import { applySupplied } from '../teaching/supplied';
import { isJapanese } from '../words/fold';
import { SPECIAL } from '../words/vocabulary';
import { applyAssumed } from './assumed';
import { findBranches } from './branches';
import { fitLossFactor, fitStaticLevel, reportResets } from './fitted';
import { Item } from './item';
import { itemsOf } from './items';
import { sortLines, type StationLine } from './lines';
import { type Items } from './nodes';
import { conditionsInWords, rowsInWords } from './phrases';
import { doubtUnusual } from './plausible';
import { linkSewers } from './sewers';
import { isPumped, settlePumped } from './sources';
import { type Form } from './stations';
import { attachStations, nameSubjects, otherCases } from './subjects';
import { markUnread } from './unread';
import { settleDemandConditions } from './water-uses';
import { workingsOf } from './workings';

function langOf(surveys: SheetSurvey[]): Lang {
  const headers = surveys.flatMap(({ blocks }) => blocks.flatMap(({ fields }) => [...fields.values()]));
  return headers.filter(({ place }) => isJapanese(place.typed)).length * 2 >=
    headers.filter(({ place }) => /[^\0-~]|\w{4}/.test(place.typed)).length
    ? 'ja'
    : 'en';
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

function refusalOf(surveys: SheetSurvey[]): UnreadableError {
  return surveys.some(({ blocks }) => blocks.some(({ kind }) => kind === 'pipes' || kind === 'stations'))
    ? refusal(
        '管路の表に、番号のある行がありません。管路を記入してください。',
        'The table of pipes has no row with an id. Enter the pipes.',
      )
    : refusal(
        '管路の表も測点の表も見つかりません。検算できる計算もありません。「管路番号」「区間」「測点」などを含む見出しの行が必要です。',
        'The workbook has no table of pipes or stations, and no calculation that can be audited. It needs a header row with "Pipe ID", "Section" or "Station".',
      );
}

function formOf(entries: Entry[], surveys: SheetSurvey[], notes: Notes): Form {
  const labels = surveys.flatMap((survey) => survey.labels);
  const lines = sortLines(
    entries.filter(({ block }) => block.kind === 'stations'),
    labels,
    notes,
  );
  const textsOn = new Map(surveys.map(({ name, texts }) => [name, texts]));
  const titlesOf = ({ sheet, row }: StationLine): string[] => {
    const above = lines.findLast((other) => other.sheet === sheet && other.row < row)?.row ?? 0;
    return textsOn
      .get(sheet)!
      .filter((cell) => cell.row > above && cell.row < row)
      .map(({ value }) => shown(value));
  };
  return { lines, labels, joins: lines.length > 1 ? findBranches(lines, titlesOf) : new Map() };
}

export function assembleDesign(surveys: SheetSurvey[], context: Context): Design {
  const { notes } = context;
  const all = surveys.flatMap((survey) => survey.entries);
  nameSubjects(all, context);
  attachStations(all, context);
  linkSewers(all, context);
  const others = otherCases(all, context);
  const entries = all.filter((entry) => !others.has(entry));
  const form = formOf(entries, surveys, notes);
  const items = itemsOf(entries, form, context);
  const conditions = conditionsOf(placeStaticLevels(form.lines, form.labels), notes);
  conditionsInWords(
    surveys,
    conditions,
    items.pipes.some((pipe) => pipe.has('otherLoss')),
    notes,
  );
  rowsInWords(surveys, items.pipes, items.fittings, notes);
  const workings = workingsOf(all, surveys, form.labels, conditions, context);
  const isAuditable = workings.some(({ records }) =>
    records.some(({ values }) => values.some(({ key }) => isResult(key))),
  );
  if (items.pipes.length + items.borings.length + items.seismicResults.length === 0 && !isAuditable)
    throw refusalOf(surveys);
  reportResets(workings, notes);
  fitLossFactor(workings, conditions, items.pipes, notes);
  fitStaticLevel(workings, conditions, notes);
  if (isPumped(all, conditions)) settlePumped(items, conditions, notes);
  markUnread(
    entries,
    conditions,
    items.pipes,
    new Set(form.labels.map(({ reading }) => reading.cell)),
    context,
  );
  settleDemandConditions(surveys, conditions, context);
  const design = emptyDesign(langOf(surveys));
  applySupplied(conditions, items.pipes, design.lang, context);
  applyAssumed(conditions, items.pipes, context);
  // A pressure that is printed beside a level is the pressure there.
  const isAtEnd = (entry: Entry): boolean =>
    entry.subject?.from !== undefined &&
    readingIn(entry, 'hammer') !== undefined &&
    !readingIn(entry, 'startCentre') &&
    (readingIn(entry, 'centreLevel') ?? readingIn(entry, 'groundLevel')) !== undefined;
  if (form.lines.length > 0 || entries.some(isAtEnd)) design.layout = 'stations';
  if (workings.length > 0) design.workings = workings;
  return finishDesign(design, conditions, items, notes);
}
