import { TABLES, text, tidy } from '@pipeaudit/design';
import { isGiven } from '../layout/field';
import { type Label } from '../layout/labels';
import { type Entry } from '../layout/rows';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { SPECIAL } from '../words/vocabulary';
import { Item } from './item';
import { idIn, isUsable, readingIn, signatureOf } from './join';

interface Station {
  node: Item;
  /** The pipe that ends here. */
  pipe: Item;
  tables: Set<string>;
}

/** One line (路線) of a station form, from its source to its end. */
export interface StationLine {
  name: string;
  named: boolean;
  stations: Map<string, Station>;
  last?: string;
  sheet: string;
  row: number;
}

/** Sorts the rows of station forms into lines. */
class LineSorter {
  readonly lines: StationLine[] = [];
  private current?: StationLine;
  private previous?: Entry;
  private name?: string;

  constructor(
    private readonly names: Label[],
    private readonly notes: Notes,
  ) {}

  add(entry: Entry): void {
    const { sheet } = entry.block;
    const id = idIn(entry, 'station');
    const line = (this.current = this.lineOf(entry, id));
    const station = line.stations.get(id) ?? {
      node: new Item(),
      pipe: new Item(),
      tables: new Set<string>(),
    };
    const isRepeated = station.tables.has(signatureOf(entry.block)) && !entry.continued;
    if (!line.stations.has(id)) line.last = id;
    line.stations.set(id, station);
    station.tables.add(signatureOf(entry.block));
    // A page may begin with the last station of the page before: that row repeats the node, not the pipe.
    const isCarried = isRepeated && this.previous?.block !== entry.block;
    for (const [{ column, target }, reading] of entry.readings) {
      if (target.table === 'nodes') station.node.put(column, reading, this.notes);
      else if (!isCarried) station.pipe.put(column, reading, this.notes);
    }
    station.pipe.places.push({ sheet, row: entry.row });
    this.previous = entry;
  }

  private nameOf(entry: Entry): string | undefined {
    const { block, row } = entry;
    const own = readingIn(entry, 'line');
    if (own) return own.value?.toString() ?? (this.previous?.block === block ? this.name : undefined);
    return this.names
      .findLast((label) => label.sheet === block.sheet && label.row <= row)
      ?.reading.value?.toString();
  }

  private lineOf(entry: Entry, id: string): StationLine {
    const { block, row } = entry;
    const { current, previous } = this;
    const name = this.nameOf(entry);
    const isSameName = name === this.name;
    this.name = name;
    const isFree = (line: StationLine): boolean =>
      line.last === id || !line.stations.get(id)?.tables.has(signatureOf(block));
    if (current && isSameName && previous?.block === block && (isFree(current) || entry.continued))
      return current;
    const isPage =
      previous?.block.sheet === block.sheet && signatureOf(previous.block) === signatureOf(block);
    if (
      current &&
      isSameName &&
      isFree(current) &&
      (isPage || current.last === id) &&
      !isStart(entry, current)
    )
      return current;
    const known = this.lines.findLast((line) =>
      name === undefined
        ? line.stations.has(id) &&
          line.last !== id &&
          isFree(line) &&
          !readingIn(entry, 'energyLevel') &&
          this.lines.length === 1
        : line.named && foldId(line.name) === foldId(name) && isFree(line),
    );
    if (known) return known;
    const line = {
      name: name ?? block.sheet,
      named: name !== undefined,
      stations: new Map(),
      sheet: block.sheet,
      row,
    };
    this.lines.push(line);
    return line;
  }
}

/** A row with a level but no length begins a line, unless it repeats the station before. */
function isStart(entry: Entry, line: StationLine): boolean {
  const length = readingIn(entry, 'length');
  return line.last !== idIn(entry, 'station') && length !== undefined && !length.value && !length.bad;
}

export function sortLines(entries: Entry[], labels: Label[], notes: Notes): StationLine[] {
  const names = labels.filter(({ field, reading }) => field.column === SPECIAL.line && isGiven(reading));
  const sorter = new LineSorter(names, notes);
  for (const entry of entries) if (isUsable(entry, 'pipes', notes)) sorter.add(entry);
  return sorter.lines;
}

