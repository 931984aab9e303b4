import { grouped, text } from '@pipeaudit/design';
import { addressOf, type Cell, ownCells, type Sheet, shown, tabName } from '../bytes/grid';
import { isMarkedList } from '../bytes/own-report';
import { nameColumns } from '../naming/columns';
import { noteCorrection } from '../teaching/noted';
import { IGNORE } from '../words/lexicon';
import { tableOf } from '../words/vocabulary';
import { isGuideSheet } from '../write/sheet-style';
import { findAcross } from './across';
import { type Block } from './block';
import { takeLogTitles } from './boring-log';
import { requiredIn } from './choose-kind';
import { type Entry, readEntries } from './entry';
import { listStruck, withoutHidden } from './excluded';
import { type Context, isGiven } from './field';
import { headerOf, type Label, labelsOf } from './labels';
import { splitPrintout } from './printout';
import { findProse } from './prose';
import { gatherReaches } from './reaches';
import { findRows } from './rows';
import { dropSeismicAllowances, reportSeismicBreaches, seismicLines } from './seismic-prose';
import { findStatements, type Statement } from './statements';
import { findBlocks } from './tables';
import { releaseTicked } from './ticked';

/** All that was found on one sheet. */
export interface SheetSurvey {
  name: string;
  /** Its name without that of its file. */
  tab: string;
  /** Why the sheet was not read. */
  skipped?: 'empty' | 'guide' | 'findings' | 'mapping' | 'hidden' | 'unknown';
  blocks: Block[];
  entries: Entry[];
  labels: Label[];
  /** All its labels with their values, read or not. */
  statements: Statement[];
  /** Its titles and notes: the text that stands outside its tables. */
  texts: Cell[];
}

/** The most texts that are kept as titles and notes. A sheet with more is a written report. */
const MOST_TEXTS = 500;

const nothing = (sheet: Sheet, skipped: SheetSurvey['skipped']): SheetSurvey => ({
  name: sheet.name,
  tab: tabName(sheet),
  texts: [],
  skipped,
  blocks: [],
  entries: [],
  labels: [],
  statements: [],
});

const copyOf = (sheet: Sheet): Sheet => ({
  ...sheet,
  lines: sheet.lines.map((line) => ({ ...line, cells: new Map(line.cells) })),
});

/** The tables whose records are rows. */
function findTables(sheet: Sheet, context: Context): { blocks: Block[]; entries: Entry[] } {
  const { notes } = context;
  const [blocks, entries]: [Block[], Entry[]] = [[], []];
  for (const found of findBlocks(sheet, context)) {
    const above = entries.findLast(({ bare }) => !bare);
    const rows = withoutHidden(
      findRows(found, context, above?.block.kind === found.kind ? above : undefined),
      found,
      notes,
    );
    for (const [block, own] of splitPrintout(found, gatherReaches(rows, found, notes), context)) {
      blocks.push(block);
      for (const entry of own) entries.push(entry);
    }
  }
  return { blocks, entries };
}

/** Each finder takes its cells off the sheet, and leaves the rest to the next. */
function read(sheet: Sheet, context: Context): SheetSurvey {
  const { name, lines } = sheet;
  const { lexicon } = context;
  listStruck(sheet, context.notes);
  const seismic = seismicLines(sheet);
  const across = findAcross(sheet, context).flat();
  const tables = findTables(sheet, context);
  takeLogTitles(sheet, tables.blocks);
  reportSeismicBreaches(seismic, tables.entries, name, context.notes);
  dropSeismicAllowances(sheet, context.notes);
  const statements = findStatements(lines, lexicon);
  context.teacher?.labels(
    statements,
    [...tables.blocks, ...across.map(({ block }) => block)],
    sheet,
    lexicon,
  );
  const isList = context.kindOf(sheet) === 'conditions';
  const hasTables = across.length + tables.entries.length > 0;
  const prose = findProse(statements, sheet, !isList && !hasTables, context);
  const others = [...across, ...prose];
  // A value in a prose calculation applies to that calculation only, unless it is a condition of the whole design.
  const isOwn = prose.length > 0 && !hasTables && !isList;
  const isCondition = (statement: Statement): boolean =>
    headerOf(statement, lexicon).header.meanings.conditions?.table === 'conditions';
  return {
    name,
    tab: tabName(sheet),
    blocks: [...tables.blocks, ...new Set(others.map(({ block }) => block))],
    entries: [...tables.entries, ...others],
    labels: labelsOf(isOwn ? statements.filter(isCondition) : statements, name, isList, context),
    statements,
    texts: lines
      .flatMap(ownCells)
      .filter(({ value, struck }) => typeof value === 'string' && !struck)
      .slice(0, MOST_TEXTS),
  };
}

/**
 * Reports a sheet that is named like a table and has rows, but no readable header. Otherwise nobody would know that
 * it was skipped.
 */
