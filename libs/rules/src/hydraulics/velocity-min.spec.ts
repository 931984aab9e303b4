import { findingOf, flowAt, line } from '../testing/check';

const RULE = 'hydraulics.velocity-min';
const evaluate = (velocity: number, minVelocity?: number) =>
  findingOf(
    RULE,
    'P',
    line({ innerDiameter: 300 }, { conditions: { minVelocity }, outlet: { demand: flowAt(velocity, 0.3) } }),
  );

describe(RULE, () => {
  it.each([
    [0.299, undefined, 'fail'],
    [0.3, undefined, 'pass'],
    [0.301, undefined, 'pass'],
    [0.5, 0.6, 'fail'],
    [0.2, 0.1, 'fail'],
    [0, undefined, 'advisory'],
  ])("%s m/s, with the design's own limit at %s: %s", (velocity, own, status) => {
    expect(evaluate(velocity, own)).toMatchObject({ status, basis: 'unconfirmed' });
  });

  it('asks for the demand', () => {
    expect(findingOf(RULE, 'P', line({}, { outlet: { demand: undefined } })).status).toBe('not-checked');
  });
});
