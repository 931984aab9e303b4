import { sampleNetwork } from '../../../../tools/examples/sample-network';
import { findingsOf, handFriction, line } from '../testing/check';

const RULE = 'hydraulics.spare-head';
const head = 48 - handFriction(130, 0.3, 0.07, 1000);
const evaluate = (maxSpareHead?: number, pipe = {}) =>
  findingsOf(RULE, line({ innerDiameter: 300, ...pipe }, { conditions: { maxSpareHead } }));

describe(RULE, () => {
  it("advises above the design's own limit", () => {
    expect(evaluate(head + 0.001)).toMatchObject([{ status: 'pass', value: expect.closeTo(head, 4) }]);
    expect(evaluate(head - 0.5)).toMatchObject([
      { subject: 'N', status: 'advisory', remedy: expect.stringContaining('0.5 m too much') },
    ]);
  });

  it('says nothing with no limit, or where the heads are unknown', () => {
    expect(evaluate()).toEqual([]);
    expect(evaluate(6, { length: undefined })).toEqual([]);
  });

  it("keeps the sample report's eleven outlets within its 6 m", () => {
    expect(findingsOf(RULE, sampleNetwork('en')).map(({ status }) => status)).toEqual(Array(11).fill('pass'));
  });
});
