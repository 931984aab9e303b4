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
import { brokenNetwork, graph } from './graph';
import { lossCoefficientOf } from './itemised-losses';
import { steadyPump, steadyValve } from './machines';
import { linksOf } from './routes';
import { Solution } from './solution';
import { GRAVITY } from './water';

/** What differs between the designer's calculation and the standard's. */
export interface Reading {
  form: HazenWilliamsForm;
  nodes(): SteadyNode[];
  diameterOf(pipe: Pipe): number;
  cOf(pipe: Pipe): number;
  leastLossFactor?: number;
}

export function networkOf(c: Context, reading: Reading): SteadyNetwork {
  const network = c.use(graph);
  const linkOf = (row: Row): Link => network.links[network.indexOf(row)];
  const lossFactor = c.given(c.design.conditions, 'lossFactor') ?? 1;
  const pipeOf = (pipe: Pipe): SteadyPipe => {
    const [{ length }, diameter, cValue] = c.all(
      () => c.need(pipe, 'length'),
      () => reading.diameterOf(pipe),
      () => reading.cOf(pipe),
    );
    const { from, to } = linkOf(pipe);
    const lossCoefficient = lossCoefficientOf(c, pipe, diameter);
    return {
      from,
      to,
      length,
      diameter,
      c: cValue,
      lossFactor,
      lossCoefficient,
      leastLossFactor: reading.leastLossFactor,
      status: c.given(pipe, 'status'),
    };
  };
  const [nodes, pipes, pumps, valves] = c.all(
    () => reading.nodes(),
    () => c.each(network.pipes, pipeOf),
    () => c.each(c.design.pumps, (pump) => steadyPump(c, pump, linkOf(pump))),
    () => c.each(c.design.reducingValves, (valve) => steadyValve(c, valve, linkOf(valve))),
  );
  return { form: reading.form, gravity: GRAVITY, nodes, pipes, pumps, valves };
}

export function solve(c: Context, network: SteadyNetwork): Solution {
  const steady = solveSteady(network);
  if (steady.status === 'solved') {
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
  throw new NotChecked({
    reason: text(
      `閉じた管路、停止中のポンプ、または逆向きの弁のため、節点 ${ids} に水が届きません。`,
      `A closed pipe, a stopped pump or a valve that faces the wrong way cuts off node ${ids}.`,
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
