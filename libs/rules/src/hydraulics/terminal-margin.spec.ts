import { type Draft } from '@pipeaudit/design';
import { chain, findingOf, handFriction, line } from '../testing/check';

const RULE = 'hydraulics.terminal-margin';
const hf = handFriction(130, 0.3, 0.07, 1000);

function evaluate(spare: number, conditions: Draft['conditions'], standard = 'irrigation-r3') {
  const outlet = { requiredHead: 48 - 1.1 * hf - spare };
  return findingOf(
    RULE,
    'N',
    line({ innerDiameter: 300 }, { outlet, conditions: { lossFactor: 1.1, ...conditions } }),
    { standard },
  );
}

describe(RULE, () => {
  it.each([
    [-0.001, 'fail', 'advisory'],
    [0, 'pass', 'pass'],
    [0.001, 'pass', 'pass'],
  ])('%s m beyond the margin: %s before, %s after', (more, before, after) => {
    expect(evaluate(0.1 * hf + more, {}, 'irrigation-h21')).toMatchObject({
      status: before,
      limit: expect.closeTo(0.1 * hf, 6),
    });
    expect(evaluate(0.11 * hf + more, { system: 'conveyance' })).toMatchObject({
      status: after,
      limit: expect.closeTo(0.11 * hf, 6),
    });
  });

  it('no longer fails a shortfall', () => {
    const revision = { change: 'newly-passing', amendments: ['terminal-margin'] };
    expect(evaluate(0.01, { system: 'conveyance' })).toMatchObject({ status: 'advisory', revision });
    expect(evaluate(0.01, { system: 'distribution' })).toMatchObject({ status: 'advisory', revision });
  });

  it('advises the same share at a distribution terminal, and says that it is only a guide', () => {
    expect([0.11 * hf, -1].map((spare) => evaluate(spare, {}).status)).toEqual(['pass', 'not-applicable']);
    expect(evaluate(0.11 * hf - 0.001, {})).toMatchObject({
      status: 'advisory',
      clause: '3.3②',
      basis: 'unconfirmed',
      message: expect.stringContaining('as a guide'),
    });
  });

  it("takes the district's margin in place of the share", () => {
    expect(evaluate(1.9, { headMargin: 2 })).toMatchObject({
      status: 'advisory',
      limit: 2,
      revision: { baselineStatus: 'fail' },
    });
    expect(evaluate(0.2, { headMargin: 0.1 }).status).toBe('pass');
  });

  it('leaves out an outlet on the way', () => {
    const draft = chain([], [{}, { demand: 0.01, requiredHead: 46 }]);
    expect(findingOf(RULE, 'A', draft, { standard: 'irrigation-h21' }).status).toBe('not-applicable');
  });

  it('asks which system it is', () => {
    expect(evaluate(1, { system: undefined }).missing).toEqual([{ sheet: 'Conditions', column: 'System' }]);
  });
});