function reportHeadless(sheet: Sheet, cell: string, context: Context): void {
  const kind = context.kindOf(sheet);
  if (!kind || kind === IGNORE || kind === 'conditions' || kind === 'stations' || sheet.lines.length < 2)
    return;
  const { label } = tableOf(kind);
  const ids = requiredIn(kind).map((column) => column.label);
  context.notes.problem({
    kind: 'unclear',
    cells: [cell],
    cause: text(
      `シート「${sheet.name}」に${label.ja}の表の見出しが見つかりません。`,
      `The sheet "${sheet.name}" has no header of a table of ${label.en}.`,
    ),
    remedy: text(
      `見出しの行に「${ids.map(({ ja }) => ja).join('」「')}」を設けてください。`,
      `Give it a header row with ${ids.map(({ en }) => `"${en}"`).join(' and ')}.`,
    ),
    lostRowOf: kind,
  });
}

/** What a sheet supplies, as kinds of table and keys of conditions. */
function suppliesOf({ entries, labels }: SheetSurvey): string[] {
  const kinds = new Set<string>(entries.map(({ block }) => block.kind));
  if (kinds.has('stations')) kinds.add('nodes').add('pipes');
  return [
    ...kinds,
    ...labels.filter(({ reading, listed }) => listed && isGiven(reading)).map(() => 'conditions'),
  ];
}

function surveySheet(sheet: Sheet, context: Context, supplied: ReadonlySet<string>): SheetSurvey {
  const { notes } = context;
  const first = sheet.lines.length > 0 ? ownCells(sheet.lines[0]) : [];
  if (first.length === 0) return nothing(sheet, 'empty');
  if (isMarkedList(sheet)) return nothing(sheet, 'findings');
  if (
    isGuideSheet(
      tabName(sheet),
      sheet.hidden,
      first.map(({ value }) => shown(value)),
    )
  )
    return nothing(sheet, 'guide');
  const cell = addressOf(sheet.name, first[0]);
  const passOver = (reason: SheetSurvey['skipped']): SheetSurvey => {
    notes.ignore(cell, sheet.name);
    return nothing(sheet, reason);
  };
  const correction = context.correctionOf(sheet);
  noteCorrection(correction, cell, notes);
  if (context.kindOf(sheet) === IGNORE) return passOver('mapping');
  // A trial reading discards its notes. So a sheet that is not part of the design adds nothing to the report.
  const trial = (): SheetSurvey => read(copyOf(sheet), context.trial());
  if (sheet.hidden && !correction) {
    const supplies = suppliesOf(trial());
    if (supplies.length === 0) return passOver('hidden');
    if (supplies.every((kind) => supplied.has(kind))) {
      notes.assume(
        [cell],
        '非表示のシートは、表示中のシートに同じ種類の表があるため読みませんでした。',
        'A hidden sheet was not read, since a visible sheet holds the same kind of table.',
      );
      return passOver('hidden');
    }
    notes.assume(
      [cell],
      '非表示のシートも、ほかにない表を含むため読みました。',
      'A hidden sheet was read, since no visible sheet holds its kind of table.',
    );
  }
  const mark = notes.mark();
  const survey = read(sheet, context);
  if (survey.blocks.length === 0) reportHeadless(sheet, cell, context);
  if (survey.blocks.length > 0 || survey.labels.length > 0) return survey;
  notes.forgetIgnoredSince(mark);
  return { ...passOver('unknown'), texts: survey.texts, statements: survey.statements };
}

function noteCorrections({ name, blocks, statements, labels }: SheetSurvey, { notes }: Context): void {
  for (const { headings, fields } of blocks)
    for (const { col, at, header } of headings)
      noteCorrection(header?.correction, addressOf(name, at), notes, fields.get(col));
  const fields = new Map(labels.map(({ statement, field }) => [statement, field]));
  for (const statement of statements)
    noteCorrection(
      statement.taught?.correction,
      addressOf(name, statement.cell),
      notes,
      fields.get(statement),
    );
}

/** Finds and names the records and the labelled values of every sheet. It uses up the sheets' cells. */
export function surveySheets(sheets: Sheet[], context: Context): SheetSurvey[] {
  const surveys = new Map<Sheet, SheetSurvey>();
  for (const sheet of sheets) if (!sheet.hidden) surveys.set(sheet, surveySheet(sheet, context, new Set()));
  const supplied = new Set([...surveys.values()].flatMap(suppliesOf));
  const all = sheets.map((sheet) => surveys.get(sheet) ?? surveySheet(sheet, context, supplied));
  const byBlock = grouped(
    all.flatMap(({ entries }) => entries),
    ({ block }) => block,
  );
  for (const [block, entries] of byBlock) releaseTicked(block, entries);
  nameColumns(
    byBlock,
    all.flatMap(({ labels }) => labels),
    context,
  );
  for (const entries of byBlock.values()) readEntries(entries, context.notes);
  for (const { sheet, headings, fields } of all.flatMap(({ blocks }) => blocks))
    for (const { col, at, typed } of headings)
      if (!fields.has(col) && typed) context.notes.ignore(addressOf(sheet, at), typed);
  if (context.teacher) for (const survey of all) noteCorrections(survey, context);
  context.notes.sortIgnored(all.map(({ name }) => name));
  return all;
}
