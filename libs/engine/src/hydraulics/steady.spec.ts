import fc from 'fast-check';
import { openInEpanet } from '../../../../tools/bench/steady-epanet';
import { districtNetwork, gridNetwork, seededRandom } from '../../../../tools/bench/steady-networks';
import {
  darcyGradient,
  frictionLoss,
  isolatedNodes,
  pipeLoss,
  pumpCurve,
  pumpHead,
  solveSteady,
  westonFactor,
} from '.';
import { type SteadyNetwork } from './network';
import { junction, networkOf, pipe, solved, tank } from './testing/networks';

/** The flow that loses `head` in the standard test pipe, from the printed form of the formula. */
const flowFor = (head: number) => 0.27853 * 130 * 0.2 ** 2.63 * (head / 1000) ** 0.54;

/** Checks a solution against the equations themselves. */
function expectBalanced(network: SteadyNetwork) {
  const { heads, flows, pumpFlows, valveFlows } = solved(network);
  const inflow = network.nodes.map(({ demand }) => -demand);
  const errors = [0];
  const carry = ({ from, to }, flow) => {
    inflow[from] -= flow;
    inflow[to] += flow;
    return heads[from] - heads[to];
  };
  network.pipes.forEach((link, k) => {
    const fall = carry(link, flows[k]);
    if (link.status === 'check') errors.push(-flows[k]);
    if (link.status === 'check' && flows[k] === 0) errors.push(fall);
    else errors.push(Math.abs(fall - Math.sign(flows[k]) * pipeLoss(network, link, flows[k])));
  });
  network.pumps?.forEach((pump, k) => {
    const spare = pumpHead(pump.curve, pumpFlows[k]) + carry(pump, pumpFlows[k]);
    errors.push(pumpFlows[k] > 0 ? Math.abs(spare) : spare);
  });
  network.valves?.forEach((valve, k) => {
    carry(valve, valveFlows[k]);
    const spare = Math.min(heads[valve.from], valve.setHead) - heads[valve.to];
    errors.push(valveFlows[k] > 0 ? Math.abs(spare) : spare);
  });
  network.nodes.forEach((node, i) => node.fixedHead === undefined && errors.push(100 * Math.abs(inflow[i])));
  expect(Math.max(...errors)).toBeLessThan(1e-6);
}

describe('frictionLoss', () => {
  const bore = { length: 1000, diameter: 0.2, c: 130 };

  it('follows each printed form, whichever way the water flows', () => {
    const common = 130 ** -1.85 * 0.2 ** -4.87 * 0.03 ** 1.85 * 1000;
    expect(frictionLoss('10.67', bore, 0.03)).toBeCloseTo(10.67 * common, 10);
    expect(frictionLoss('10.666', bore, -0.03)).toBeCloseTo(10.666 * common, 10);
    expect(frictionLoss('0.27853', bore, flowFor(5))).toBeCloseTo(5, 10);
  });
});

describe('Darcy-Weisbach', () => {
  // 0.02/0.2 × 1.4²/19.6
  it('gives the gradient', () => expect(darcyGradient(0.02, 0.2, 1.4, 9.8)).toBeCloseTo(0.01, 10));

  // 0.0126 + (0.01739 − 0.1087 × 0.02)/√4
  it.each([4, -4])("gives Weston's factor at %s m/s", (velocity) => {
    expect(westonFactor(0.02, velocity)).toBeCloseTo(0.020208, 10);
  });
});

