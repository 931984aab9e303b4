import { frictionLoss, pumpCurve, solveSteady, type SteadyNode, type ValveControl } from '.';
import { junction, networkOf, pipe, solved, tank } from './testing/networks';

/** The flow that loses `head` in the standard test pipe, from the printed form of the formula. */
const flowFor = (head: number) => 0.27853 * 130 * 0.2 ** 2.63 * (head / 1000) ** 0.54;

describe('a part that is shut off', () => {
  const closed = { status: 'closed' } as const;

  it('leaves the rest solved, and stands at the mean of the heads around it', () => {
    const { heads, flows, shutOff } = solved(
      networkOf(
        [tank(50), junction(flowFor(4)), junction(), junction(), tank(30), junction()],
        [pipe(0, 1), pipe(1, 2, closed), pipe(2, 3), pipe(3, 4, closed), pipe(3, 5, closed)],
      ),
    );
    expect([...heads]).toEqual([50, 46, 38, 38, 30, 38].map((head) => expect.closeTo(head, 8)));
    expect([[...flows.slice(1)], [...shutOff!]]).toEqual([
      [0, 0, 0, 0],
      [2, 3, 5],
    ]);
  });

  it('may lie behind a stopped pump or a closed valve', () => {
    const pumps = [{ from: 0, to: 1, curve: pumpCurve([{ flow: 1, head: 1 }]), closed: true }];
    const valves = [{ from: 0, to: 3, setHead: 20, closed: true }];
    const network = networkOf([tank(50), junction(), junction(), junction()], [pipe(1, 2)], {
      pumps,
      valves,
    });
    expect([...solved(network).shutOff!]).toEqual([1, 2, 3]);
  });

  it('is not one that nothing joins to the rest', () => {
    expect(solveSteady(networkOf([tank(50), junction(), junction()], [pipe(1, 2)]))).toEqual({
      status: 'isolated',
      nodes: [1, 2],
    });
  });
});

describe('a tank at its limit', () => {
  const headBeside = (other: SteadyNode, link = pipe(1, 2)) =>
    solved(networkOf([tank(50), junction(2 * flowFor(1)), other], [pipe(0, 1), link])).heads[1];
  const alone = 50 - 2 ** (1 / 0.54);

  it.each([pipe(1, 2), pipe(2, 1)])('gives nothing when empty, and takes nothing when full', (link) => {
    expect(headBeside({ ...tank(80), empty: true }, link)).toBeCloseTo(alone, 6);
    expect(headBeside({ ...tank(20), full: true }, link)).toBeCloseTo(alone, 6);
    expect(headBeside({ ...tank(50), full: true }, link)).toBeCloseTo(49, 6);
  });
});

