import { findingsOf } from '../testing/check';
import { type Changes, CONVENTIONAL, junction } from './testing/junction';

const ofPA = (changes: Changes) =>
  findingsOf('sewer.margin', junction(changes), CONVENTIONAL).find(({ subject }) => subject === 'PA');

// PA runs full at 0.04909 × 0.0625^(2/3) × √(0.26/30) / 0.013 = 0.05536 m³/s: 10.7% above its 0.05.
describe('sewer.margin', () => {
  it("holds the pipe to the design's own margin", () => {
    const value = expect.closeTo(10.7, 1);
    expect(ofPA({ conditions: { capacityMargin: 10.7 } })).toMatchObject({ status: 'pass', value });
    expect(ofPA({ conditions: { capacityMargin: 10.8 } })).toMatchObject({
      status: 'advisory',
      basis: 'printed',
    });
  });

  it('advises 20% where it sets none', () => {
    // 250 × (0.06/0.05536)^(3/8) = 257.7 mm
    expect(ofPA({})).toMatchObject({
      status: 'advisory',
      limit: 20,
      basis: 'unconfirmed',
      remedy: expect.stringContaining('258 mm'),
    });
  });

  it('leaves a pipe that is over its capacity, or lacks an input, to sewer.capacity', () => {
    expect(ofPA({ A: { inflow: 0.06 } })).toBeUndefined();
    expect(ofPA({ PA: { length: undefined } })).toBeUndefined();
  });
});
