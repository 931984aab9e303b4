import { findingOf, line } from '../testing/check';

const RULE = 'input.geometry';
const evaluate = (...draft: Parameters<typeof line>) => findingOf(RULE, 'P', line(...draft));

describe(RULE, () => {
  // 1,000 m in plan with a fall of 46 m: the limit is the distance, less 1 cm of rounding.
  it.each([
    [999.98, 'fail'],
    [999.99, 'pass'],
    [1000, 'pass'],
  ])('a length of %s m over a distance of 1,000 m: %s', (length, status) => {
    expect(evaluate({ length, distance: 1000 })).toMatchObject({ status, unit: 'm', limit: 999.99 });
  });

  it('counts the rise on a steep slope', () => {
    // √(60² + 46²) = 75.6
    expect(evaluate({ length: 70, distance: 60 }).status).toBe('fail');
    expect(evaluate({ length: 75.6, distance: 60 }).status).toBe('pass');
    expect(evaluate({ length: 45 }).status).toBe('fail');
  });

  it.each([
    [322.7, 'pass'],
    [322.8, 'fail'],
    [400, 'fail'],
  ])("an inner diameter of %s mm in the catalogue's outer 322.8 mm: %s", (innerDiameter, status) => {
    expect(evaluate({ innerDiameter }).status).toBe(status);
  });

  it('fails a wall that leaves no bore', () => {
    expect(evaluate({ outerDiameter: 300, thickness: 150 })).toMatchObject({
      status: 'fail',
      value: 300,
      limit: 300,
    });
  });

  // The levels leave 2 − 0.3228/2 = 1.8386 m.
  it.each([
    [1.9385, 'pass'],
    [1.9386, 'pass'],
    [1.9387, 'advisory'],
  ])('a cover of %s m: %s', (cover, status) => {
    expect(evaluate({ cover }).status).toBe(status);
  });

  it('has nothing to say without two dimensions to compare', () => {
    expect(evaluate({}, { tank: { centreLevel: undefined } }).status).toBe('not-applicable');
  });

  it('blocks no other rule', () => {
    expect(findingOf('hydraulics.required-head', 'N', line({ length: 10 })).status).toBe('pass');
  });
});
