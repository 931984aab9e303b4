import { columnLetters, type Design, type Lang, TABLE_NAMES, type Text } from '@pipeaudit/design';
import { assembleDesign } from './assemble/design';
import { addressOf } from './bytes/grid';
import { readSheets } from './bytes/sheets';
import { UnreadableError } from './errors';
import { calculateSheets } from './formulas';
import { designOfInp, READ_SECTIONS } from './inp/design';
import { type InpFile, parseInp } from './inp/file';
import { type Block } from './layout/block';
import { Context, type Field, isGiven, type Recognition } from './layout/field';
import { type SheetSurvey, surveySheets } from './layout/survey';
import { type ReadOptions } from './read-design';
import { kindLabel } from './teaching/meanings';
import { excerpt } from './words/fold';
import { Lexicon } from './words/lexicon';
import { tableOf } from './words/vocabulary';

/** A header or a label. Without a key, it was not used. */
export interface InspectedColumn {
  cell: string;
  header: string;
  key?: string;
  label?: Text;
  unit?: string;
  /** What it was recognised by. `position`: it is the first column of text, and serves as the id. */
  by?: Recognition;
}

export interface InspectedSheet {
  name: string;
  skipped?: SheetSurvey['skipped'];
  tables: {
    kind: string;
    layout: Block['layout'];
    label: Text;
    range: string;
    rows: number;
    columns: InspectedColumn[];
  }[];
  labels: (InspectedColumn & { value: string })[];
}

/** How a file was understood, as plain data. */
export interface Inspection extends Pick<Design, 'problems' | 'ignored' | 'assumptions' | 'excluded'> {
  sheets: InspectedSheet[];
  /** In place of sheets, the sections of an EPANET file that were read. */
  sections?: { name: string; lines: number }[];
  /** What the design came to, or why there is none. */
  design?: { lang: Lang; layout: Design['layout']; rows: { table: string; label: Text; count: number }[] };
  error?: Text;
}

function columnOf({ column, place, unit, by }: Field): InspectedColumn {
  const { key, label } = column;
  return { cell: place.cell, header: excerpt(place.typed), key, label, unit: unit?.name ?? column.unit, by };
}

function sheetOf({ name, skipped, blocks, entries, labels }: SheetSurvey): InspectedSheet {
  const rowsIn = new Map(blocks.map((block) => [block, [] as number[]]));
  for (const { block, row } of entries) rowsIn.get(block)!.push(row);
  const tables = [...rowsIn].map(([{ kind, layout, row, left, right, headings, fields }, rows]) => ({
    kind,
    layout,
    label: kindLabel(kind),
    range: `${columnLetters(left - 1)}${row}:${columnLetters(right - 1)}${layout === 'rows' ? (rows.at(-1) ?? row) : headings.at(-1)!.at.row}`,
    rows: rows.length,
    columns: headings.map((heading) => {
      const field = fields.get(heading.col);
      return field ? columnOf(field) : { cell: addressOf(name, heading.at), header: excerpt(heading.typed) };
    }),
  }));
  const given = labels.filter(({ reading }) => isGiven(reading));
  return {
    name,
    skipped,
    tables,
    labels: given.map(({ field, typed }) => ({ ...columnOf(field), value: excerpt(typed) })),
  };
}

function sectionsOf(inp: InpFile): Inspection['sections'] {
  return [...inp]
    .filter(([name]) => READ_SECTIONS.has(name))
    .map(([name, { length }]) => ({ name, lines: length }));
}

function summaryOf(design: Design): Omit<Inspection, 'sheets'> {
  const { lang, layout, problems, ignored, assumptions, excluded } = design;
  const rows = TABLE_NAMES.map((table) => ({
    table,
    label: tableOf(table).label,
    count: design[table].length,
  }));
  return {
    design: { lang, layout, rows: rows.filter(({ count }) => count > 0) },
    problems,
    ignored,
    assumptions,
    excluded,
  };
}

/** A workbook that holds no design is still shown, with the reason. One that cannot be opened throws. */
export async function inspectWorkbook(
  bytes: Uint8Array,
  { fileName, mapping }: Omit<ReadOptions, 'teaching'> = {},
): Promise<Inspection> {
  const inp = parseInp(bytes);
  if (inp) return { sheets: [], sections: sectionsOf(inp), ...summaryOf(designOfInp(inp)) };
  const context = new Context(new Lexicon(mapping));
  const grids = await readSheets(bytes, fileName);
  calculateSheets(grids);
  const surveys = surveySheets(grids, context);
  const sheets = surveys.map(sheetOf);
  try {
    return { sheets, ...summaryOf(assembleDesign(surveys, context)) };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    return { sheets, error: error.reason, ...context.notes.lists() };
  }
}
