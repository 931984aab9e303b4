import { findingOf, handFriction, line } from '../testing/check';

const PIPE = { innerDiameter: 300, c: 130, flow: 0.07 };
const FRICTION = handFriction(130, 0.3, 0.07, 1000);

describe('other losses that are stated as a head', () => {
  const headWith = (pipe: Parameters<typeof line>[0]) =>
    findingOf('hydraulics.required-head', 'N', line({ ...PIPE, ...pipe }));

  it('are lost at the stated flow', () => {
    expect(headWith({ otherLoss: 0.5 }).value).toBeCloseTo(48 - FRICTION - 0.5, 3);
    expect(findingOf('hydraulics.other-losses', 'design', line({ ...PIPE, otherLoss: 0.5 })).status).toBe(
      'pass',
    );
  });

  it('are not added to the coefficients: the larger governs', () => {
    // V²/2g = 0.9903²/19.6 = 0.05004 m.
    expect(headWith({ otherLoss: 0.5, lossCoefficient: 2 }).value).toBeCloseTo(48 - FRICTION - 0.5, 3);
    expect(headWith({ otherLoss: 0.05, lossCoefficient: 2 }).value).toBeCloseTo(48 - FRICTION - 0.1, 3);
  });

  it('need that flow', () => {
    expect(headWith({ otherLoss: 0.5, flow: undefined }).missing).toMatchObject([{ column: 'Flow (m3/s)' }]);
  });

  it("reach a standard's tenth of the friction despite rounding", () => {
    const statusOf = (share: number) =>
      findingOf('hydraulics.other-losses', 'design', line({ ...PIPE, otherLoss: share * FRICTION }), {
        standard: 'irrigation-h21',
      }).status;
    expect([0.0995, 0.09].map(statusOf)).toEqual(['pass', 'fail']);
  });
});
