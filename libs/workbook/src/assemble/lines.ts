import { type Block } from '../layout/block';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { isGiven } from '../layout/field';
import { type Label } from '../layout/labels';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { SPECIAL } from '../words/vocabulary';
import { Item } from './item';
import { idIn, isUsable, signatureOf } from './join';

export interface Station {
  node: Item;
  /** The pipe that ends here. */
  pipe: Item;
  entries: Entry[];
}

/** One line (路線) of a station form, from its source to its end. */
export interface StationLine {
  name?: string;
  sheet: string;
  /** The sheet's name without that of its file. */
  tab: string;
  row: number;
  stations: Station[];
  byId: Map<string, Station>;
  /** The headers of the table that lays the line out, and of those that add columns to it. */
  tables: Set<string>;
}

/** Rows that follow each other under one header and one line name. */
interface Run {
  name?: string;
  block: Block;
  entries: Entry[];
}

const stationIn = (entry: Entry): string => idIn(entry, 'station');
const reaches = (entry: Entry): boolean =>
  ['length', 'distance'].some((key) => Boolean(readingIn(entry, key)?.value ?? readingIn(entry, key)?.bad));

function runsOf(entries: Entry[], names: Label[]): Run[] {
  const runs: Run[] = [];
  for (const entry of entries) {
    const { block, row } = entry;
    const run = runs.at(-1);
    const column = readingIn(entry, 'line');
    const label = names.findLast((other) => other.sheet === block.sheet && other.row <= row);
    const name =
      column?.value?.toString() ??
      (column && run?.block === block ? run.name : label?.reading.value?.toString());
    if (run?.block !== block || run.name !== name) runs.push({ name, block, entries: [entry] });
    else {
      const isApart =
        row > run.entries.at(-1)!.row + 2 ||
        (row > run.entries.at(-1)!.row + 1 && isGiven(readingIn(entry, 'flow')));
      const isAgain = run.entries.length > 1 && stationIn(entry) === stationIn(run.entries[0]);
      const begins =
        !reaches(entry) && !entry.continued && (isAgain || (isApart && reaches(run.entries.at(-1)!)));
      if (begins) runs.push({ name, block, entries: [entry] });
      else run.entries.push(entry);
    }
  }
  return runs;
}

function fill(station: Station, entry: Entry, notes: Notes, nodeOnly = false): void {
  const isOfNode = ([{ target, column }]: Entry['readings'][number]): boolean =>
    target.table === 'nodes' || column.key === 'remark';
  const isCalculation = entry.block.discipline !== undefined;
  station.node.putAll(entry.readings.filter(isOfNode), isCalculation, notes);
  if (!nodeOnly)
    station.pipe.putAll(
      entry.readings.filter((one) => !isOfNode(one)),
      isCalculation,
      notes,
    );
  if (!nodeOnly) station.entries.push(entry);
  station.pipe.places.push({ sheet: entry.block.sheet, row: entry.row });
}

/** A station named twice stays twice, for the rules to report. */
function extend(line: StationLine, { entries }: Run, notes: Notes): void {
  entries.forEach((entry, index) => {
    const last = line.stations.at(-1);
    // A page may begin with the last station of the page before: that row repeats the node, not the pipe.
    const isRepeat =
      last !== undefined && line.byId.get(stationIn(entry)) === last && (index === 0 || entry.continued);
    if (isRepeat) return fill(last, entry, notes, index === 0);
    const station = { node: new Item(), pipe: new Item(), entries: [] };
    line.stations.push(station);
    line.byId.set(stationIn(entry), station);
    fill(station, entry, notes);
  });
}

const mayBe = (line: StationLine, { name }: Run): boolean =>
  name === undefined || foldId(name) === foldId(line.name ?? '');

/**
 * Whether a run continues a line from its last level. This tells a line's next page from a branch on its own sheet,
 * since both may begin with a reach.
 */
function goesOnFrom({ stations, sheet }: StationLine, { entries: [first], block }: Run): boolean {
  const key = ['energyLevel', 'head'].find((level) => stations.at(-1)!.node.has(level)) ?? 'head';
  const loss = numberIn(first, 'headLoss') ?? numberIn(first, 'frictionLoss');
  const start = (numberIn(first, key) ?? NaN) + (loss ?? NaN);
  const gapAt = ({ node }: Station): number => Math.abs((node.number(key) ?? NaN) - start);
  return (
    (sheet === block.sheet && Number.isNaN(start)) ||
    !stations.some((station) => gapAt(station) < Math.min(0.011, gapAt(stations.at(-1)!)))
  );
}

/** Whether the run is the line's next page. */
function carriesOn(line: StationLine, run: Run): boolean {
  const [first] = run.entries;
  const known = line.byId.get(stationIn(first));
  const isSameTable = [...line.tables][0] === signatureOf(run.block);
  const hasLengths = readingIn(first, 'length') ?? readingIn(first, 'distance');
  return (
    isSameTable &&
    mayBe(line, run) &&
    (known
      ? known === line.stations.at(-1)
      : (reaches(first) && goesOnFrom(line, run)) || (!hasLengths && line.sheet === run.block.sheet))
  );
}

/** Whether the run gives further columns for stations that the line already has. */
function addsTo(line: StationLine, run: Run): boolean {
  const [first] = run.entries;
  const isWholeForm = ['length', 'flow'].every(
    (key) => readingIn(first, key) && line.stations[0].pipe.readings.has(key),
  );
  const signature = signatureOf(run.block);
  const isNew =
    !line.tables.has(signature) ||
    (stationIn(first) !== line.byId.keys().next().value && [...line.tables][0] !== signature);
  return (
    !isWholeForm && isNew && mayBe(line, run) && run.entries.every((entry) => line.byId.has(stationIn(entry)))
  );
}

/** Sorts the rows of station forms into lines. */
export function sortLines(entries: Entry[], labels: Label[], notes: Notes): StationLine[] {
  const names = labels.filter(({ field, reading }) => field.column === SPECIAL.line && isGiven(reading));
  const usable = entries.filter((entry) => isUsable(entry, 'pipes', notes));
  const lines: StationLine[] = [];
  for (const run of runsOf(usable, names)) {
    const { name, block } = run;
    const previous = name === undefined ? lines.at(-1) : lines.findLast((line) => mayBe(line, run));
    if (previous && carriesOn(previous, run)) {
      extend(previous, run, notes);
      continue;
    }
    const known = lines.find((line) => addsTo(line, run));
    const line = known ?? {
      name,
      sheet: block.sheet,
      tab: block.sheet.replace(/^\[.*\]/, ''),
      row: run.entries[0].row,
      stations: [],
      byId: new Map(),
      tables: new Set<string>(),
    };
    line.tables.add(signatureOf(block));
    if (known) for (const entry of run.entries) fill(known.byId.get(stationIn(entry))!, entry, notes);
    else {
      extend(line, run, notes);
      lines.push(line);
    }
  }
  return lines;
}
