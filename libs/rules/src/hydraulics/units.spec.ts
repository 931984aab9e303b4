import { type Draft } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, flowAt, handFriction, line, resultOf } from '../testing/check';

const HEAD = 'hydraulics.required-head';
const FARM = { standard: 'farm-water' };
/** In one 500 m pipe of a chain. */
const loss = (flow: number) => handFriction(130, 0.3, flow, 500);
const open = (rule: string, draft: Draft, options = {}) =>
  findingsOf(rule, draft, options)
    .filter(({ status }) => status !== 'pass' && status !== 'not-applicable')
    .map(({ subject, status }) => `${subject} ${status}`);
const reversed = (draft: Draft): Draft => ({
  ...draft,
  nodes: draft.nodes!.toReversed(),
  pipes: draft.pipes!.map((pipe) => ({ ...pipe, from: pipe.to, to: pipe.from })),
});
const withPipe = (draft: Draft, from: string, to: string, values = {}): Draft => ({
  ...draft,
  pipes: [...draft.pipes!, { ...draft.pipes![0], id: from + to, from, to, ...values }],
});

/** Pump X lifts from T through A to tank B at 130 m, from which C takes 0.07 m³/s by gravity. */
function pumpedChain(ratedFlow: number, last = {}): Draft {
  const draft = chain([{}, {}, last], [{}, {}, { fixedHead: 130 }], { supply: 'pump' });
  const pumps = [{ id: 'X', from: 'T', to: 'A', ratedFlow, ratedHead: 33 }];
  return { ...draft, pipes: draft.pipes!.slice(1), pumps };
}

describe('a tank in mid-line', () => {
  it.each([
    [-0.001, 'pass'],
    [0.001, 'fail'],
  ])('%s m above the head that arrives with the flow drawn from it: %s', (more, status) => {
    const draft = chain([], [{}, {}, { fixedHead: 100 - 2 * loss(0.07) + more }]);
    for (const each of [draft, reversed(draft)])
      expect(findingOf(HEAD, 'B', each)).toMatchObject({ status, value: expect.closeTo(-more, 6) });
  });

  it('says how much can reach it', () => {
    const draft = chain([], [{}, { fixedHead: 100 - loss(0.02) }]);
    expect(findingOf(HEAD, 'A', draft).message).toMatch(/must receive 0.07 m3\/s, but only 0.02 m3\/s/);
  });

  it('is fed through a float valve, and is the source of the unit below at its low water', () => {
    const draft = chain([{ flow: 0.07 }], [{}, { fixedHead: 80, lowWater: 78 }]);
    expect(findingOf('hydraulics.velocity-max', 'P1', draft).value).toBeCloseTo(0.07 / flowAt(1, 0.3), 6);
    expect(findingOf('calc.flow', 'P1', draft).status).toBe('pass');
    expect(findingOf(HEAD, 'C', draft).value).toBeCloseTo(78 - 2 * loss(0.07) - 52, 6);
  });

  it.each([80, 100 - loss(0.07)])('may have %s m printed as its head', (head) => {
    const draft = chain([{ flow: 0.07 }], [{}, { fixedHead: 80, head }]);
    expect(findingOf('calc.head', 'A', draft).status).toBe('pass');
  });

  it('passes on what the tanks below it need, with its own demand, in each flow case', () => {
    const draft = {
      ...chain([], [{}, { fixedHead: 95, demand: 0.01 }, { fixedHead: 80, demand: 0.02 }]),
      flowCases: [{ name: 'peak', factor: 2 }],
    };
    const atA = findingsOf(HEAD, draft).filter(({ subject }) => subject === 'A');
    expect(atA.map(({ status, value }) => [status, value])).toEqual([
      ['pass', expect.closeTo(5 - loss(0.1), 6)],
      ['fail', expect.closeTo(5 - loss(0.2), 6)],
    ]);
  });

  it('shares its flow between two feeds', () => {
    const draft = withPipe(chain([], [{}, { fixedHead: 99 }]), 'T', 'A');
    expect(findingOf(HEAD, 'A', draft).value).toBeCloseTo(1 - loss(0.035), 6);
  });

  it('receives only its share of a unit that has a second source', () => {
    const draft = withPipe(chain([], [{}, { fixedHead: 90 }]), 'S', 'B');
    draft.nodes!.push({ id: 'S', fixedHead: 90 });
    expect(findingOf(HEAD, 'A', draft).value).toBeCloseTo(10 - loss(0.035), 4);
  });

  it('must receive its flow from a pump too', () => {
    expect(findingOf(HEAD, 'B', pumpedChain(0.07)).value).toBeCloseTo(3 - loss(0.07), 4);
    expect(findingOf(HEAD, 'B', pumpedChain(0.05)).status).toBe('fail');
  });

  it("is filled at the pump's duty point when little is drawn", () => {
    const draft = pumpedChain(0.07);
    draft.pumps![0].ratedHead = 30 + loss(0.07);
    draft.nodes![3].demand = 0.005;
    expect(findingOf('hydraulics.velocity-min', 'P2', draft).value).toBeCloseTo(0.07 / flowAt(1, 0.3), 4);
  });

  it('is a source if it states an inflow of its own that covers what is drawn', () => {
    const fedWith = (demand: number) =>
      chain([], [{}, { demand: 0.1, requiredHead: 1 }, { fixedHead: 99.5, demand }]);
    expect(open(HEAD, fedWith(-0.2))).toEqual([]);
    expect(open(HEAD, fedWith(-0.01))).toEqual(['B not-checked']);
  });

  it('is not checked where the water circulates', () => {
    expect(open(HEAD, withPipe(pumpedChain(0.07), 'B', 'T'))).toEqual(['T not-checked', 'B not-checked']);
  });
});

