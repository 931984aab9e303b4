import fc from 'fast-check';
import { districtNetwork, seededRandom } from '../../../../tools/bench/steady-networks';
import { junction, tank } from '../hydraulics/testing/networks';
import { allievi, simulateTransient, type TransientProblem } from '.';
import { areaOf, close, darcy, expectWithin, G, problemOf, ramp, run, widestSwing } from './testing/problems';

/** 1,000 m of frictionless 500 mm pipe from a tank at 200 m, running at 1 m/s. */
const FLOW = areaOf(0.5);
const JOUKOWSKY = 1000 / G;
const single = (operations, rest = {}) =>
  problemOf([tank(200), junction(FLOW)], [darcy(0, 1, 1000, 0.5)], operations, rest);

function district(seed: number, size: number, closingTime?: number): TransientProblem {
  const random = seededRandom(seed);
  const network = districtNetwork(size, Math.floor(size / 5), 2, seed);
  const outlets = network.nodes.flatMap(({ demand }, i) => (demand > 0 ? [i] : []));
  return {
    network,
    waveSpeeds: network.pipes.map(() => 300 + 900 * random()),
    levels: network.nodes.map(() => 40 * random()),
    operations: closingTime === undefined ? [] : outlets.slice(-3).map((node) => close(node, closingTime)),
  };
}

describe('published cases', () => {
  it('meets example 3.5 of the JSCE hydraulics examples (水理公式集例題集) within 0.2 m', () => {
    const nodes = [tank(160), junction(), junction(), junction(), junction(3.14 * areaOf(2))];
    const pipes = [0, 1, 2, 3].map((i) => darcy(i, i + 1, 100, 2, 0.01));
    const solution = run(problemOf(nodes, pipes, [close(4, 1.8)], { duration: 4.8 }));
    [188.965, 214.171, 238.232, 261.537].forEach((head, i) =>
      expectWithin(solution.nodes[i + 1].highest, head, 0.2),
    );
    [136.724, 115.522, 98.161, 78.058].forEach((head, i) =>
      expectWithin(solution.nodes[i + 1].lowest, head, 0.2),
    );
  });

  it.each([60, undefined])(
    "meets Bentley HAMMER's two pipes in series within 0.2 m, duration %s",
    (duration) => {
      const pipes = [darcy(0, 1, 1200, 0.6, 0.018), darcy(1, 2, 2400, 1.2, 0.021)];
      const { nodes } = run(
        problemOf([tank(750), junction(), junction(0.05)], pipes, [ramp(2, 2)], {
          duration,
          waveSpeeds: [1200, 1200],
        }),
      );
      expectWithin(nodes[1].highest, 759.3, 0.2);
      expectWithin(nodes[1].lowest, 740.6, 0.2);
      expectWithin(nodes[2].highest, 761.8, 0.2);
      expectWithin(nodes[2].lowest, 738.3, 0.2);
    },
  );
});

describe('against closed forms', () => {
  it("gives Joukowsky's rise and fall on an instant closure, all along the pipe", () => {
    const [{ highest, lowest }] = run(single([close(1, 0)])).pipes;
    for (const head of highest.subarray(1)) expect(head).toBeCloseTo(200 + JOUKOWSKY, 6);
    for (const head of lowest.subarray(1)) expect(head).toBeCloseTo(200 - JOUKOWSKY, 6);
  });

  it("gives Michaud's 2·L·V/(g·t) on a slow flow ramp", () => {
    expect(run(single([ramp(1, 10)])).nodes[1].highest).toBeCloseTo(200 + (2 * 1000) / (G * 10), 6);
  });

  it("approaches Allievi's rise on a slow closure", () => {
    const problem = problemOf([tank(30), junction(FLOW)], [darcy(0, 1, 1000, 0.5)], [close(1, 20)]);
    const { rise } = allievi({ length: 1000, velocity: 1, head: 30, time: 20 }, G);
    expectWithin(run(problem).nodes[1].highest - 30, rise, 0.01 * rise);
  });

  it('gives the first drop of an instant opening, from still water', () => {
    // H = 200 − (a/g)·√(H/200)
    const root = (-JOUKOWSKY + Math.sqrt(JOUKOWSKY ** 2 + 4 * 200 * 200)) / (2 * 200);
    expect(run(single([{ kind: 'open', node: 1, start: 0, time: 0 }])).nodes[1].lowest).toBeCloseTo(
      200 * root ** 2,
      6,
    );
  });

  it('passes two thirds of a wave through a fork of like pipes, and doubles it at a dead end', () => {
    const pipes = [darcy(0, 1, 3000, 0.5), darcy(1, 2, 1000, 0.5), darcy(1, 3, 1000, 0.5)];
    const { nodes } = run(
      problemOf([tank(200), junction(), junction(FLOW), junction()], pipes, [close(2, 0)], { duration: 2.5 }),
    );
    expect(nodes[1].highest - 200).toBeCloseTo((2 / 3) * JOUKOWSKY, 6);
    expect(nodes[3].highest - 200).toBeCloseTo((4 / 3) * JOUKOWSKY, 6);
  });

  it('raises the head before a valve in the line, and lowers it behind', () => {
    const pipes = [darcy(0, 1, 1000, 0.5), darcy(1, 2, 1000, 0.5)];
    const operations = [close(1, 0, { lossCoefficient: 0.2 })];
    const solution = run(
      problemOf([tank(200), junction(), junction(FLOW)], pipes, operations, { duration: 0.5 }),
    );
    expect(solution.pipes[0].highest.at(-1)).toBeCloseTo(200 + JOUKOWSKY, 5);
    expect(solution.pipes[1].lowest[0]).toBeCloseTo(200 - JOUKOWSKY, 5);
  });

  it.each([
    ['a tank', [tank(200), tank(200 - 40 / (2 * G))], {}],
    ['a tank that takes a set flow', [tank(200), junction(FLOW)], { tankLevels: [undefined, 150] }],
  ])('shuts the inlet of %s', (_, nodes, rest) => {
    const problem = problemOf(
      nodes,
      [darcy(0, 1, 1000, 0.5, 0.02)],
      [close(1, 0, { lossCoefficient: 0.2 })],
      rest,
    );
    // Behind the wave the line packs, until friction's loss is won back.
    expectWithin(run(problem).pipes[0].highest.at(-1)!, 200 + JOUKOWSKY, 0.1);
  });

  it('takes operations in turn at one node', () => {
    const operations = [ramp(1, 0, FLOW / 2), { ...ramp(1, 0), start: 2 }];
    // The second half is shut off just as the first half's wave returns inverted, and cancels it.
    const { highest, lowest } = run(single(operations, { timeStep: 1 / 64 })).nodes[1];
    expect([highest - 200, lowest - 200]).toEqual([expect.closeTo(JOUKOWSKY / 2, 6), expect.closeTo(0, 6)]);
  });
});

