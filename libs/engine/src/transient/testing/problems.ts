import { type SteadyNode, type SteadyPipe } from '../../hydraulics';
import { networkOf, pipe } from '../../hydraulics/testing/networks';
import { type SolvedTransient, type TransientOperation, type TransientProblem } from '../problem';
import { simulateTransient } from '../simulate';

export const G = 9.8;

export const areaOf = (diameter: number) => (Math.PI * diameter ** 2) / 4;

/** A pipe with a constant Darcy friction factor. */
export function darcy(from: number, to: number, length: number, diameter: number, f = 0): SteadyPipe {
  return pipe(from, to, { length, diameter, lossFactor: 0, lossCoefficient: (f * length) / diameter });
}

/** Waves run at 1,000 m/s and every level is 0, unless told otherwise. */
export function problemOf(
  nodes: SteadyNode[],
  pipes: SteadyPipe[],
  operations: TransientOperation[],
  rest: Partial<TransientProblem> = {},
): TransientProblem {
  return {
    network: networkOf(nodes, pipes),
    waveSpeeds: pipes.map(() => 1000),
    levels: nodes.map(() => 0),
    operations,
    ...rest,
  };
}

export const close = (node: number, time: number, rest = {}): TransientOperation => ({
  kind: 'close',
  node,
  start: 0,
  time,
  ...rest,
});

export const ramp = (node: number, time: number, finalFlow = 0): TransientOperation => ({
  kind: 'ramp',
  node,
  start: 0,
  time,
  finalFlow,
});

export function run(problem: TransientProblem): SolvedTransient {
  const solution = simulateTransient(problem);
  if (solution.status !== 'solved') throw new Error(`Not solved: ${JSON.stringify(solution)}`);
  return solution;
}

/** The largest swing anywhere, in m. */
export function widestSwing({ pipes }: SolvedTransient): number {
  return Math.max(...pipes.flatMap(({ highest, lowest }) => [...highest].map((head, i) => head - lowest[i])));
}

export function expectWithin(actual: number, expected: number, tolerance: number): void {
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance);
  expect(actual).toBeLessThanOrEqual(expected + tolerance);
}
