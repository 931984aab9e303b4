import { grouped, type TableName, TABLES } from '@pipeaudit/design';
import { addressOf } from '../bytes/grid';
import { splitRange } from '../cells/range';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { type Context, Field, isGiven, type Reading } from '../layout/field';
import { headersOf } from '../naming/columns';
import { foldId } from '../words/fold';
import { idIn, laysOut, namesPipes } from './join';

/** Gives a record a value that the reader worked out. It comes before any that a column gives. */
export function supply(
  entry: Entry,
  table: TableName,
  key: string,
  reading: Reading,
  context: Context,
): void {
  const target = { table, column: TABLES[table].columns.get(key)! };
  const field = new Field(
    target,
    { meanings: {}, units: [], remarks: [] },
    { cell: reading.cell, typed: '' },
    context,
  );
  entry.readings = [[field, reading], ...entry.readings.filter(([{ column }]) => column.key !== key)];
}

/** A record's first cell, by which one with no id is pointed at. */
const firstCell = ({ block, cells, row }: Entry): string =>
  addressOf(block.sheet, [...cells.values()][0] ?? { row, col: block.left });

/** Whether ends parted at a hyphen make a network. Otherwise P-1 and 1-2 are names. */
function chainsAtHyphens(entries: readonly Entry[]): boolean {
  const ends = entries.map((entry) => splitRange(idIn(entry, 'section'), true));
  const tos = new Set(ends.map((pair) => pair?.[1]));
  return (
    ends.every(Boolean) &&
    tos.size * 2 > ends.length &&
    2 * ends.filter((pair) => tos.has(pair![0])).length >= ends.length
  );
}

/** The two ends of what a record stands for, where it names them. */
export function stretchOf(entry: Entry, atHyphen = false): [string, string] | undefined {
  const [from, to] = [idIn(entry, 'from'), idIn(entry, 'to')];
  if (from && to) return [from, to];
  for (const key of ['section', 'station', 'id']) {
    const ends = splitRange(String(readingIn(entry, key)?.value ?? ''), atHyphen && key === 'section');
    if (ends) return ends;
  }
  return undefined;
}

function nameEach(entries: readonly Entry[], context: Context): void {
  const { block } = entries[0];
  const atHyphen = chainsAtHyphens(entries);
  const table = block.kind as TableName;
  const isSerial = !laysOut(entries[0]) && !namesPipes(block);
  // A few stretches among named parts, such as a pump's own pipes, make no network.
  const isLaidOut = 3 * entries.filter((entry) => stretchOf(entry, atHyphen)).length > 2 * entries.length;
  const ids = grouped(entries, (entry) => idIn(entry, 'id'));
  entries.forEach((entry, at) => {
    const section = readingIn(entry, 'section') ?? readingIn(entry, 'id');
    const ends =
      table === 'pipes' && isLaidOut && !readingIn(entry, 'from') ? stretchOf(entry, atHyphen) : undefined;
    if (ends && section) {
      ends.forEach((value, end) =>
        supply(entry, table, end === 0 ? 'from' : 'to', { cell: section.cell, value }, context),
      );
    }
    const id = readingIn(entry, 'id');
    const hasEnds = isGiven(readingIn(entry, 'from')) && isGiven(readingIn(entry, 'to'));
    if (id && !block.discipline) return;
    // A row's number tells it from its neighbours, but not from the rows of another table.
    const isWeak =
      !isGiven(id) ||
      (isSerial && table === 'pipes' && /^\d+$/.test(String(id.value))) ||
      (!hasEnds && table !== 'nodes' && ids.get(idIn(entry, 'id'))!.length > 1 && !entry.continued);
    if (!isWeak || table === 'nodes') return;
    const name = readingIn(entry, 'section')?.value;
    if (name === undefined && hasEnds) {
      entry.readings = entry.readings.filter(([{ column }]) => column.key !== 'id');
      return;
    }
    const place = block.layout === 'rows' ? entry.row : at + 1;
    const value = name ?? entry.title ?? `${id?.value ?? block.sheet.replace(/^\[.*?\]/, '')} (${place})`;
    supply(
      entry,
      table,
      'id',
      { cell: (name === undefined ? id : section)?.cell ?? firstCell(entry), value },
      context,
    );
  });
}