describe('the grid', () => {
  it('leaves a network with no event at its steady state', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 3, max: 40 }), (seed, size) => {
        expect(widestSwing(run({ ...district(seed, size), duration: 10 }))).toBeLessThan(1e-5);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it.each([1, 2, 3, 4])('moves peaks by under 1%% when the time step is halved, seed %i', (seed) => {
    const problem = { ...district(seed, 15, 3), duration: 40 };
    const coarse = run(problem);
    const fine = run({ ...problem, timeStep: coarse.timeStep / 2 });
    const tolerance = 0.01 * widestSwing(fine);
    coarse.nodes.forEach(({ highest, lowest }, i) => {
      expectWithin(highest, fine.nodes[i].highest, tolerance);
      expectWithin(lowest, fine.nodes[i].lowest, tolerance);
    });
  });

  it('reports how far it moved the wave speeds', () => {
    const pipes = [darcy(0, 1, 1000, 0.5), darcy(1, 2, 1040, 0.5)];
    const problem = problemOf([tank(200), junction(), junction(FLOW)], pipes, [close(2, 0)]);
    expect(run({ ...problem, timeStep: 0.1 }).waveSpeedAdjustment).toBeCloseTo(0.04, 9);
    expect(run(problem).waveSpeedAdjustment).toBeLessThan(0.01);
  });

  it.each([0, 5])('is not slowed by short pipes, closing in %d s', (time) => {
    const pipes = [
      darcy(0, 1, 0.05, 0.5),
      darcy(1, 2, 1000, 0.5),
      darcy(2, 3, 0.3, 0.5),
      darcy(3, 4, 0.1, 0.5),
    ];
    const nodes = [tank(200), junction(), junction(), junction(), junction(FLOW)];
    const [plain, stubbed] = [run(single([close(1, time)])), run(problemOf(nodes, pipes, [close(4, time)]))];
    expect(stubbed.shortPipes).toBe(3);
    expect(stubbed.timeStep).toBeGreaterThan(plain.timeStep / 10);
    expectWithin(stubbed.nodes[4].highest, plain.nodes[1].highest, 0.01 * (plain.nodes[1].highest - 200));
  });

  it('works only on the part that a wave can reach', () => {
    const pipes = [darcy(0, 1, 50_000, 0.5, 0.02), darcy(1, 2, 10, 0.5)];
    const solution = run(problemOf([tank(300), tank(200), junction(FLOW)], pipes, [ramp(2, 0.1)]));
    expect(solution.nodes[2].highest).toBeCloseTo(200 + (2 * 10) / (G * 0.1), 6);
    expect([...solution.pipes[0].highest]).toEqual([300, 200]);
  });
});

describe('limits', () => {
  it('says when the column parts, and keeps the peaks from before', () => {
    const at = (level: number) =>
      run(single([close(1, 0)], { levels: [level, level], separationHead: -10 })).breakdown;
    expect(at(200 - JOUKOWSKY + 9.9)).toBeUndefined();
    const breakdown = at(200 - JOUKOWSKY + 10.1)!;
    expect(breakdown).toMatchObject({ cause: 'column-separation', time: expect.closeTo(2, 1) });
    expect(breakdown.nodes[1]).toBeCloseTo(200 + JOUKOWSKY, 6);
  });

  it.each([[{ duration: 1e9 }], [{ operations: [close(1, 1e12)] }], [{ timeStep: 1e-9, duration: 1e-9 }]])(
    'refuses a run that is too large, %j',
    (rest) => {
      expect(simulateTransient(single([close(1, 1)], rest))).toMatchObject({
        status: 'too-large',
        limit: 2e9,
      });
    },
  );

  it.each([
    ['no-level', single([close(1, 1)], { levels: [] })],
    ['no-pressure', single([close(1, 1)], { levels: [0, 201] })],
    ['no-valve-loss', single([close(0, 1)])],
    ['conflicting-operations', single([close(1, 1), ramp(1, 1)])],
    ['no-flow', problemOf([tank(200), junction()], [darcy(0, 1, 1000, 0.5)], [close(1, 1)])],
  ])('names an obstacle: %s', (obstacle, problem) => {
    expect(simulateTransient(problem)).toMatchObject({ status: 'impossible', obstacle });
  });
});
