import { solveSteady, type SteadyNetwork } from '@pipeaudit/engine';
import { cpuTimes, type Measurement } from './measure';
import { openInEpanet } from './steady-epanet';
import { districtNetwork, gridNetwork } from './steady-networks';

/** Solves `repeats` times over, so that a small network takes long enough to time. */
function solving(network: SteadyNetwork, repeats: number): () => void {
  return () => {
    for (let i = 0; i < repeats; i++) {
      if (solveSteady(network).status !== 'solved') throw new Error('The network was not solved');
    }
  };
}

async function againstEpanet(
  name: string,
  network: SteadyNetwork,
  repeats: number,
  target: number,
): Promise<Measurement> {
  const epanet = await openInEpanet(network);
  const theirs = (): void => {
    for (let i = 0; i < repeats; i++) epanet.solve();
  };
  const times = await cpuTimes([solving(network, repeats), theirs], 11, 8);
  epanet.close();
  const [a, b] = times.map((time) => (time / repeats).toFixed(2));
  return {
    name: `Steady solver against epanet-js, ${name}`,
    ratio: times[0] / times[1],
    target,
    bound: 'max',
    detail: `${a} ms against ${b} ms`,
  };
}

async function scaling(): Promise<Measurement> {
  const [large, small] = await cpuTimes([
    solving(districtNetwork(100_000, 0, 1, 1), 3),
    solving(districtNetwork(10_000, 0, 1, 1), 30),
  ]);
  return {
    name: 'Steady solver, 100,000 branched nodes against 10,000',
    ratio: (10 * large) / small,
    target: 15,
    bound: 'max',
    detail: `${(large / 3).toFixed(1)} ms against ${(small / 30).toFixed(1)} ms`,
  };
}

export async function measure(): Promise<Measurement[]> {
  return [
    await againstEpanet('1,000 nodes with 100 loops', districtNetwork(1000, 100, 2, 1), 50, 1.2),
    await againstEpanet('1,024-node grid', gridNetwork(32, 1), 20, 1),
    await againstEpanet('10,000-node grid', gridNetwork(100, 1), 1, 0.25),
    await scaling(),
  ];
}