describe('a delivery tank above its source', () => {
  const outlet = { fixedHead: 104, requiredHead: undefined };

  it('fails, whichever way its pipe is written', () => {
    const draft = line({ innerDiameter: 300 }, { outlet });
    for (const each of [draft, reversed(draft)])
      expect(findingOf(HEAD, 'N', each)).toMatchObject({
        status: 'fail',
        value: expect.closeTo(-4 - 2 * loss(0.07), 6),
      });
  });

  it('asks for the pumps of a pumped design', () => {
    const finding = findingOf(HEAD, 'N', line({}, { outlet, conditions: { supply: 'pump' } }));
    expect(finding.missing![0].sheet).toBe('Pumps');
  });

  it('does not pass in mid-line', () => {
    expect(open(HEAD, chain([], [{}, { fixedHead: 104 }]))).toEqual(['T not-checked']);
    expect(open(HEAD, chain([{ status: 'check' }], [{}, { fixedHead: 104 }]))).toEqual(['A fail']);
  });

  it('is not confused with a source that writes its supply as a demand', () => {
    const draft = chain([], [{ demand: 0.07 }, { fixedHead: 90 }]);
    expect(findingsOf(HEAD, draft).map(({ subject, status }) => subject + status)).toEqual([
      'Apass',
      'Cpass',
    ]);
  });
});

describe('the kind of a unit', () => {
  it('is gravity below the tank that a pump fills', () => {
    const draft = pumpedChain(0.07, { innerDiameter: 150, size: 150 });
    draft.pumps![0].ratedHead = 30 + loss(0.07);
    expect(findingOf('hydraulics.velocity-max', 'P3', draft, FARM)).toMatchObject({
      status: 'fail',
      limit: 3,
    });
    expect(findingOf('hydraulics.velocity-max', 'P2', draft, FARM).status).toBe('not-applicable');
    expect(
      findingsOf('hydraulics.velocity-mean', draft).map(({ subject, value }) => [subject, value]),
    ).toEqual([
      ['P2', expect.closeTo(0.07 / flowAt(1, 0.3), 4)],
      ['design', expect.closeTo(0.07 / flowAt(1, 0.15), 6)],
    ]);
  });

  it('is in doubt where an outlet of a conveyance scheme would fail as a service point', () => {
    const at = (centreLevel: number) =>
      line({}, { conditions: { system: 'conveyance' }, outlet: { centreLevel, requiredHead: 1 } });
    const both = (draft: Draft) => [HEAD, 'hydraulics.static-pressure'].map((id) => open(id, draft, FARM));
    expect(both(at(50))).toEqual([[], []]);
    expect(both(at(90))).toEqual([['N not-checked'], []]);
    expect(both(at(20))).toEqual([[], ['N not-checked']]);
  });

  it('is conveyance above a tank, whose margin only the revised guideline asks for', () => {
    const draft = chain([], [{}, { fixedHead: 100 - 1.05 * loss(0.07) }]);
    expect(findingOf('hydraulics.terminal-margin', 'A', draft)).toMatchObject({
      status: 'advisory',
      revision: { baselineStatus: 'not-applicable' },
    });
  });
});

describe('a demand that leaves the design open', () => {
  const branch = (node = {}, pipe = {}) => {
    const draft = withPipe(chain(), 'A', 'D', pipe);
    draft.nodes!.push({ id: 'D', groundLevel: 52, centreLevel: 50, ...node });
    return draft;
  };

  it.each([
    ['a dead end with a blank', {}, {}],
    ['a tank at the end with a blank', { fixedHead: 97 }, {}],
    ['an inflow', { demand: -0.01 }, {}],
    ['an inflow that needs a head', { demand: -0.01, requiredHead: 2 }, { flow: 0.01 }],
  ])('%s is not checked', (_, node, pipe) => {
    expect(open(HEAD, branch(node, pipe))).toEqual(['D not-checked']);
  });

  it.each([
    ['a stated 0', { demand: 0 }, {}],
    ['a second source', { fixedHead: 100 }, {}],
    ['an inflow that its pipe confirms', { demand: -0.01 }, { flow: 0.01 }],
  ])('%s is taken as it stands', (_, node, pipe) => {
    expect(open(HEAD, branch(node, pipe))).toEqual([]);
  });

  it('is found in a flow case, and where no other node takes water', () => {
    const flowCases = [{ name: 'peak', node: 'N', demand: -0.2 }];
    expect(open(HEAD, line({}, { flowCases }))).toEqual(['N not-checked']);
    const draft = reversed(chain([], [{}, {}, {}, { demand: -0.07, requiredHead: undefined }]));
    expect(open(HEAD, draft, FARM)).toContain('C not-checked');
  });
});

describe('a slow pipe', () => {
  it('is an advisory on a loop, and fails on a branch or on the feed of a tank', () => {
    const slow = [{}, { fixedHead: 90 }, {}, { demand: 0.01 }];
    expect(open('hydraulics.velocity-min', withPipe(chain([], slow), 'B', 'C'))).toEqual([
      'P1 fail',
      'P2 fail',
      'P3 advisory',
      'BC advisory',
    ]);
  });
});

it('fails a summit above the grade line under the 1966 standard', () => {
  const draft = chain([], [{}, { groundLevel: 124, centreLevel: 123 }]);
  const { findings } = resultOf(draft, { standard: 'waterworks-1966' });
  const atA = findings.find(
    ({ rule, subject }) => rule === 'hydraulics.positive-pressure' && subject === 'A',
  );
  expect(atA!.status).toBe('fail');
});
