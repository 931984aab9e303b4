import { grouped, text, tidy } from '@pipeaudit/design';
import { type Notes } from '../notes';
import { type Item } from './item';

/** Where flows are given and demands are not, what leaves at a node is what arrives less what goes on. */
export function deriveDemands(nodes: readonly Item[], pipes: readonly Item[], notes: Notes): void {
  if (!pipes.some((pipe) => pipe.readings.has('flow'))) return;
  const [arrivingAt, leavingAt] = ['to', 'from'].map((end) => grouped(pipes, (pipe) => pipe.value(end)));
  const hasDemands = nodes.some((node) => node.number('demand') !== undefined);
  const isByDemands = hasDemands && pipes.some((pipe) => !pipe.has('flow'));
  for (const node of nodes) {
    const [arriving = [], leaving = []] = [arrivingAt, leavingAt].map((at) => at.get(node.value('id')));
    if (arriving.length === 0) continue;
    const sum = (some: Item[]): number =>
      some.reduce((total, pipe) => total + (pipe.number('flow') ?? NaN), 0);
    const demand = Number((sum(arriving) - sum(leaving)).toFixed(12));
    const cell = arriving[0].cell('flow');
    // A line that is calculated alone counts a branch as a demand. Joined to that branch, it must not count twice.
    const counted = (node.number('demand') ?? NaN) - demand;
    const isBranch = (flow: number): boolean => flow > 0 && Math.abs(counted - flow) <= 0.005 * flow;
    const branches =
      leaving.length > 0
        ? [sum(leaving), ...leaving.flatMap((pipe) => [sum([pipe]), sum(leaving) - sum([pipe])])]
        : [];
    if (node.has('demand') && !branches.some(isBranch)) continue;
    if (Number.isFinite(demand)) {
      node.readings.set('demand', { cell, value: demand === 0 ? undefined : tidy(demand) });
      if (demand !== 0)
        notes.assume(
          [cell],
          '各節点の流出量は、流入する管路と流出する管路の流量の差としました。',
          'The demand at each node is the difference of the flows on either side.',
        );
    } else if (!isByDemands) {
      node.readings.set('demand', { cell: cell || node.cell('id'), bad: true });
      if (arriving[0].has('flow')) continue;
      notes.problem({
        kind: 'unclear',
        cells: [cell || node.cell('id')],
        cause: text(
          '流量がないため、節点の流出量を求められません。',
          'With no flow, the demands at the nodes are unknown.',
        ),
        remedy: text('各行に流量を記入してください。', 'Enter the flow on every row.'),
      });
    }
  }
}
