import fc from 'fast-check';
import { districtNetwork, seededRandom } from '../../../../tools/bench/steady-networks';
import { pumpCurve } from '../hydraulics';
import { junction, networkOf, tank } from '../hydraulics/testing/networks';
import { type SurgeDevice, type TransientProblem } from '.';
import { areaOf, close, darcy, expectWithin, G, problemOf, ramp, run, widestSwing } from './testing/problems';

const AREA = areaOf(0.5);

/** A pump lifts 0.3 m/s by 60 m through 1,000 m of 500 mm pipe with almost no friction. */
const FLOW = 0.3 * AREA;
function pumped(trip: object, rest: Partial<TransientProblem> = {}): TransientProblem {
  const nodes = [tank(0), junction(), junction(), tank(60)];
  const pipes = [darcy(1, 2, 500, 0.5, 1e-6), darcy(2, 3, 500, 0.5, 1e-6)];
  const network = networkOf(nodes, pipes, {
    pumps: [{ from: 0, to: 1, curve: pumpCurve([{ flow: FLOW, head: 60 }]) }],
  });
  return problemOf(nodes, pipes, [{ kind: 'trip', pump: 0, start: 0, rundownRate: 1e6, ...trip }], {
    network,
    ...rest,
  });
}

describe('a pump trip', () => {
  const joukowsky = (1000 * 0.3) / G;

  it("gives Joukowsky's fall and rise when the pump has no inertia", () => {
    const { highest, lowest } = run(pumped({})).nodes[1];
    expect([lowest, highest]).toEqual([expect.closeTo(60 - joukowsky, 2), expect.closeTo(60 + joukowsky, 2)]);
  });

  it('follows the affinity laws until the wave returns', () => {
    // At t = 2 s, α = 1/1.2. The pump, H = 80·α² − 20·v², meets the pipe, H = 60 − J·(1 − v).
    const v = (-joukowsky + Math.sqrt(joukowsky ** 2 - 80 * (60 - joukowsky - 80 / 1.44))) / 40;
    const { lowest } = run(pumped({ rundownRate: 0.1 }, { duration: 2, timeStep: 0.01 })).nodes[1];
    expect(lowest).toBeCloseTo(60 - joukowsky * (1 - v), 2);
  });

  it('falls less with every larger flywheel', () => {
    const lows = [1, 0.1, 0.03, 0.01, 0.001].map(
      (rundownRate) => run(pumped({ rundownRate })).nodes[1].lowest,
    );
    expect(lows).toEqual(lows.toSorted((a, b) => a - b));
    expect(lows.at(-1)).toBeGreaterThan(57);
  });

  it('rises less behind a slow-closing valve than behind a check valve', () => {
    const valve = { time: 60, resistance: 10 / FLOW ** 2, throttlesForward: false };
    const [plain, slow] = [undefined, valve].map(
      (each) => run(pumped({ rundownRate: 1, valve: each })).nodes[1],
    );
    expect(slow.highest).toBeLessThan(plain.highest - 5);
  });

  it('lets water back through a stopped pump while its valve is open', () => {
    // The pump, H = 60·v², meets the pipe, H = 60 − J·(1 + v).
    const v = (-joukowsky + Math.sqrt(joukowsky ** 2 + 240 * (60 - joukowsky))) / 120;
    const valve = { time: 1e6, resistance: 1, throttlesForward: true };
    expect(run(pumped({ valve }, { duration: 1 })).nodes[1].lowest).toBeCloseTo(60 * v * v, 2);
  });

  it('moves peaks by under 1% when the time step is halved', () => {
    const coarse = run(pumped({ rundownRate: 0.2 }));
    const fine = run(pumped({ rundownRate: 0.2 }, { timeStep: coarse.timeStep / 2 }));
    for (const side of ['highest', 'lowest'] as const) {
      expectWithin(coarse.nodes[1][side], fine.nodes[1][side], 0.01 * Math.abs(fine.nodes[1][side] - 60));
    }
  });
});

