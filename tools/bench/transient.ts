import { pumpCurve, simulateTransient, type SolvedTransient, type TransientProblem } from '@pipeaudit/engine';
import { cpuTimes, type Measurement } from './measure';
import { districtNetwork, seededRandom } from './steady-networks';

/** The textbook update of H and Q along one pipe, with no boundaries, no envelopes and no set-up. */
function bareLoop(points: number, steps: number): number {
  let [h, q, nextH, nextQ] = [100, 0.1, 100, 0.1].map((value) => new Float64Array(points).fill(value));
  const [b, r] = [500, 0.01];
  const halfAdmittance = 0.5 / b;
  for (let step = 0; step < steps; step++) {
    for (let i = 1; i < points - 1; i++) {
      const plus = h[i - 1] + q[i - 1] * (b - r * Math.abs(q[i - 1]));
      const minus = h[i + 1] - q[i + 1] * (b - r * Math.abs(q[i + 1]));
      nextH[i] = 0.5 * (plus + minus);
      nextQ[i] = (plus - minus) * halfAdmittance;
    }
    [h, nextH, q, nextQ] = [nextH, h, nextQ, q];
  }
  return h[points >> 1];
}

function districtClosure(size: number): TransientProblem {
  const random = seededRandom(1);
  const network = districtNetwork(size, size / 10, 1, 1);
  const node = network.nodes.findLastIndex(({ demand }) => demand > 0);
  return {
    network,
    waveSpeeds: network.pipes.map(() => 400 + 700 * random()),
    levels: network.nodes.map(() => 0),
    operations: [{ kind: 'close', node, start: 0, time: 2 }],
    separationHead: -10,
  };
}

function pumpedMain(): TransientProblem {
  const random = seededRandom(2);
  const between = Array.from({ length: 10 }, () => ({ demand: 0 }));
  const nodes = [{ demand: 0, fixedHead: 0 }, ...between, { demand: 0, fixedHead: 60 }];
  const pipes = between.map((_, i) => {
    return {
      from: i + 1,
      to: i + 2,
      length: 200 + 400 * random(),
      diameter: 0.2,
      c: 130,
      lossFactor: 1,
      lossCoefficient: 0,
    };
  });
  const pumps = [{ from: 0, to: 1, curve: pumpCurve([{ flow: 0.02, head: 70 }]) }];
  return {
    network: { form: '10.666', gravity: 9.8, nodes, pipes, pumps },
    waveSpeeds: pipes.map(() => 1200),
    levels: nodes.map(() => -20),
    operations: [{ kind: 'trip', pump: 0, start: 0, rundownRate: 0.5 }],
    separationHead: -10,
  };
}

async function againstBareLoop(name: string, problem: TransientProblem): Promise<Measurement> {
  const { gridPoints, steps } = simulateTransient(problem) as SolvedTransient;
  const [ours, bare] = await cpuTimes([() => simulateTransient(problem), () => bareLoop(gridPoints, steps)]);
  return {
    name: `Transient solver against a bare loop, ${name}`,
    ratio: ours / bare,
    target: 2,
    bound: 'max',
    detail: `${gridPoints} points × ${steps} steps: ${ours.toFixed(0)} ms against ${bare.toFixed(0)} ms`,
  };
}

export async function measure(): Promise<Measurement[]> {
  return [
    await againstBareLoop('valve closure in 200 nodes', districtClosure(200)),
    await againstBareLoop('pump trip on a main', pumpedMain()),
  ];
}
