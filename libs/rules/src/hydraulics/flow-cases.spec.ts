import { type Draft } from '@pipeaudit/design';
import { findingOf, line } from '../testing/check';

const FREQUENT = { name: 'A', kind: 'frequent', factor: 0.6 } as const;
const LEAST = { name: 'B', kind: 'minimum', factor: 0.2 } as const;
const evaluate = (rest: Draft, pipe = {}, standard?: string) =>
  findingOf('hydraulics.flow-cases', 'design', line(pipe, rest), { standard });

describe('hydraulics.flow-cases', () => {
  it.each(['irrigation-r3', 'irrigation-h21'])('under %s, names each study that is lacking', (standard) => {
    expect(evaluate({}, {}, standard)).toMatchObject({
      status: 'not-checked',
      message:
        'We found no study of the most frequent flow, nor of the least flow, nor of transients (water hammer).',
    });
    expect(evaluate({ flowCases: [FREQUENT] }, { hammer: 0.35 }, standard).message).toBe(
      'We found no study of the least flow.',
    );
  });

  it("takes a scenario, the designer's hammer or a proof of safety as the study of transients", () => {
    const flowCases = [FREQUENT, LEAST];
    expect(evaluate({ flowCases }).status).toBe('not-checked');
    expect(evaluate({ flowCases }, { hammer: 0.35 }).status).toBe('pass');
    expect(evaluate({ flowCases, conditions: { surgeShownSafe: 'yes' } }).status).toBe('pass');
    expect(evaluate({ flowCases, transients: [{ name: 'Closure' }] }).status).toBe('pass');
  });

  it('knows a case with no kind by its name', () => {
    const flowCases = ['最多頻度流量', '最小流量'].map((name) => ({ name, factor: 0.5 }));
    expect(evaluate({ flowCases }, { hammer: 0.35 }).status).toBe('pass');
  });

  it("takes the designer's word for a separate study", () => {
    expect(evaluate({ conditions: { flowStudy: 'done' } }).status).toBe('pass');
    expect(evaluate({ conditions: { flowStudy: 'not-done' } })).toMatchObject({
      status: 'fail',
      revision: { change: 'unchanged' },
    });
  });
});