/**
 * A table of stations with no lengths and no flows, as one of pressures is, lays out no line. Unless it adds
 * columns to a station form, each of its rows is the pipe that ends there, or else a pipe of its own.
 */
export function attachStations(entries: readonly Entry[], context: Context): void {
  const isLine = (entry: Entry): boolean =>
    ['length', 'distance', 'flow', 'headLoss', 'frictionLoss'].some((key) => readingIn(entry, key));
  const ofStations = entries.filter(({ block }) => block.kind === 'stations');
  const onLines = new Set(ofStations.filter(isLine).map((entry) => idIn(entry, 'station')));
  const arriving = grouped(
    entries.filter((entry) => entry.block.kind === 'pipes' && laysOut(entry)),
    (entry) => idIn(entry, 'to'),
  );
  for (const [block, own] of grouped(ofStations, (entry) => entry.block)) {
    const isAdded = own.every((entry) => onLines.has(idIn(entry, 'station')));
    if (!block.discipline || block.discipline === 'hydraulics' || isLine(own[0]) || isAdded) continue;
    block.kind = 'pipes';
    for (const entry of own.filter((one) => isGiven(readingIn(one, 'station')))) {
      const [pipe, ...others] = arriving.get(idIn(entry, 'station')) ?? [];
      supply(entry, 'pipes', 'id', readingIn(entry, 'station')!, context);
      if (pipe && others.length === 0)
        for (const end of ['from', 'to']) supply(entry, 'pipes', end, readingIn(pipe, end)!, context);
    }
  }
}

/** Gives each record of a table of pipes or fittings its id and its ends, however the table names them. */
export function nameSubjects(entries: readonly Entry[], context: Context): void {
  for (const [block, own] of grouped(entries, (entry) => entry.block)) {
    const hasSection = [...block.fields.values()].some(({ column }) => column.key === 'section');
    if ((block.kind === 'pipes' || block.kind === 'fittings') && (block.discipline || hasSection))
      nameEach(own, context);
  }
}

/**
 * Firms print the same table again for each flow case. The design is that with the most flow, and the others are
 * only audited. Returns the records of those others.
 */
export function otherCases(entries: readonly Entry[], { notes }: Context): Set<Entry> {
  const others = new Set<Entry>();
  const blocks = [
    ...grouped(
      entries.filter(({ block }) => block.discipline === 'hydraulics' && block.layout !== 'lines'),
      ({ block }) => block,
    ).values(),
  ];
  const keyOf = (own: Entry[]): string =>
    [
      headersOf(own[0].block),
      ...own.map((entry) =>
        ['id', 'station', 'from', 'to', 'length', 'distance', 'groundLevel'].map((key) =>
          foldId(idIn(entry, key)),
        ),
      ),
    ].join();
  const flowOf = (own: Entry[]): number =>
    own.reduce((sum, entry) => sum + Math.abs(numberIn(entry, 'flow') ?? numberIn(entry, 'demand') ?? 0), 0);
  for (const cases of grouped(blocks, keyOf).values()) {
    if (new Set(cases.map(flowOf)).size < 2) continue;
    for (const own of cases.sort((a, b) => flowOf(b) - flowOf(a)).slice(1)) {
      for (const entry of own) others.add(entry);
      notes.problem({
        kind: 'doubtful',
        cells: [firstCell(own[0]), firstCell(cases[0][0])],
        cause: {
          ja: '同じ管路の表が、異なる流量で繰り返されています。基準との照査は流量が最大の表で行い、この表は検算のみ行いました。',
          en: 'The same pipes are calculated again with other flows. The standard is applied to the table with the most flow, and only the arithmetic of this one is audited.',
        },
        remedy: {
          ja: 'このケースの流速と水頭は、別途確認してください。',
          en: 'Check the velocities and the heads of this case separately.',
        },
      });
    }
  }
  return others;
}