describe('solveSteady', () => {
  it('carries water between two tanks, against the direction of the pipe', () => {
    expect(solved(networkOf([tank(40), tank(50)], [pipe(0, 1)])).flows[0]).toBeCloseTo(-flowFor(10), 10);
  });

  it('shares a demand between parallel pipes', () => {
    const { heads } = solved(networkOf([tank(50), junction(2 * flowFor(3))], [pipe(0, 1), pipe(1, 0)]));
    expect(heads[1]).toBeCloseTo(47, 8);
  });

  it('takes the larger of the itemised losses and the least loss factor', () => {
    const lossWith = (losses) =>
      50 - solved(networkOf([tank(50), junction(flowFor(5))], [pipe(0, 1, losses)])).heads[1];
    const velocityHead = (flowFor(5) / (Math.PI * 0.01)) ** 2 / 19.6;
    expect(lossWith({ lossFactor: 1.2 })).toBeCloseTo(6, 8);
    expect(lossWith({ lossCoefficient: 2, leastLossFactor: 1.1 })).toBeCloseTo(5.5, 8);
    expect(lossWith({ lossCoefficient: 40, leastLossFactor: 1.1 })).toBeCloseTo(5 + 40 * velocityHead, 8);
  });

  it('leaves a loop with no demand at rest', () => {
    const { heads, flows } = solved(
      networkOf([tank(50), junction(), junction()], [pipe(0, 1), pipe(1, 2), pipe(2, 0)]),
    );
    expect([...heads, ...flows]).toEqual([50, 50, 50, 0, 0, 0]);
  });

  it('finds no flow across a balanced bridge, however wide', () => {
    const nodes = [tank(50), junction(), junction(), junction(2 * flowFor(4))];
    const bridge = pipe(1, 2, { length: 0.1, diameter: 3 });
    const { heads, flows } = solved(
      networkOf(nodes, [pipe(0, 1), pipe(0, 2), pipe(1, 3), pipe(2, 3), bridge]),
    );
    expect(heads[3]).toBeCloseTo(42, 8);
    expect(flows[4]).toBeCloseTo(0, 8);
  });

  it('names the nodes that no tank feeds', () => {
    const network = networkOf(
      [tank(50), junction(), junction(), junction(0.01)],
      [pipe(0, 1), pipe(1, 2, { status: 'closed' }), pipe(2, 3)],
    );
    expect(isolatedNodes(network)).toEqual([2, 3]);
    expect(solveSteady(network)).toEqual({ status: 'isolated', nodes: [2, 3] });
  });

  it.each([[[pipe(0, 1, { diameter: 0 })]], [[pipe(0, 1, { c: NaN }), pipe(0, 1)]]])(
    'never calls an impossible pipe solved',
    (pipes) => {
      expect(solveSteady(networkOf([tank(50), junction(0.01)], pipes)).status).toBe('not-converged');
    },
  );

  it('solves a line of 50,000 pipes between two tanks', () => {
    const nodes = Array.from({ length: 50_001 }, () => junction());
    const pipes = nodes.slice(1).map((_, i) => pipe(i, i + 1, { length: 0.02 }));
    expect(solved(networkOf(nodes.with(0, tank(60)).with(-1, tank(50)), pipes)).heads[25_000]).toBeCloseTo(
      55,
      6,
    );
  });

  it('gives the same heads whatever the order of the pipes', () => {
    const network = gridNetwork(15, 1);
    const { heads } = solved(network);
    const reordered = solved({ ...network, pipes: network.pipes.toReversed() }).heads;
    expect(Math.max(...heads.map((head, i) => Math.abs(head - reordered[i])))).toBeLessThan(1e-8);
  });

  it('balances random networks', () => {
    const sizes = [
      fc.integer({ min: 2, max: 80 }),
      fc.nat(60),
      fc.integer({ min: 1, max: 4 }),
      fc.nat(),
    ] as const;
    fc.assert(
      fc.property(...sizes, (...args) => expectBalanced(districtNetwork(...args))),
      { seed: 1, numRuns: 200 },
    );
  });

  it.each([1, 2, 3, 4, 5, 6])('agrees with EPANET within 0.1%% of the head loss, seed %i', async (seed) => {
    const network =
      seed < 6 ? districtNetwork(60 * seed, 15 * seed, 1 + (seed % 3), seed) : gridNetwork(20, seed);
    const epanet = await openInEpanet(network, 1e-5);
    epanet.solve();
    const { heads } = solved(network);
    const worst = Math.max(...heads.map((head, i) => Math.abs(head - epanet.head(i))));
    epanet.close();
    expect(worst).toBeLessThan(0.001 * (Math.max(...heads) - Math.min(...heads)));
  });
});