function setSource(node: Item, notes: Notes): void {
  if (node.has('fixedHead')) return;
  const key = ['energyLevel', 'head'].find((level) => node.has(level));
  if (!key) return;
  node.readings.set('fixedHead', node.readings.get(key)!);
  const { ja, en } = TABLES.nodes.columns.get(key)!.label;
  notes.assume(
    [node.cell(key)],
    `路線の最初の行の${ja}を水源の水位としました。`,
    `${en} on the first row of a line was taken as the level of its source.`,
  );
}

/** What leaves at a station is what arrives less what goes on. */
function setDemands(stations: Station[], notes: Notes): void {
  stations.forEach(({ node, pipe }, index) => {
    if (index === 0 || node.has('demand')) return;
    const next: Item | undefined = stations[index + 1]?.pipe;
    const [arriving, leaving] = [pipe.number('flow'), next ? next.number('flow') : 0];
    const cell = pipe.cell('flow');
    if (arriving !== undefined && leaving !== undefined) {
      const demand = Number((arriving - leaving).toFixed(12));
      node.readings.set('demand', { cell, value: demand === 0 ? undefined : tidy(demand) });
      if (demand !== 0)
        notes.assume(
          [cell],
          '各測点の流出量は、前後の区間の流量の差としました。',
          'The demand at each station is the difference of the flows on either side.',
        );
      return;
    }
    if (stations.some((station) => station.node.number('demand') !== undefined && !station.pipe.has('flow')))
      return;
    node.readings.set('demand', { cell: cell || node.cell('id'), bad: true });
    if (pipe.has('flow')) return;
    notes.problem({
      kind: 'unclear',
      cells: [cell || stations[0].node.cell('id')],
      cause: text(
        '流量がないため、測点の流出量を求められません。',
        'With no flow, the demands at the stations are unknown.',
      ),
      remedy: text('各行に流量を記入してください。', 'Enter the flow on every row.'),
    });
  });
}

/** Turns lines into nodes and pipes. Where lines share station names, every id begins with its line's name. */
export function layOut(
  lines: StationLine[],
  complete: (pipe: Item) => void,
  notes: Notes,
): { nodes: Item[]; pipes: Item[] } {
  const ids = lines.flatMap(({ stations }) => [...stations.keys()]);
  const isShared = new Set(ids).size < ids.length;
  const [nodes, pipes]: Item[][] = [[], []];
  const uses = new Map<string, number>();
  for (const line of lines) {
    const use = (uses.get(line.name) ?? 0) + 1;
    uses.set(line.name, use);
    const prefix = isShared ? `${line.name}${use > 1 ? `(${use})` : ''}:` : '';
    const stations = [...line.stations.values()];
    stations.forEach(({ node, pipe }, index) => {
      const id = { cell: node.cell('station'), value: `${prefix}${node.value('station')}` };
      node.readings.set('id', id);
      nodes.push(node);
      if (index === 0) return;
      pipe.readings
        .set('id', id)
        .set('from', stations[index - 1].node.readings.get('id')!)
        .set('to', id);
      complete(pipe);
      pipes.push(pipe);
    });
    const [{ node: source, pipe: first }] = stations;
    setSource(source, notes);
    setDemands(stations, notes);
    const cells = [source.cell('id')];
    notes.assume(
      cells,
      '各行の管は、前の測点からその測点までの区間とし、その測点の名で呼びます。',
      'The pipe of each row runs from the station before, and bears the name of the station where it ends.',
    );
    if (isShared)
      notes.assume(
        cells,
        '測点名が路線間で重なるため、番号の前に路線名を付けました。',
        "Lines share station names, so each id begins with its line's name.",
      );
    if (first.number('length')) {
      notes.problem({
        kind: 'unclear',
        cells: [first.cell('length')],
        cause: text(
          '路線の最初の行に管長がありますが、その区間の始点がありません。',
          'The first row of a line has a length, but no station before it.',
        ),
        remedy: text(
          '起点の行を設け、各区間の値はその終点の行に記入してください。',
          'Add a row for the start, and give each reach on the row of the station where it ends.',
        ),
        lostRowOf: 'pipes',
      });
    }
  }
  return { nodes, pipes };
}
