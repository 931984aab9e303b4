import { type Column, CONDITIONS, type Draft, headerOf, type Lang, type Table } from '@pipeaudit/design';
import { type Design, TABLE_NAMES, type TableName, TABLES } from '@pipeaudit/design';
import { readDesign, writeDraft } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';
import { type Values } from './failing';

/** One filled cell of a draft. */
export interface Input {
  table: TableName | 'conditions';
  row: number;
  column: Column;
  value: string | number;
}

const tableOf = (name: Input['table']): Table => (name === 'conditions' ? CONDITIONS : TABLES[name]);
const rowsIn = (draft: Draft, table: Input['table']): Values[] =>
  table === 'conditions' ? [draft.conditions!] : draft[table]!;

export const nameOf = ({ table, column }: Input): string => `${table}.${column.key}`;

export function inputsOf(draft: Draft): Input[] {
  return (['conditions', ...TABLE_NAMES] as const).flatMap((table) =>
    rowsIn(draft, table).flatMap((values, row) =>
      Object.entries(values).map(([key, value]) => ({
        table,
        row,
        column: tableOf(table).columns.get(key)!,
        value,
      })),
    ),
  );
}

export function withValue(draft: Draft, { table, row, column }: Input, value?: string | number): Draft {
  const rows = rowsIn(draft, table).map((values, i) =>
    i === row ? { ...values, [column.key]: value } : values,
  );
  return { ...draft, [table]: table === 'conditions' ? rows[0] : rows };
}

/** The draft as it is read from a workbook: as written, and with the input's header changed to a word of no meaning. */
export async function withHeaderRenamed(
  draft: Draft,
  { table, column }: Input,
  lang: Lang,
): Promise<{ written: Design; renamed: Design }> {
  const bytes = await writeDraft(draft, lang);
  const workbook = await new Workbook().xlsx.load(bytes as any);
  const header = headerOf(column, lang);
  const sheet = workbook.getWorksheet(tableOf(table).label[lang])!;
  (table === 'conditions' ? sheet.getColumn(1) : sheet.getRow(1)).eachCell((cell) => {
    if (cell.value === header)
      cell.value = header.replace(column.label[lang], { ja: 'ほげ', en: 'Whatsit' }[lang]);
  });
  return {
    written: await readDesign(bytes),
    renamed: await readDesign(Buffer.from(await workbook.xlsx.writeBuffer())),
  };
}

export function withPipeReversed(draft: Draft, index: number): Draft {
  const pipes = draft.pipes!.map((pipe, i) =>
    i === index ? { ...pipe, from: pipe.to, to: pipe.from } : pipe,
  );
  return { ...draft, pipes };
}

/** What each half of a pipe has half of. */
const HALVED = ['length', 'distance', 'lossCoefficient', 'frictionLoss', 'otherLoss', 'headLoss'];

/** With a node in the middle of a pipe, on the straight line between its ends. */
export function withPipeSplit(draft: Draft, index: number): Draft {
  const pipe: Values = draft.pipes![index];
  const [middle, second] = [`${pipe.id}-middle`, `${pipe.id}-second`];
  const [from, to] = [pipe.from, pipe.to].map((end): Values => draft.nodes!.find(({ id }) => id === end)!);
  const mean = (key: string) => (key in from && key in to ? (from[key] + to[key]) / 2 : undefined);
  const half: Values = { ...pipe };
  for (const key of HALVED) if (key in pipe) half[key] = pipe[key] / 2;
  const halves = [
    { ...half, to: middle },
    { ...half, id: second, from: middle },
  ] as NonNullable<Draft['pipes']>;
  const atFarEnd = (fitting: Values, key: string) =>
    fitting[key] === pipe.id && fitting.node === pipe.to ? second : fitting[key];
  return {
    ...draft,
    nodes: [
      ...draft.nodes!,
      { id: middle, groundLevel: mean('groundLevel'), centreLevel: mean('centreLevel') },
    ],
    pipes: draft.pipes!.toSpliced(index, 1, ...halves),
    fittings: draft.fittings!.flatMap((one) => {
      const placed = { ...one, pipe: atFarEnd(one, 'pipe'), branchPipe: atFarEnd(one, 'branchPipe') };
      // One that names no node may be anywhere along its pipe, so each half gets it.
      return one.pipe === pipe.id && !one.node
        ? [one, { ...one, id: `${one.id}-second`, pipe: second }]
        : placed;
    }),
    soilLayers: draft.soilLayers!.flatMap((one) =>
      one.pipe === pipe.id ? [one, { ...one, pipe: second }] : one,
    ),
  };
}

/** Every table in the order of these ranks. Soil layers and logs are listed from the top down, so their order is an input. */
export function withRowsReordered(draft: Draft, ranks: readonly number[]): Draft {
  const tables = TABLE_NAMES.filter((name) => name !== 'soilLayers' && name !== 'borings').map((name) => [
    name,
    rowsIn(draft, name)
      .map((row, i) => ({ row, rank: ranks[i % ranks.length] }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ row }) => row),
  ]);
  return { ...draft, ...Object.fromEntries(tables) };
}
