import { findingOf, handFriction, line, resultOf } from '../testing/check';

const RULE = 'hydraulics.diameter';
const evaluate = (...draft: Parameters<typeof line>) => findingOf(RULE, 'P', line(...draft));

describe(RULE, () => {
  // 322.8 − 2 × (6.5 + 6) = 297.8, and 1% more is 300.778.
  it.each([
    [300.777, 'pass', 'changed'],
    [300.778, 'pass', 'changed'],
    [300.779, 'fail', 'newly-failing'],
  ])('%s mm: %s', (innerDiameter, status, change) => {
    expect(evaluate({ innerDiameter })).toMatchObject({
      status,
      limit: 300.778,
      revision: { change, baselineStatus: 'not-applicable', amendments: ['inner-diameter'] },
    });
  });

  it("prefers the workbook's dimensions to the catalogue's", () => {
    expect(
      evaluate({ innerDiameter: 300, outerDiameter: 320, thickness: 10, liningThickness: 5 }),
    ).toMatchObject({ status: 'fail', limit: 292.9 });
  });

  it("lets the designer's stand, as an assumption, when the dimensions are unknown", () => {
    const draft = line({ pipeClass: 'DD', innerDiameter: 310 });
    expect(findingOf(RULE, 'P', draft).status).toBe('pass');
    expect(resultOf(draft).assumptions).toContainEqual(
      expect.objectContaining({ statement: expect.stringContaining('dimensions are unknown') }),
    );
  });

  it('asks for the diameter when nothing gives it', () => {
    expect(evaluate({ pipeClass: 'DD' }).missing).toEqual([
      { sheet: 'Pipes', column: 'Inner diameter (mm)' },
    ]);
  });

  it('solves with the bore before the revision, and the inner diameter after it', () => {
    const { byStandard, byBaseline } = resultOf(
      line({ innerDiameter: 310 }, { conditions: { lossFactor: 1.1 } }),
    ).hydraulics;
    expect(byStandard.nodes[1].head).toBeCloseTo(100 - 1.1 * handFriction(130, 0.2978, 0.07, 1000), 6);
    expect(byBaseline!.nodes[1].head).toBeCloseTo(100 - 1.1 * handFriction(130, 0.31, 0.07, 1000), 6);
  });
});
