import { columnLetters, type Correction, grouped, type Spot, type Text } from '@pipeaudit/design';
import { addressOf, type Cell, type Sheet, shown } from '../bytes/grid';
import { isBlank } from '../cells/reading';
import { type Block } from '../layout/block';
import { type Context, type Field, type Recognition } from '../layout/field';
import { type Heading } from '../layout/headings';
import { type SheetSurvey } from '../layout/survey';
import { excerpt } from '../words/fold';
import { type Header } from '../words/header';
import { kindLabel, meaningOf } from './meanings';
import { layoutOf } from './spots';
import { findUnreadTables, type UnreadTable } from './unread-tables';

/** A column or a labelled value, and what it was read as. Without a meaning, it was not read. */
export interface ColumnReading {
  cell: string;
  header: string;
  repeat: number;
  samples: string[];
  meaning?: string;
  label?: Text;
  unit?: string;
  /** The units that its header prints. */
  printedUnits: string[];
  by?: Recognition | 'mapping-file';
  correction?: Correction;
}

/** A table, a calculation in prose, or the labelled values of a sheet. */
export interface PartReading extends Pick<Spot, 'of' | 'headers'> {
  /** Absent for a table that was not understood. */
  kind?: Block['kind'] | 'conditions';
  label?: Text;
  layout: Block['layout'] | 'labels';
  range?: string;
  records: number;
  columns: ColumnReading[];
}

export interface SheetReading {
  name: string;
  spot: Spot;
  skipped?: SheetSurvey['skipped'];
  correction?: Correction;
  parts: PartReading[];
}

const SAMPLES = 3;
/** The most unread labels that are shown for one sheet. */
const MOST_LABELS = 200;

function samplesOf(cells: Iterable<Cell | undefined>): string[] {
  const samples = new Set<string>();
  for (const cell of cells) {
    if (samples.size === SAMPLES) break;
    if (!cell || isBlank(cell) || cell.struck) continue;
    const { value } = cell;
    samples.add(excerpt(shown(typeof value === 'number' ? Number(value.toPrecision(7)) : value)));
  }
  return [...samples];
}

function columnOf(
  { cell, spot, taught, cells }: { cell: string; spot: Spot; taught?: Header; cells: (Cell | undefined)[] },
  field: Field | undefined,
  { lexicon }: Context,
): ColumnReading {
  const { units } = lexicon.anyHeader(spot.header.replaceAll('\n', ' '));
  const isByFile = taught?.isTaught === true && !taught.correction;
  return {
    cell,
    header: spot.header,
    repeat: spot.repeat,
    samples: samplesOf(cells),
    meaning: field && meaningOf(field.column)?.id,
    label: field?.column.label,
    unit: field?.unit?.name ?? field?.column.unit,
    printedUnits: units.filter(({ sure }) => sure).map(({ measure }) => measure.name),
    by: isByFile ? 'mapping-file' : field?.by,
    correction: taught?.correction,
  };
}

function columnsOf(
  sheet: string,
  headings: readonly Heading[],
  rows: readonly { cells: Map<number, Cell> }[],
  context: Context,
  fields?: Map<number, Field>,
): ColumnReading[] {
  const first = rows.slice(0, 50);
  return headings.flatMap(({ col, at, spot, header }) => {
    if (!spot?.header) return [];
    const cells = first.map((row) => row.cells.get(col));
    return columnOf({ cell: addressOf(sheet, at), spot, taught: header, cells }, fields?.get(col), context);
  });
}

const rangeOf = (left: number, top: number, right: number, bottom: number): string =>
  `${columnLetters(left - 1)}${top}:${columnLetters(right - 1)}${bottom}`;

/** A table that is printed over several pages is shown once. */
function readTables({ name, blocks, entries }: SheetSurvey, context: Context): PartReading[] {
  const rowsIn = grouped(entries, ({ block }) => block);
  const alike = grouped(
    blocks.filter(({ headings }) => headings.some(({ spot }) => spot)),
    ({ kind, headings }) => JSON.stringify([kind, headings.map(({ spot }) => spot?.header)]),
  );
  return [...alike.values()].map((pages) => {
    const block = pages.find((page) => rowsIn.has(page)) ?? pages[0];
    const { kind, layout, left, right, row, headings, fields } = block;
    const rows = pages.flatMap((page) => rowsIn.get(page) ?? []);
    const { of, headers } = headings.find(({ spot }) => spot)!.spot!;
    const bottom = layout === 'rows' ? (rows.at(-1)?.row ?? row) : pages.at(-1)!.headings.at(-1)!.at.row;
    return {
      ...{ of, headers, kind, layout, label: kindLabel(kind), records: rows.length },
      range: rangeOf(left, row, right, bottom),
      columns: columnsOf(name, headings, rows, context, fields),
    };
  });
}

function unreadTables(tables: UnreadTable[], { name, lines }: Sheet, context: Context): PartReading[] {
  const alike = grouped(tables, ({ band }) => layoutOf(band.headings[0].spot!));
  return [...alike.values()].map((pages) => {
    const [{ band, left, right }] = pages;
    const rows = pages.flatMap(({ body }) => body);
    return {
      ...{ of: 'column', headers: band.headings[0].spot!.headers, layout: 'rows', records: rows.length },
      range: rangeOf(left, lines[band.first].row, right, rows.at(-1)!.row),
      columns: columnsOf(name, band.headings, rows, context),
    };
  });
}

function labelledValues(
  survey: SheetSurvey,
  isInTable: (cell: Cell) => boolean,
  context: Context,
): PartReading[] {
  const fields = new Map(survey.labels.map(({ statement, field }) => [statement, field]));
  let unread = 0;
  const listed = survey.statements.filter(
    (one) =>
      one.spot &&
      (fields.has(one) ||
        (!one.isWorked && (one.taught ?? (!isInTable(one.cell) && unread++ < MOST_LABELS)))),
  );
  if (listed.length === 0) return [];
  const columns = listed.map((one) => {
    const { spot, taught, value, beside } = one;
    const place = { cell: addressOf(survey.name, one.cell), spot: spot!, taught, cells: [value ?? beside] };
    return columnOf(place, fields.get(one), context);
  });
  const { headers } = listed[0].spot!;
  return [{ of: 'label', headers, kind: 'conditions', layout: 'labels', records: 1, columns }];
}

/** What a sheet was read as. `sheet` holds the cells that the reading left. */
export function sheetReadingOf(sheet: Sheet, survey: SheetSurvey, context: Context): SheetReading {
  const { name, skipped, labels, blocks } = survey;
  const about = { name, skipped, ...context.teacher!.sheet(sheet, context.lexicon) };
  if (skipped === 'empty' || skipped === 'guide' || skipped === 'findings') return { ...about, parts: [] };
  const read = new Set(labels.map(({ row }) => row));
  const isProse = blocks.some(({ layout }) => layout === 'lines');
  const unread = isProse ? [] : findUnreadTables(sheet, (row) => read.has(row), context);
  const isInTable = ({ row, col }: Cell): boolean =>
    unread.some(
      ({ band, body, left, right }) =>
        col >= left && col <= right && row >= sheet.lines[band.first].row && row <= body.at(-1)!.row,
    );
  return {
    ...about,
    parts: [
      ...readTables(survey, context),
      ...unreadTables(unread, sheet, context),
      ...labelledValues(survey, isInTable, context),
    ],
  };
}
