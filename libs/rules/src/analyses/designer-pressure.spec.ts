import { type Draft } from '@pipeaudit/design';
import { findingOf, line } from '../testing/check';

type Values = Partial<NonNullable<Draft['pipes']>[number]>;

const CLOSED = { supply: 'gravity', pipelineType: 'closed' } as const;
/** Its rating is 0.6 MPa. */
const VU = { material: 'pvc', pipeClass: 'VU', size: 200 } as const;

const alone = (pipe: Values, conditions: Draft['conditions'] = {}): Draft => ({
  conditions,
  pipes: [{ id: 'P', ...VU, ...pipe }],
});
const rating = (draft: Draft) => findingOf('hammer.design-pressure', 'P', draft);
const hammer = (draft: Draft) => findingOf('hammer.pressure', 'P', draft);

describe('the design pressure of a pipe with no levels', () => {
  it.each<[Values, Draft['conditions'], number, string]>([
    [{ staticPressure: 0.31, hammer: 0.1 }, {}, 0.41, 'pass'],
    // Below 0.35 MPa the hammer of a closed line equals the static pressure.
    [{ staticPressure: 0.31, hammer: 0.1 }, CLOSED, 0.62, 'fail'],
    [{ staticPressure: 0.31, hammer: 0.1 }, { pipelineType: 'closed' }, 0.62, 'fail'],
    [{ staticPressure: 0.2 }, CLOSED, 0.4, 'pass'],
    [{ staticPressure: 0.2, hammer: 0.3 }, CLOSED, 0.5, 'pass'],
    [{ staticPressure: 0.2, hammer: 0.2, designPressure: 0.7 }, CLOSED, 0.7, 'fail'],
    [{ staticPressure: 0.31, hammer: 0.31, designPressure: 0.5 }, {}, 0.62, 'fail'],
    [{ designPressure: 0.55 }, CLOSED, 0.55, 'pass'],
    // An open line adds a fifth of its running pressure, here 0.45 MPa, and not of its static pressure.
    [
      { staticPressure: 0.52, hammer: 0.09, designPressure: 0.54 },
      { ...CLOSED, pipelineType: 'open' },
      0.54,
      'pass',
    ],
  ])('%j under %j is %d MPa', (pipe, conditions, value, status) => {
    expect(rating(alone(pipe, conditions))).toMatchObject({ value, status });
  });

  it('asks for what would give it', () => {
    const columns = (pipe: Values) => rating(alone(pipe)).missing?.map(({ column }) => column);
    expect(columns({})).toEqual(['Design pressure (MPa)']);
    expect(columns({ staticPressure: 0.2 })).toEqual(['Supply', 'Pipeline type']);
  });

  it('does not stand in for a level that is unusable', () => {
    const draft = line({ ...VU, designPressure: 0.3 }, { outlet: { centreLevel: 1e6 } });
    expect(rating(draft).status).toBe('not-checked');
  });
});

describe('with the ground level alone', () => {
  const over = (groundLevel: number, pipe: Values) =>
    rating(line({ ...VU, ...pipe }, { outlet: { centreLevel: undefined, groundLevel } }));

  it("takes the higher of the designer's static pressure and that at the ground", () => {
    // 0.0098 × (100 − 80) = 0.196 MPa, and as much again for the hammer.
    expect(over(80, { staticPressure: 0.1 })).toMatchObject({ status: 'pass', value: 0.392 });
    expect(over(80, { staticPressure: 0.21 })).toMatchObject({ status: 'pass', value: 0.42 });
  });

  it('can fail on the ground, but cannot pass on it', () => {
    expect(over(80, {}).status).toBe('not-checked');
    expect(over(68, {})).toMatchObject({ status: 'fail', value: 0.6272 });
  });
});

describe("the designer's hammer on a stated static pressure", () => {
  it('is held to the rule of thumb, and never to itself', () => {
    expect(hammer(alone({ staticPressure: 0.55, hammer: 0.35 }, CLOSED)).status).toBe('pass');
    expect(hammer(alone({ staticPressure: 0.55, hammer: 0.22 }, CLOSED))).toMatchObject({
      status: 'fail',
      limit: 0.35,
    });
    expect(hammer(alone({ staticPressure: 0.55, hammer: 0.35 })).status).toBe('not-checked');
  });

  it('can fail with the supply blank, but cannot pass', () => {
    const statusOf = (stated: number) =>
      hammer(alone({ staticPressure: 0.55, hammer: stated }, { pipelineType: 'closed' })).status;
    expect([0.22, 0.35].map(statusOf)).toEqual(['fail', 'not-checked']);
  });

  it('is asked for when only the design pressure is stated', () => {
    expect(findingOf('hammer.pressure', 'design', alone({ designPressure: 0.5 }, CLOSED)).status).toBe(
      'not-checked',
    );
  });
});
