import { type Draft } from '@pipeaudit/design';
import { chain, findingOf, findingsOf, flowAt, line } from '../testing/check';

const RULE = 'hydraulics.velocity-mean';
const draft = (velocity: number, conditions: Draft['conditions'] = {}) =>
  line({ innerDiameter: 300 }, { conditions, outlet: { demand: flowAt(velocity, 0.3) } });

describe(RULE, () => {
  it.each([
    [2, {}],
    [2.5, { surgeShownSafe: 'yes' }],
    [1.5, { maxMeanVelocity: 1.5 }],
    [2, { maxMeanVelocity: 5 }],
  ] as const)('the limit by gravity is %s m/s with %j', (limit, conditions) => {
    const statuses = [-0.001, 0, 0.001].map(
      (more) => findingOf(RULE, 'design', draft(limit + more, conditions)).status,
    );
    expect(statuses).toEqual(['pass', 'pass', 'fail']);
  });

  it('weights by length', () => {
    const design = chain(
      [{ length: 200 }, { length: 300 }],
      [{}, { demand: flowAt(2, 0.3) }, {}, { demand: flowAt(1, 0.3) }],
    );
    expect(findingOf(RULE, 'design', design).value).toBeCloseTo((3 * 200 + 1 * 800) / 1000, 6);
  });

  it('does not let a slow line hide a fast one', () => {
    const design = draft(2.5);
    design.nodes!.push({ id: 'T2', fixedHead: 100 }, { id: 'N2', demand: 0.03 });
    design.pipes!.push({ ...design.pipes![0], id: 'Q', from: 'T2', to: 'N2', length: 9000 });
    expect(findingOf(RULE, 'design', design)).toMatchObject({
      status: 'fail',
      value: expect.closeTo(2.5, 6),
    });
  });

  it.each([
    [0.89, 'advisory'],
    [0.9, 'pass'],
    [1.6, 'pass'],
    [1.61, 'advisory'],
  ])('%s m/s in a pumped 300 mm pipe: %s', (velocity, status) => {
    expect(findingOf(RULE, 'P', draft(velocity, { supply: 'pump' })).status).toBe(status);
  });

  it('advises on a pumped farm water main, and sets no mean for a gravity one', () => {
    const farm = (velocity: number, conditions = {}) =>
      findingsOf(RULE, draft(velocity, conditions), { standard: 'farm-water' }).map(({ status }) => status);
    expect([1.5, 1.7].flatMap((velocity) => farm(velocity, { supply: 'pump' }))).toEqual([
      'pass',
      'advisory',
    ]);
    expect(farm(2.8)).toEqual([]);
  });

  it('asks how the water is supplied', () => {
    expect(findingOf(RULE, 'design', draft(1, { supply: undefined })).missing).toEqual([
      { sheet: 'Conditions', column: 'Supply' },
    ]);
  });
});
