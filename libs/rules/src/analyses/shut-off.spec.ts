import { findingsOf, line } from '../testing/check';

/** A closed pipe leads from N to X, and an open one from X to Y. Both stand above the grade line. */
function withShutBranch(end = {}) {
  const draft = line();
  const [pipe] = draft.pipes!;
  draft.nodes!.push(
    { id: 'X', centreLevel: 99.9 },
    { id: 'Y', centreLevel: 99.9, groundLevel: 101, demand: 0, ...end },
  );
  draft.pipes!.push(
    { ...pipe, id: 'C', from: 'N', to: 'X', status: 'closed' },
    { ...pipe, id: 'D', from: 'X', to: 'Y' },
  );
  return draft;
}

const statusOf = (rule: string, subject: string, end = {}) =>
  findingsOf(rule, withShutBranch(end)).find((finding) => finding.subject === subject)?.status;

describe('a part that is shut off and draws nothing', () => {
  it('leaves the rest checked', () => {
    expect(statusOf('hydraulics.positive-pressure', 'N')).toBe('pass');
  });

  it('has no pressure, velocity or printed head to fault', () => {
    expect([
      statusOf('hydraulics.positive-pressure', 'Y'),
      statusOf('hydraulics.velocity-min', 'D'),
      statusOf('calc.head', 'Y', { head: 12 }),
    ]).toEqual(['not-applicable', 'not-applicable', 'not-applicable']);
  });

  it('cannot show that a required head is met', () => {
    expect(statusOf('hydraulics.required-head', 'Y', { groundLevel: 0, requiredHead: 1 })).toBe(
      'not-checked',
    );
  });
});
