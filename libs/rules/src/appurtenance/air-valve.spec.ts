import { type Draft } from '@pipeaudit/design';
import { findingOf } from '../testing/check';
import { answersOf, officeSetting, profileOf, withBranch } from './testing/profiles';

const RULE = 'appurtenance.air-valve';
const answers = answersOf(RULE);
const air = (place: object) => ({ kind: 'air-valve', ...place }) as const;
const HILLS = [60, 50, 56, 45, 52, 30];

describe('a summit', () => {
  it('needs an air valve, and the finding is about its node', () => {
    const draft = profileOf(HILLS, [air({ node: 'N2' }), { kind: 'drain', node: 'N4' }]);
    expect(answers(draft)).toEqual(['N2 pass', 'N4 advisory']);
    expect(findingOf(RULE, 'N4', draft)).toMatchObject({
      subjectType: 'node',
      working: expect.stringContaining('7 m ≥ 0.5 m'),
      remedy: expect.stringMatching(/^Add an air valve at node N4\./),
    });
  });

  it('is none if it is lower than the parameter', () => {
    const ripple = profileOf([60, 50, 50.4, 40]);
    expect(answers(ripple)).toEqual([]);
    expect(answers(ripple, officeSetting({ 'least-undulation': '0.3, unit: m' }))).toEqual(['N2 advisory']);
  });

  it('that is flat needs one air valve, anywhere on it', () => {
    const flat = [60, 50, 55, 55, 54.9, 40];
    expect(answers(profileOf(flat))).toEqual(['N2 advisory']);
    expect(answers(profileOf(flat, [air({ node: 'N4' })]))).toEqual(['N2 pass']);
    expect(answers(profileOf(flat, [air({ pipe: 'P3', offset: 50 })]))).toEqual(['N2 pass']);
  });

  it('is served from up to 20 m along a pipe, measured from the From node of that pipe', () => {
    const at = (offset: number, isReversed = false) => {
      const draft = profileOf([60, 50, 56, 30], [air({ pipe: 'P2', offset })]);
      if (isReversed) Object.assign(draft.pipes![1], { from: 'N2', to: 'N1' });
      return answers(draft)[0];
    };
    expect([at(80), at(79), at(20, true), at(80, true)]).toEqual([
      'N2 pass',
      'N2 advisory',
      'N2 pass',
      'N2 advisory',
    ]);
  });

  it('is not a tank, an outlet or a hydrant at an end, but may be a closed end', () => {
    const rising = (end: object, appurtenances?: Draft['appurtenances']) => {
      const draft = profileOf([60, 50, 58], appurtenances);
      Object.assign(draft.nodes![2], end);
      return answers(draft);
    };
    expect(rising({})).toEqual([]);
    expect(rising({ demand: 0, fixedHead: 70 })).toEqual([]);
    expect(rising({ demand: 0 }, [{ kind: 'hydrant', node: 'N2' }])).toEqual([]);
    expect(rising({ demand: 0 })).toEqual(['N2 advisory']);
  });

  it('at a branch needs none if the branch climbs on', () => {
    const main = profileOf([60, 50, 56, 30]);
    expect(answers(withBranch(main, 'N2', 40))).toEqual(['N2 advisory']);
    expect(answers(withBranch(main, 'N2', 59))).toEqual([]);
  });

  it('is found in a loop', () => {
    const draft = profileOf([60, 50, 56, 48, 30]);
    draft.pipes!.push({ id: 'L', from: 'N3', to: 'N1', length: 100 });
    expect(answers(draft)).toEqual(['N2 advisory']);
  });

  it('is found from the ground where the pipe has no levels, and never from a mix of both', () => {
    const draft = profileOf(HILLS);
    const nodes = draft.nodes!.map(({ centreLevel, ...node }) => ({ ...node, groundLevel: centreLevel }));
    expect(answers({ ...draft, nodes })).toEqual(['N2 advisory', 'N4 advisory']);
    const slope = profileOf([60, 59.8, 59.6, 59.4]);
    const mixed = slope.nodes!.map((node, i) => ({
      ...node,
      groundLevel: node.centreLevel! + 1.5,
      centreLevel: i === 2 ? undefined : node.centreLevel,
    }));
    expect(answers({ ...slope, nodes: mixed })).toEqual([]);
  });
});

describe('a level run', () => {
  const LEVEL = [50, 50.1, 49.9, 50, 50.2, 50, 49.9];

  it('may be 500 m long with no air valve', () => {
    expect(answers(profileOf(LEVEL.slice(0, 6)))).toEqual([]);
    expect(findingOf(RULE, 'N3', profileOf(LEVEL))).toMatchObject({
      status: 'advisory',
      value: 600,
      limit: 500,
    });
  });

  it('is measured between its air valves', () => {
    expect(findingOf(RULE, 'N4', profileOf(LEVEL, [air({ node: 'N2' })]))).toMatchObject({
      status: 'pass',
      value: 400,
    });
    expect(answers(profileOf(LEVEL, [air({ pipe: 'P1', offset: 40 })]))).toEqual(['N3 advisory']);
  });

  it('goes on past a side branch', () => {
    expect(answers(withBranch(profileOf(LEVEL), 'N2', 45))).toEqual(['N3 advisory']);
  });

  it('says how many a long one needs, and is none on a slope of more than 1 in 1,000', () => {
    expect(findingOf(RULE, 'N1', profileOf([50, 49.5], [], 1600)).remedy).toMatch(
      /^Add 3 air valves.* 400 m apart/,
    );
    expect(answers(profileOf([50, 48], [], 1600))).toEqual([]);
  });
});

it('is needed just below the higher of two section valves with no summit between them', () => {
  const valves = ['N1', 'N3'].map((node) => ({ kind: 'valve', node }) as const);
  const slope = (...more: object[]) =>
    answers(profileOf([60, 55, 50, 45, 40], [...valves, ...more.map(air)]));
  expect(slope()).toEqual(['N1 advisory']);
  expect(slope({ pipe: 'P2', offset: 3 })).toEqual(['N1 pass']);
  expect(slope({ pipe: 'P1', offset: 97 })).toEqual(['N1 advisory']);
  expect(answers(profileOf([60, 50, 56, 45, 40], [...valves, air({ node: 'N2' })]))).toEqual(['N2 pass']);
});
