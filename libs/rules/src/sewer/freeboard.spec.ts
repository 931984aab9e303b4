import { findingsOf } from '../testing/check';
import { wanting } from '../testing/on-pipe';
import { evaluator, junction, WITH_LOSS } from './testing/junction';

const RULE = 'sewer.freeboard';
const evaluate = evaluator(RULE);

// B stands at 11.8221 m with the manholes' losses, and at 11.6535 m without. The ground is at 12 m.
describe(RULE, () => {
  it('advises on a surcharged manhole that is too near the ground, and names the manhole losses', () => {
    expect(evaluate('B', { conditions: { freeboard: 0.177 } }).status).toBe('pass');
    expect(evaluate('B', { conditions: { freeboard: 0.3 } })).toMatchObject({
      status: 'advisory',
      value: expect.closeTo(0.1779, 3),
      remedy: expect.stringContaining('0.122 m'),
      revision: { baselineStatus: 'pass', amendments: ['manhole-loss'] },
    });
  });

  it('asks once for the freeboard', () => {
    expect(findingsOf(RULE, junction(), WITH_LOSS)).toMatchObject([wanting('Required freeboard (m)')]);
  });

  it('does not concern a sewer that runs part full', () => {
    const little = { inflow: 0.001 };
    const draft = junction({ A: little, B: little, J: little, O: { fixedHead: 9.64 } });
    expect(findingsOf(RULE, draft, WITH_LOSS)).toEqual([]);
  });

  it('leaves an overflow to sewer.overflow', () => {
    expect(evaluate('B', { B: { groundLevel: 11.7 }, conditions: { freeboard: 0.3 } }).status).toBe(
      'not-applicable',
    );
  });
});
