import {
  diameterForFlow,
  fullPipeFlow,
  kutterVelocity,
  manningGradient,
  manningSlope,
  manningVelocity,
  normalDepth,
} from './manning';
import { conduit } from './testing/sewers';

describe('Manning', () => {
  // A = 0.070686, R^(2/3) = 0.075^(2/3) = 0.177845, √0.004 = 0.063246.
  it('gives the full flow', () => expect(fullPipeFlow(conduit())).toBeCloseTo(0.06116, 5));

  // 0.125^(2/3) = 0.25, so V = 0.25 × √0.0016/0.01 = 1.
  it('gives the velocity on a slope, and the slope for a velocity', () => {
    expect(manningVelocity(0.01, 0.125, 0.0016)).toBeCloseTo(1, 10);
    expect(manningSlope(0.01, 0.125, 2)).toBeCloseTo(4 * 0.0016, 10);
  });

  it('gives a pipe with no fall no capacity', () => {
    expect(fullPipeFlow(conduit({ upstreamInvert: 10 }))).toBe(0);
    expect(fullPipeFlow(conduit({ upstreamInvert: 9.9 }))).toBe(0);
  });

  // I = 10.294·n²·Q²/D^(16/3).
  it('gives the gradient', () => expect(manningGradient(conduit(), 0.1)).toBeCloseTo(0.010694, 5));

  it('sizes a pipe', () => expect(diameterForFlow(conduit(), 0.06116 * 2 ** (8 / 3))).toBeCloseTo(0.6, 4));

  // The hydraulic characteristic curve of a circular pipe.
  it.each([
    [0, 0],
    [0.137, 0.25],
    [0.5, 0.5],
    [0.9119, 0.75],
    [1, 0.8196],
    [1.01, 1],
  ])('at Q/Qfull = %f runs %f deep', (flow, depth) => {
    expect(normalDepth(conduit(), flow * fullPipeFlow(conduit())) / 0.3).toBeCloseTo(depth, 3);
  });
});

describe('Kutter', () => {
  // (23.3875 + 76.923)/(1 + 23.3875 × 0.013/0.27386) × √(0.075 × 0.004) = 47.536 × 0.017321.
  it('gives the velocity', () => expect(kutterVelocity(0.013, 0.075, 0.004)).toBeCloseTo(0.8234, 3));

  it("meets Manning's √I/n at a hydraulic radius of 1 m", () => {
    expect(kutterVelocity(0.02, 1, 0.0016)).toBeCloseTo(0.04 / 0.02, 10);
  });
});