describe('protection', () => {
  const tunnel = (device: SurgeDevice, duration?: number) =>
    run(
      problemOf([tank(100), junction(AREA)], [darcy(0, 1, 1000, 0.5)], [ramp(1, 0)], {
        devices: [device],
        duration,
      }),
    );

  it("swings a surge tank with the rigid column's period and amplitude", () => {
    const period = 2 * Math.PI * Math.sqrt((1000 * 2) / (G * AREA));
    const amplitude = Math.sqrt((1000 * AREA) / (G * 2));
    const { highest, lowest, highestAt, lowestAt } = tunnel({ kind: 'surge-tank', node: 1, area: 2 }, period)
      .nodes[1];
    expectWithin(highest - 100, amplitude, 0.002 * amplitude);
    expectWithin(100 - lowest, amplitude, 0.002 * amplitude);
    expectWithin(2 * (lowestAt - highestAt), period, 0.005 * period);
  });

  it('runs on until a large tank has been through its lowest level', () => {
    const { devices } = tunnel({ kind: 'surge-tank', node: 1, area: 50 });
    expect(100 - devices[0].lowestLevel).toBeCloseTo(Math.sqrt((1000 * AREA) / (G * 50)), 2);
  });

  it('spills a surge tank at its brim, and says when it runs empty', () => {
    const { nodes, breakdown } = tunnel({
      kind: 'surge-tank',
      node: 1,
      area: 2,
      overflowLevel: 101,
      floorLevel: 99.5,
    });
    expect([nodes[1].highest, nodes[1].lowest]).toEqual([expect.closeTo(101, 4), expect.closeTo(99, 1)]);
    expect(breakdown?.cause).toBe('device-emptied');
  });

  it("turns the column's energy into the work of an air chamber", () => {
    const chamber = {
      kind: 'air-chamber',
      node: 1,
      level: 0,
      airVolume: 10,
      vesselVolume: 20,
      exponent: 1.2,
      atmosphere: 10,
    } as const;
    const { highest } = tunnel(chamber).nodes[1];
    const volume = 10 * (110 / (highest + 10)) ** (1 / 1.2);
    // The pipe's own give stores the remaining 1%.
    const work = ((highest + 10) * volume - 110 * 10) / 0.2 - 110 * (10 - volume);
    expectWithin(work / ((1000 * AREA) / (2 * G)), 1, 0.02);
  });

  it('holds the head at a one-way tank, which gives the water that stops the column', () => {
    const devices = [{ kind: 'one-way-tank', node: 1, area: 1000, level: 59.8 }] as const;
    const solution = run(pumped({}, { devices }));
    expect(solution.nodes[1].lowest).toBeCloseTo(59.8, 1);
    const volume = (1000 * AREA * 0.3 ** 2) / (2 * G * 0.2);
    expectWithin(solution.devices[0].drawn, volume, 0.03 * volume);
  });
});

describe('check valves and reducing valves', () => {
  it('traps the surge behind a check valve', () => {
    const pipes = [{ ...darcy(0, 1, 1000, 0.5), status: 'check' as const }];
    const { highest, lowest } = run(problemOf([tank(200), junction(AREA)], pipes, [close(1, 0)])).nodes[1];
    expect([highest, lowest]).toEqual([expect.closeTo(200 + 1000 / G, 3), expect.closeTo(200, 3)]);
  });

  it('holds the outlet of a reducing valve, and passes the change of flow upstream', () => {
    const nodes = [tank(200), junction(), junction(), junction(AREA)];
    const pipes = [darcy(0, 1, 1000, 0.5), darcy(2, 3, 1000, 0.5)];
    const network = networkOf(nodes, pipes, { valves: [{ from: 1, to: 2, setHead: 80 }] });
    const solution = run(problemOf(nodes, pipes, [ramp(3, 0, 0.9 * AREA)], { network, duration: 2.5 }));
    expect(solution.nodes[2].highest).toBeCloseTo(80, 4);
    expect(solution.nodes[1].highest).toBeCloseTo(200 + (0.2 * 1000) / G, 3);
  });

  it('keeps random networks with every kind of element steady, and solves their trips', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = seededRandom(seed);
        const base = districtNetwork(12, 6, 2, seed);
        const spare = base.pipes.slice(11);
        const isFree = (node: number) => base.nodes[node].fixedHead === undefined;
        const network = {
          ...base,
          pipes: [
            ...base.pipes.slice(0, 11).map((pipe) => (random() < 0.2 ? { ...pipe, length: 1 } : pipe)),
            ...spare.slice(0, 2).map((pipe) => ({ ...pipe, status: 'check' as const })),
          ],
          pumps: spare.slice(2, 4).map(({ from, to }) => ({
            from,
            to,
            curve: pumpCurve([{ flow: 0.005, head: 1 + 10 * random() }]),
          })),
          valves: spare
            .slice(4)
            .filter(({ from, to }) => isFree(from) && isFree(to))
            .map(({ from, to }) => ({ from, to, setHead: 100 + 20 * random() })),
        };
        const problem = problemOf([...network.nodes], network.pipes, [], { network, duration: 3 });
        problem.devices = [
          {
            kind: 'air-chamber',
            node: 5,
            level: 0,
            airVolume: 0.01,
            vesselVolume: 1,
            exponent: 1.2,
            atmosphere: 10,
          },
          { kind: 'surge-tank', node: 9, area: 0.5 },
        ];
        expect(widestSwing(run(problem))).toBeLessThan(1e-4);
        const operations = [0, 1].map((pump) => ({ kind: 'trip', pump, start: 0, rundownRate: 2 }) as const);
        expect(widestSwing(run({ ...problem, operations }))).toBeLessThan(1000);
      }),
      { seed: 3, numRuns: 15 },
    );
  });
});
