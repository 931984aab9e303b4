import { text } from '@pipeaudit/design';
import { addressOf, ownCells, type Sheet, shown } from '../bytes/grid';
import { IGNORE } from '../words/lexicon';
import { tableOf } from '../words/vocabulary';
import { isGuideSheet } from '../write/sheet-style';
import { requiredIn } from './choose-kind';
import { type Context, isGiven } from './field';
import { findLabels, type Label } from './labels';
import { type Entry, readRows } from './rows';
import { type Block, findBlocks } from './tables';

/** All that was found on one sheet. */
export interface SheetSurvey {
  name: string;
  /** Why the sheet was not read. */
  skipped?: 'empty' | 'guide' | 'mapping' | 'hidden' | 'unknown';
  blocks: Block[];
  entries: Entry[];
  labels: Label[];
}

const nothing = ({ name }: Sheet, skipped: SheetSurvey['skipped']): SheetSurvey => ({
  name,
  skipped,
  blocks: [],
  entries: [],
  labels: [],
});

const copyOf = (sheet: Sheet): Sheet => ({
  ...sheet,
  lines: sheet.lines.map((line) => ({ ...line, cells: new Map(line.cells) })),
});

function read(sheet: Sheet, context: Context): SheetSurvey {
  const blocks = findBlocks(sheet, context);
  const entries: Entry[] = [];
  for (const block of blocks) {
    const above = entries.findLast(({ bare }) => !bare);
    for (const entry of readRows(block, context, above?.block.kind === block.kind ? above : undefined))
      entries.push(entry);
    for (const heading of block.headings) {
      if (!block.fields.has(heading.col)) context.notes.ignore(addressOf(sheet.name, heading), heading.typed);
    }
  }
  return { name: sheet.name, blocks, entries, labels: findLabels(sheet, context) };
}

/** A sheet that bears a table's name, with rows but no header that can be read, would be lost unseen. */
function reportHeadless(sheet: Sheet, cell: string, { lexicon, notes }: Context): void {
  const kind = lexicon.sheet(sheet.name);
  if (!kind || kind === IGNORE || kind === 'conditions' || kind === 'stations' || sheet.lines.length < 2)
    return;
  const { label } = tableOf(kind);
  const ids = requiredIn(kind).map((column) => column.label);
  notes.problem({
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
  const { lexicon, notes } = context;
  const first = sheet.lines.length > 0 ? ownCells(sheet.lines[0]) : [];
  if (first.length === 0) return nothing(sheet, 'empty');
  if (
    isGuideSheet(
      sheet.name,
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
  if (lexicon.sheet(sheet.name) === IGNORE) return passOver('mapping');
  // A trial reading keeps the notes on a sheet that turns out not to be part of the design out of the report.
  const trial = (): SheetSurvey => read(copyOf(sheet), context.trial());
  if (sheet.hidden) {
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
  return passOver('unknown');
}

/** Finds the tables and the labelled values of every sheet. It uses up the sheets' cells. */
export function surveySheets(sheets: Sheet[], context: Context): SheetSurvey[] {
  const surveys = new Map<Sheet, SheetSurvey>();
  for (const sheet of sheets) if (!sheet.hidden) surveys.set(sheet, surveySheet(sheet, context, new Set()));
  const supplied = new Set([...surveys.values()].flatMap(suppliesOf));
  return sheets.map((sheet) => surveys.get(sheet) ?? surveySheet(sheet, context, supplied));
}
