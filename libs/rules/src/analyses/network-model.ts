import { type Pipe, text } from '@pipeaudit/design';
import {
  type HazenWilliamsForm,
  solveSteady,
  type SteadyNetwork,
  type SteadyNode,
  type SteadyPipe,
} from '@pipeaudit/engine';
import { type Context, NotChecked, sig } from '../kit';
import { brokenNetwork, graph } from './graph';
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
  const { links } = c.use(graph);
  const lossFactor = c.given(c.design.conditions, 'lossFactor') ?? 1;
  const pipeOf = (pipe: Pipe, i: number): SteadyPipe => {
    const [{ length }, diameter, cValue] = c.all(
      () => c.need(pipe, 'length'),
      () => reading.diameterOf(pipe),
      () => reading.cOf(pipe),
    );
    const { from, to } = links[i];
    const lossCoefficient = c.given(pipe, 'lossCoefficient') ?? 0;
    return {
      from,
      to,
      length,
      diameter,
      c: cValue,
      lossFactor,
      lossCoefficient,
      leastLossFactor: reading.leastLossFactor,
    };
  };
  const [nodes, pipes] = c.all(
    () => reading.nodes(),
    () => c.each(c.design.pipes, pipeOf),
  );
  return { form: reading.form, gravity: GRAVITY, nodes, pipes };
}

export function solve(c: Context, network: SteadyNetwork): Solution {
  const steady = solveSteady(network);
  if (steady.status === 'solved') {
    // Links in the order of the graph's rows, each with its flow.
    return new Solution(c.use(graph), network, steady, steady.flows);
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
  throw brokenNetwork(steady.nodes.slice(0, 5).map((i) => nodes[i].source.cells.id));
}
