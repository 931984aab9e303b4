import { diameterForFlow, fullPipeFlow, manningGradient, normalDepth } from './manning';
import { conduit } from './testing/sewers';

describe('Manning', () => {
  // A = 0.070686, R^(2/3) = 0.075^(2/3) = 0.177845, √0.004 = 0.063246.
  it('gives the full flow', () => expect(fullPipeFlow(conduit())).toBeCloseTo(0.06116, 5));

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