describe('control valves', () => {
  const through = (control: ValveControl, end = tank(30)) =>
    networkOf([tank(50), junction(), junction(), end], [pipe(0, 1), pipe(2, 3)], {
      valves: [{ from: 1, to: 2, setHead: Infinity, control }],
    });
  const points = [
    { flow: 0, head: 0 },
    { flow: flowFor(4), head: 12 },
    { flow: 1, head: 500 },
  ];

  it.each<[ValveControl, number, number, number]>([
    [{ kind: 'flow', setFlow: flowFor(3) }, 30, 47, 33],
    [{ kind: 'flow', setFlow: flowFor(30) }, 30, 40, 40],
    [{ kind: 'flow', setFlow: flowFor(3) }, 70, 60, 60],
    [{ kind: 'sustaining', setHead: 45 }, 30, 45, 35],
    [{ kind: 'sustaining', setHead: 35 }, 30, 40, 40],
    [{ kind: 'sustaining', setHead: 55 }, 30, 50, 30],
    [{ kind: 'sustaining', setHead: 45 }, 70, 50, 70],
    [{ kind: 'throttle' }, 70, 60, 60],
    [{ kind: 'breaker', loss: 8 }, 30, 44, 36],
    [{ kind: 'curve', points }, 30, 46, 34],
    [{ kind: 'curve', points }, 70, 54, 66],
  ])('%j between tanks at 50 and %i m has %i m and %i m at its ends', (control, level, inlet, outlet) => {
    const { heads, flows, valveFlows } = solved(through(control, tank(level)));
    expect([heads[1], heads[2], valveFlows[0]]).toEqual(
      [inlet, outlet, flows[0]].map((value) => expect.closeTo(value, 6)),
    );
  });

  it('pass a demand that equals their set flow', () => {
    expect(solved(through({ kind: 'flow', setFlow: flowFor(5) }, junction(flowFor(5)))).heads[3]).toBeCloseTo(
      40,
      6,
    );
  });

  it.each<ValveControl>([
    { kind: 'flow', setFlow: flowFor(3) },
    { kind: 'sustaining', setHead: 48 },
  ])('%j is named when it keeps a demand back', (control) => {
    expect(solveSteady(through(control, junction(flowFor(5))))).toEqual({
      status: 'isolated',
      nodes: [2, 3],
      valve: 0,
    });
  });

  it.each([
    [46, 38, 46],
    [42, 33, 47],
  ])(
    'sustaining %i m before a valve that reduces to %i m, the stricter governs',
    (sustained, setHead, inlet) => {
      const valves = [
        { from: 1, to: 2, setHead: Infinity, control: { kind: 'sustaining', setHead: sustained } as const },
        { from: 2, to: 3, setHead },
      ];
      const nodes = [tank(50), junction(), junction(), junction(), tank(30)];
      expect(solved(networkOf(nodes, [pipe(0, 1), pipe(3, 4)], { valves })).heads[1]).toBeCloseTo(inlet, 6);
    },
  );
});

describe('an emitter', () => {
  const headAt = (level: number, backflow: boolean) => {
    const emitter = { coefficient: flowFor(4) / 6, exponent: 0.5, level, backflow };
    return solved(networkOf([tank(50), { demand: 0, emitter }], [pipe(0, 1)])).heads[1];
  };

  it('lets out water with the root of its pressure', () => expect(headAt(10, true)).toBeCloseTo(46, 6));

  it('takes water in only if it may', () => {
    expect([headAt(90, true), headAt(90, false)]).toEqual([expect.closeTo(54, 6), expect.closeTo(50, 6)]);
  });
});

describe('a pump of constant power', () => {
  const lifting = (end: SteadyNode) =>
    solved(
      networkOf([tank(0), junction(), end], [pipe(1, 2)], {
        pumps: [{ from: 0, to: 1, curve: { kind: 'constant', output: 30 * flowFor(10) } }],
      }),
    );

  it('runs where head times flow is its output', () => expect(lifting(tank(20)).heads[1]).toBeCloseTo(30, 6));

  it('stops when it has nowhere to deliver', () => expect([...lifting(junction()).shutOff!]).toEqual([1, 2]));
});

describe('other laws of friction', () => {
  const lossBy = (law, speed: number) =>
    frictionLoss('10.67', { length: 1000, diameter: 0.2, c: NaN, law }, speed * Math.PI * 0.01);
  const darcy = { kind: 'darcy-weisbach', roughness: 2e-4, viscosity: 1e-6 };
  const factorAt = (speed: number) => lossBy(darcy, speed) / ((5000 * speed ** 2) / (2 * 9.81456));

  it("gives 64/Re in laminar flow, and Colebrook's 0.0222 at Re = 100,000 and k/D = 0.001", () => {
    expect(factorAt(0.005)).toBeCloseTo(0.064, 8);
    expect(factorAt(0.5)).toBeCloseTo(0.0222, 3);
  });

  it("is within 1% of Manning's formula in metres", () => {
    expect(
      lossBy({ kind: 'chezy-manning', roughness: 0.013 }, 1) / ((1000 * 0.013 ** 2) / 0.05 ** (4 / 3)),
    ).toBeCloseTo(0.995, 2);
  });
});
