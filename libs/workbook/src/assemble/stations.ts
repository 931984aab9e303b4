import { TABLES, text, tidy } from '@pipeaudit/design';
import { type Notes } from '../notes';
import { type Item } from './item';
import { type Station, type StationLine } from './lines';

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
  const ids = lines.flatMap(({ byId }) => [...byId.keys()]);
  const isShared = new Set(ids).size < ids.length;
  const [nodes, pipes]: Item[][] = [[], []];
  const uses = new Map<string, number>();
  for (const line of lines) {
    const { name = line.sheet, stations } = line;
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const prefix = isShared ? `${name}${use > 1 ? `(${use})` : ''}:` : '';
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
