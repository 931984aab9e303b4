import { chain, findingOf, findingsOf, line } from '../testing/check';

const RULE = 'hydraulics.static-head';

describe(RULE, () => {
  it.each([
    [0.001, 'pass', 'low-pressure'],
    [0, 'advisory', 'high-pressure'],
    [-0.001, 'advisory', 'high-pressure'],
  ])('a pipe centre at %s m under a level of 100 m: %s', (centreLevel, status, pressureClass) => {
    const finding = findingOf(
      RULE,
      'P',
      line({}, { conditions: { system: 'conveyance' }, outlet: { centreLevel } }),
    );
    expect(finding).toMatchObject({ status, message: expect.stringContaining(pressureClass) });
  });

  it('starts again below a break-pressure tank', () => {
    const draft = chain([], [{}, {}, { fixedHead: 70 }], { staticLevel: 102 });
    expect(findingsOf(RULE, draft).map(({ value }) => value)).toEqual([52, 52, 20]);
  });

  it('does not take the ground for the pipe', () => {
    expect(findingOf(RULE, 'P', line({}, { outlet: { centreLevel: undefined } })).status).toBe('not-checked');
  });
});
