import { type SolvedSteady, type SteadyNetwork, type SteadyNode, type SteadyPipe } from '../network';
import { solveSteady } from '../steady';

export const tank = (fixedHead: number): SteadyNode => ({ demand: 0, fixedHead });

export const junction = (demand = 0): SteadyNode => ({ demand });

/** 1,000 m of 200 mm pipe with C = 130, unless told otherwise. */
export function pipe(from: number, to: number, rest: Partial<SteadyPipe> = {}): SteadyPipe {
  return { from, to, length: 1000, diameter: 0.2, c: 130, lossFactor: 1, lossCoefficient: 0, ...rest };
}

export function networkOf(
  nodes: SteadyNode[],
  pipes: SteadyPipe[],
  rest: Partial<SteadyNetwork> = {},
): SteadyNetwork {
  return { form: '0.27853', gravity: 9.8, nodes, pipes, ...rest };
}

export function solved(network: SteadyNetwork): SolvedSteady {
  const solution = solveSteady(network);
  if (solution.status !== 'solved') throw new Error(`Not solved: ${JSON.stringify(solution)}`);
  return solution;
}
