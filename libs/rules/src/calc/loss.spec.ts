import { chain, findingOf, handFriction } from '../testing/check';

const RULE = 'calc.loss';
// 1.6835 m
const hf = handFriction(130, 0.3, 0.07, 500);

describe(RULE, () => {
  // 1.6835 × 1.02 + 0.0005 = 1.7177
  it.each([
    [1.716, 'pass'],
    [1.717, 'pass'],
    [1.718, 'fail'],
    [0.168, 'fail'],
  ])('%s m: %s', (headLoss, status) => {
    const finding = findingOf(RULE, 'P1', chain([{ headLoss }]));
    expect(finding.status).toBe(status);
    expect(finding.limit).toBeCloseTo(hf, 6);
  });

  it("uses the designer's own C, loss factor and itemised losses", () => {
    const draft = chain([{ c: 150, lossCoefficient: 4, headLoss: 1.621 }], [], { lossFactor: 1.1 });
    const hv = 0.9903 ** 2 / 19.6;
    expect(findingOf(RULE, 'P1', draft).limit).toBeCloseTo(
      1.1 * handFriction(150, 0.3, 0.07, 500) + 4 * hv,
      4,
    );
  });

  it('points at the friction when that is where the slip is', () => {
    const finding = findingOf(RULE, 'P1', chain([{ frictionLoss: 0.168, headLoss: 0.168 }]));
    expect(finding).toMatchObject({ status: 'fail', message: expect.stringContaining('friction loss') });
  });

  it('marks a loss that is only wrong because the flow is', () => {
    const draft = chain([{ flow: 0.091, headLoss: Number(handFriction(130, 0.3, 0.091, 500).toFixed(3)) }]);
    expect(findingOf(RULE, 'P1', draft)).toMatchObject({ status: 'advisory', inheritedFrom: 'P1' });
  });

  it("with no formula named, uses the one that fits the designer's numbers", () => {
    const loss = 500 * (0.07 / (0.27853 * 130 * 0.3 ** 2.63)) ** (1 / 0.54);
    const draft = chain([{ headLoss: Number(loss.toFixed(4)) }], [], { formula: undefined });
    expect(findingOf(RULE, 'P1', draft).limit).toBeCloseTo(loss, 6);
  });

  it('cannot audit without a length', () => {
    expect(findingOf(RULE, 'P1', chain([{ headLoss: 1.7, length: undefined }])).status).toBe('not-checked');
  });
});
