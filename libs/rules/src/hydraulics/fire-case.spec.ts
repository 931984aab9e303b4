import { type Draft } from '@pipeaudit/design';
import { findingOf, line } from '../testing/check';
import { wanting } from '../testing/on-pipe';

const evaluate = (conditions: Draft['conditions'], flowCases: Draft['flowCases'] = []) =>
  findingOf('hydraulics.fire-case', 'design', line({}, { conditions, flowCases }), {
    standard: 'farm-water',
  });

describe('hydraulics.fire-case', () => {
  it('asks once whether a distribution main has fire service', () => {
    expect(evaluate({})).toMatchObject(wanting('Fire service'));
    expect(evaluate({ fireService: 'no' }).status).toBe('not-applicable');
    expect(evaluate({ system: 'conveyance' }).status).toBe('not-applicable');
  });

  it('takes a hydrant as fire service, whatever the conditions say', () => {
    const draft = line(
      {},
      { conditions: { fireService: 'no' }, appurtenances: [{ kind: 'hydrant', node: 'N' }] },
    );
    expect(findingOf('hydraulics.fire-case', 'design', draft, { standard: 'farm-water' })).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining('a fire hydrant'),
    });
  });

  it('needs a case that draws water for the fire', () => {
    const withCase = (row: object) =>
      evaluate({ fireService: 'yes' }, [{ name: 'Fire', node: 'N', ...row }]).status;
    expect(evaluate({ fireService: 'yes', system: 'conveyance' }).status).toBe('not-checked');
    expect(withCase({ fireFlow: 0.0167 })).toBe('pass');
    expect(withCase({ kind: 'fire', demand: 0.09 })).toBe('pass');
    expect(withCase({ kind: 'fire', fireFlow: 0 })).toBe('not-checked');
    expect(withCase({ kind: 'other', demand: 0.09 })).toBe('not-checked');
  });
});