describe('pumps and valves', () => {
  const rated = { flow: flowFor(10), head: 30 };
  const lift = (level: number, points = [rated]) =>
    solved(
      networkOf([tank(0), junction(), tank(level)], [pipe(1, 2)], {
        pumps: [{ from: 0, to: 1, curve: pumpCurve(points) }],
      }),
    );

  it.each([
    ['a rated point', [rated]],
    ['three points', [{ flow: 0, head: 45 }, rated, { flow: 0.08, head: 12 }]],
    ['straight lines', [{ flow: 0.01, head: 45 }, { flow: 0.02, head: 44 }, rated, { flow: 0.08, head: 12 }]],
  ])('runs a pump given by %s where its curve meets the system', (_, points) => {
    expect(lift(20, points).pumpFlows[0]).toBeCloseTo(rated.flow, 9);
  });

  it('passes nothing through a pump that cannot reach the tank', () => {
    const { pumpFlows, heads } = lift(41);
    expect(pumpFlows[0]).toBe(0);
    expect(heads[1]).toBeCloseTo(41, 8);
  });

  it('refuses a curve that rises', () => {
    expect(() => pumpCurve([{ flow: 0, head: 20 }, rated])).toThrow(RangeError);
  });

  it('shuts a check valve against reverse flow', () => {
    const { flows, heads } = solved(
      networkOf([tank(40), junction(flowFor(2)), tank(50)], [pipe(0, 1, { status: 'check' }), pipe(2, 1)]),
    );
    expect(flows[0]).toBe(0);
    expect(heads[1]).toBeCloseTo(48, 8);
  });

  it('calls a demand behind a reversed check valve isolated', () => {
    const network = networkOf(
      [tank(40), junction(0.01), junction()],
      [pipe(1, 0, { status: 'check' }), pipe(1, 2)],
    );
    expect(solveSteady(network)).toEqual({ status: 'isolated', nodes: [1, 2] });
  });

  it.each([
    ['throttles', [60], 55],
    ['stands wide open', [99], 90],
    ['yields to a higher setting beside it', [50, 60], 55],
  ])('a reducing valve %s', (_, settings, head) => {
    const valves = settings.map((setHead) => ({ from: 1, to: 2, setHead }));
    const nodes = [tank(100), junction(), junction(), junction(flowFor(5))];
    expect(solved(networkOf(nodes, [pipe(0, 1), pipe(2, 3)], { valves })).heads[3]).toBeCloseTo(head, 7);
  });

  it('shuts a reducing valve whose outlet is held higher', () => {
    const valves = [{ from: 1, to: 2, setHead: 60 }];
    const { heads, valveFlows } = solved(
      networkOf([tank(100), junction(), junction(), tank(70)], [pipe(0, 1), pipe(2, 3)], { valves }),
    );
    expect(valveFlows[0]).toBe(0);
    expect(heads[2]).toBeCloseTo(70, 8);
  });

  it('balances random networks with pumps, check valves and reducing valves', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = seededRandom(seed);
        const network = districtNetwork(30, 12, 2, seed);
        const spare = network.pipes.slice(29);
        const between = ({ from, to }) => [from, to].every((i) => network.nodes[i].fixedHead === undefined);
        expectBalanced({
          ...network,
          pipes: [
            ...network.pipes.slice(0, 29),
            ...spare.slice(0, 6).map((link) => ({ ...link, status: 'check' as const })),
          ],
          pumps: spare.slice(6, 8).map(({ from, to }) => ({
            from,
            to,
            curve: pumpCurve([{ flow: 0.005, head: 1 + 10 * random() }]),
          })),
          valves: spare
            .slice(8)
            .filter(between)
            .map(({ from, to }) => ({ from, to, setHead: 100 + 20 * random() })),
        });
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
