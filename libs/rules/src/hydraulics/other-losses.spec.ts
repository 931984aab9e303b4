import { findingOf, handFriction, line, resultOf } from '../testing/check';

const RULE = 'hydraulics.other-losses';
const draft = (lossFactor?: number, lossCoefficient?: number) =>
  line({ innerDiameter: 300, lossCoefficient }, { conditions: { lossFactor } });

describe(RULE, () => {
  // Friction is 3.367 m and v²/2g is 0.05003 m, so Σf = 6.73 makes 10%.
  it.each([
    [1.099, undefined, 'fail', 'advisory'],
    [1.1, undefined, 'pass', 'advisory'],
    [1.101, undefined, 'pass', 'advisory'],
    [undefined, undefined, 'fail', 'advisory'],
    [undefined, 6.7, 'fail', 'pass'],
    [undefined, 6.8, 'pass', 'pass'],
  ])('a factor of %s with Σf of %s: %s before, %s after', (factor, sum, baselineStatus, status) => {
    expect(findingOf(RULE, 'design', draft(factor, sum))).toMatchObject({
      status,
      revision: { baselineStatus, amendments: ['other-losses'] },
    });
  });

  it('adds 10% before the revision, or the itemised losses if they are larger', () => {
    const hf = handFriction(130, 0.3, 0.07, 1000);
    const heads = (sum: number) => {
      const { byBaseline, byStandard } = resultOf(draft(undefined, sum)).hydraulics;
      return [byBaseline!, byStandard].map(({ nodes }) => nodes[1].head);
    };
    expect(heads(2)).toEqual([expect.closeTo(100 - 1.1 * hf, 3), expect.closeTo(100 - hf - 2 * 0.05003, 3)]);
    expect(heads(20)).toEqual([
      expect.closeTo(100 - hf - 20 * 0.05003, 3),
      expect.closeTo(100 - hf - 20 * 0.05003, 3),
    ]);
  });

  it('cannot weigh itemised losses without the network', () => {
    const finding = findingOf(RULE, 'design', line({ lossCoefficient: 2, length: undefined }), {
      standard: 'irrigation-h21',
    });
    expect(finding.status).toBe('not-checked');
  });
});
