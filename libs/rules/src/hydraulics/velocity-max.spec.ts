import { type Draft } from '@pipeaudit/design';
import { findingOf, flowAt, line } from '../testing/check';

const RULE = 'hydraulics.velocity-max';
const pvc = { material: 'pvc', pipeClass: 'VU' } as const;

function evaluate(
  velocity: number,
  pipe: Parameters<typeof line>[0],
  conditions: Draft['conditions'] = {},
  standard = 'irrigation-r3',
) {
  const draft = line(
    { innerDiameter: 300, c: 110, ...pipe },
    { conditions, outlet: { demand: flowAt(velocity, 0.3) } },
  );
  return findingOf(RULE, 'P', draft, { standard });
}

describe(RULE, () => {
  it.each([
    [3, {}, {}, 'irrigation-r3'],
    [5, pvc, {}, 'irrigation-r3'],
    [2, pvc, { maxVelocity: 2 }, 'irrigation-r3'],
    [3, {}, { maxVelocity: 4 }, 'irrigation-r3'],
    [3, {}, {}, 'farm-water'],
  ])('the limit is %s m/s for %j with %j under %s', (limit, pipe, conditions, standard) => {
    const statuses = [-0.001, 0, 0.001].map(
      (more) => evaluate(limit + more, pipe, conditions, standard).status,
    );
    expect(statuses).toEqual(['pass', 'pass', 'fail']);
  });

  it('needs the material only where the answer turns on it', () => {
    expect([2.9, 4, 5.1].map((velocity) => evaluate(velocity, { material: undefined }).status)).toEqual([
      'pass',
      'not-checked',
      'fail',
    ]);
  });

  it('has no limit for a pumped farm-water main', () => {
    expect(evaluate(4, {}, { supply: 'pump' }, 'farm-water').status).toBe('not-applicable');
    expect(evaluate(4, {}, { supply: undefined }, 'farm-water').status).toBe('not-checked');
  });

  it('proposes the next size that passes', () => {
    // 4.5 m/s needs 300 × √1.5 = 367 mm, and size 350 has 349.
    expect(evaluate(4.5, {}).remedy).toMatch(/^Enlarge the pipe to 400 mm/);
  });
});
