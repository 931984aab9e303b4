import { findingOf, line } from '../testing/check';

const RULE = 'input.static-level';

describe(RULE, () => {
  it.each([
    [99.99, 'fail'],
    [100, 'pass'],
    [100.01, 'pass'],
    [undefined, 'not-applicable'],
  ])('%s m with the supply at 100 m: %s', (staticLevel, status) => {
    expect(findingOf(RULE, 'design', line({}, { conditions: { staticLevel } })).status).toBe(status);
  });

  it("counts a tank's high water level", () => {
    const draft = line({}, { conditions: { staticLevel: 101 }, tank: { highWater: 102 } });
    expect(findingOf(RULE, 'design', draft)).toMatchObject({ status: 'fail', limit: 102 });
  });

  it('leaves the other rules with the highest fixed head', () => {
    expect(findingOf('hydraulics.static-head', 'P', line({}, { conditions: { staticLevel: 0 } })).value).toBe(
      50,
    );
  });

  it('asks for the supply level', () => {
    const draft = line({}, { conditions: { staticLevel: 100 }, tank: { fixedHead: undefined } });
    expect(findingOf(RULE, 'design', draft).status).toBe('not-checked');
  });
});
