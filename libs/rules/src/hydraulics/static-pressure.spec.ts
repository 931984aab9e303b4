import { type Draft } from '@pipeaudit/design';
import { findingOf, line } from '../testing/check';

const RULE = 'hydraulics.static-pressure';
const evaluate = (centreLevel: number | undefined, conditions: Draft['conditions'] = {}) =>
  findingOf(RULE, 'N', line({}, { conditions, outlet: { centreLevel } }), { standard: 'farm-water' });

describe(RULE, () => {
  it.each([
    [0.739, 'pass'],
    [0.74, 'pass'],
    [0.741, 'fail'],
  ])('%s MPa: %s', (pressure, status) => {
    expect(evaluate(100 - pressure / 0.0098)).toMatchObject({
      status,
      value: expect.closeTo(pressure, 9),
      limit: 0.74,
    });
  });

  it('neither passes nor fails an outlet of a conveyance main', () => {
    expect(evaluate(50, { system: 'conveyance' }).status).toBe('not-applicable');
    expect(evaluate(0, { system: 'conveyance' }).status).toBe('not-checked');
  });

  it('asks for the level of the pipe', () => {
    expect(evaluate(undefined).status).toBe('not-checked');
  });
});
