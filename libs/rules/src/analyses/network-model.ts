import { type Context, NotChecked, sig } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Row, text } from '@pipeaudit/design';
import {
  type HazenWilliamsForm,
  isolatedNodes,
  type Link,
  solveSteady,
  type SteadyNetwork,
  type SteadyNode,
  type SteadyPipe,
} from '@pipeaudit/engine';
import { epanetParts, frictionLawOf, needSupportedAt, withEpanetParts } from './epanet';
import { brokenNetwork, graph, nodeIndex } from './graph';
import { lossCoefficientOf } from './itemised-losses';
import { controlValvesOf, gravityOf, steadyControlValve, steadyPump, steadyValve } from './machines';
import { linksOf } from './routes';
import { Solution } from './solution';

/** What differs between the designer's calculation and the standard's. */
export interface Reading {
  form: HazenWilliamsForm;
  nodes(): SteadyNode[];
  diameterOf(pipe: Pipe): number;
  cOf(pipe: Pipe): number;
  leastLossFactor?: number;
}

export function networkOf(c: Context, reading: Reading): SteadyNetwork {
  c.use(epanetParts);
  const network = c.use(graph);
  const linkOf = (row: Row): Link => network.links[network.indexOf(row)];
  const lossFactor = c.given(c.design.conditions, 'lossFactor') ?? 1;
  const pipeOf = (pipe: Pipe): SteadyPipe => {
    const law = frictionLawOf(c, pipe);
    const [{ length }, diameter, cValue] = c.all(
      () => c.need(pipe, 'length'),
      () => reading.diameterOf(pipe),
      () => (law ? NaN : reading.cOf(pipe)),
    );
    const { from, to } = linkOf(pipe);
    const lossCoefficient = lossCoefficientOf(c, pipe, diameter);
    return {
      from,
      to,
      length,
      diameter,
      c: cValue,
      law,
      lossFactor,
      lossCoefficient,
      leastLossFactor: reading.leastLossFactor,
      status: c.given(pipe, 'status'),
    };
  };
  const [stated, pipes, pumps, reducing, controlling] = c.all(
    () => reading.nodes(),
    () => c.each(network.pipes, pipeOf),
    () => c.each(c.design.pumps, (pump) => steadyPump(c, pump, linkOf(pump))),
    () => c.each(c.design.reducingValves, (valve) => steadyValve(c, valve, linkOf(valve))),
    () => c.each(controlValvesOf(c), (valve) => steadyControlValve(c, valve, linkOf(valve))),
  );
  const nodes = c.design.epanet
    ? stated.map((node, i) => withEpanetParts(c, node, c.design.nodes[i]))
    : stated;
  return {
    form: reading.form,
    gravity: gravityOf(c),
    nodes,
    pipes,
    pumps,
    valves: [...reducing, ...controlling],
  };
}

const SHUT_OFF = text(
  '閉じた管路・弁や停止中のポンプで切り離され、流出のない部分は、水が流れないものとしました。その部分の動水位は、隣接する節点から求めた参考値です。',
  'No water flows in a part that draws nothing and is shut off by a closed pipe, a closed valve or a stopped pump. Its heads come from the nodes next to it, and are only a guide.',
);

function heldBack(c: Context, index: number, ids: string): NotChecked {
  const { id, type, source } = controlValvesOf(c)[index - c.design.reducingValves.length];
  return new NotChecked({
    reason: text(
      `弁 ${id} が設定値を保つと、節点 ${ids} の流出量を流せません。`,
      `Valve ${id} cannot both keep its setting and pass the demand of node ${ids}.`,
    ),
    remedy: text('弁の設定値か流出量を見直してください。', "Review the valve's setting, or the demands."),
    cells: (type === 'sustaining' ? ['setPressure', 'setHead'] : ['setFlow']).flatMap(
      (key) => source.cells[key] ?? [],
    ),
  });
}

export function solve(c: Context, network: SteadyNetwork): Solution {
  const steady = solveSteady(network);
  if (steady.status === 'solved') {
    const { epanet } = c.design;
    if (epanet) needSupportedAt(epanet, (id) => steady.heads[c.use(nodeIndex).get(id)!]);
    if (steady.shutOff) c.assume(SHUT_OFF);
    // Links in the order of the graph's rows, each with its flow.
    return new Solution(c.use(graph), network, steady, [
      ...steady.flows,
      ...steady.pumpFlows,
      ...steady.valveFlows,
    ]);
  }
  const { nodes } = c.design;
  if (steady.status === 'not-converged') {
    const residual = sig(steady.residual);
    throw new NotChecked({
      reason: text(
        `水理計算が収束しませんでした（残差 ${residual} m）。`,
        `The hydraulic calculation did not converge (residual ${residual} m).`,
      ),
      remedy: text(
        '管径・管長・流出量の値と単位を確認してください。',
        'Check the values and units of the diameters, lengths and demands.',
      ),
    });
  }
  if (nodes.every((node) => node.fixedHead === undefined)) throw c.missing(nodes[0], 'fixedHead');
  const cutOff = steady.nodes.slice(0, 5).map((i) => nodes[i] ?? tankOf(c, network, i));
  const cells = cutOff.map(({ source }) => source.cells.id);
  if (isolatedNodes({ nodes: network.nodes.slice(0, nodes.length), pipes: c.use(graph).links }).length > 0)
    throw brokenNetwork(cells);
  const ids = cutOff.map(({ id }) => id).join(', ');
  if (steady.valve !== undefined) throw heldBack(c, steady.valve, ids);
  throw new NotChecked({
    reason: text(
      `閉じた管路、停止中のポンプ、空の水槽、または逆向きの弁のため、節点 ${ids} に水が届きません。`,
      `A closed pipe, a stopped pump, an empty tank or a valve that faces the wrong way cuts off node ${ids}.`,
    ),
    remedy: text(
      '開閉状態と、ポンプ・逆止弁・減圧弁の向きを確認してください。',
      'Check the statuses, and which way the pumps, check valves and reducing valves face.',
    ),
    cells,
  });
}

/** A network that is cut into units has a node for each inlet, after the design's own. */
function tankOf(c: Context, network: SteadyNetwork, inlet: number): Node {
  const links = linksOf(network);
  const k = links.findIndex(({ from, to }) => from === inlet || to === inlet);
  return c.design.nodes[c.use(graph).links[k][links[k].to === inlet ? 'to' : 'from']];
}
