import { TABLES, text } from '@pipeaudit/design';
import { type Label } from '../layout/labels';
import { type Notes } from '../notes';
import { beginsWithReach } from './branches';
import { deriveDemands } from './demands';
import { Item } from './item';
import { type Station, type StationLine } from './lines';
import { levelBefore } from './sources';

export interface Form {
  lines: StationLine[];
  /** The station where each branch leaves another line. */
  joins: ReadonlyMap<StationLine, Station>;
  labels: Label[];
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

/** Where lines share station names, every id begins with its line's name. */
function nameStations({ lines, joins }: Form, notes: Notes): Map<StationLine, string> {
  const ids = lines.flatMap((line) =>
    [...line.byId.keys()].slice(joins.has(line) && !beginsWithReach(line) ? 1 : 0),
  );
  const isShared = new Set(ids).size < ids.length;
  const uses = new Map<string, number>();
  const prefixes = new Map<StationLine, string>();
  for (const line of lines) {
    const { name = line.tab, stations } = line;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const prefix = isShared ? `${name}${use > 1 ? `(${use})` : ''}:` : '';
    prefixes.set(line, prefix);
    for (const { node } of stations)
      node.readings.set('id', { cell: node.cell('station'), value: `${prefix}${node.value('station')}` });
    if (isShared)
      notes.assume(
        [stations[0].node.cell('id')],
        '測点名が路線間で重なるため、番号の前に路線名を付けました。',
        "Lines share station names, so each id begins with its line's name.",
      );
  }
  return prefixes;
}

/** The node before a first row that has a reach: a tank whose level a label gives, if there is one. */
function tankBefore(line: StationLine, prefix: string, labels: Label[], notes: Notes): Item | undefined {
  const [{ node, pipe }] = line.stations;
  const level = levelBefore(
    node,
    pipe,
    line.sheet,
    labels.filter(({ field }) => field.column.key !== 'staticLevel'),
  );
  if (level) {
    const tank = new Item();
    tank.readings
      .set('id', { cell: level.cell, value: `${prefix}${line.byId.has('始点') ? '水源' : '始点'}` })
      .set('fixedHead', level);
    return tank;
  }
  notes.problem({
    kind: 'unclear',
    cells: [pipe.cell('length') || pipe.cell('distance')],
    cause: text(
      '路線が途中から始まっています。最初の行の水位から計算し、その行に至る区間は基準と照査していません。',
      'The line begins part of the way along. It is solved from the level of its first row, and the reach that leads to that row is not checked against the standard.',
    ),
    remedy: text(
      '起点の行を設け、その水位を記入してください。',
      'Add a row for the start, with its water level.',
    ),
  });
  return undefined;
}

/** Turns lines into nodes and pipes. */
export function layOut(form: Form, notes: Notes): { nodes: Item[]; pipes: Item[] } {
  const prefixes = nameStations(form, notes);
  const [nodes, pipes]: Item[][] = [[], []];
  for (const line of form.lines) {
    const { stations } = line;
    const [first] = stations;
    const junction = form.joins.get(line)?.node;
    const hasReach = beginsWithReach(line);
    const tank =
      hasReach && !junction ? tankBefore(line, prefixes.get(line)!, form.labels, notes) : undefined;
    if (tank) nodes.push(tank);
    let before = junction ?? tank;
    for (const station of stations) {
      const { node, pipe, entries } = station;
      const isJunction = station === first && junction !== undefined && !hasReach;
      const hasPipe = before !== undefined && !isJunction;
      for (const entry of entries)
        entry.subject = {
          node: isJunction ? junction : node,
          ...(hasPipe && { pipe, from: before }),
          branches: station === first && junction !== undefined,
        };
      if (isJunction) continue;
      nodes.push(node);
      if (hasPipe) {
        const id = node.readings.get('id')!;
        pipe.readings.set('id', id).set('from', before!.readings.get('id')!).set('to', id);
        pipes.push(pipe);
      } else setSource(node, notes);
      before = node;
    }
    const cells = [first.node.cell('id')];
    notes.assume(
      cells,
      '各行の管は、前の測点からその測点までの区間とし、その測点の名で呼びます。',
      'The pipe of each row runs from the station before, and bears the name of the station where it ends.',
    );
    if (junction)
      notes.assume(
        [...cells, junction.cell('id')],
        `路線「${line.name ?? line.tab}」は、${junction.value('id')} から分岐するものとしました。`,
        `The line "${line.name ?? line.tab}" is taken to branch off at ${junction.value('id')}.`,
      );
  }
  deriveDemands(nodes, pipes, notes);
  return { nodes, pipes };
}
