import { type Draft } from '@pipeaudit/design';
import { findingOf } from '../testing/check';
import { CONVENTIONAL, evaluator, WITH_LOSS } from './testing/junction';

const at = evaluator('sewer.overflow');

// B stands at 11.8221 m. Improving J takes off 0.0582 m, and improving B 0.0261 m.
describe('the remedy for an overflow', () => {
  it('names the one manhole that is enough, and the level that it gives', () => {
    const B = { groundLevel: 11.8 };
    expect(at('B', { B }).remedy).toMatch(/invert at J:.* 11\.764 m/);
    expect(at('B', { B, J: { invert: 'improved' } })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(11.7639, 3),
    });
  });

  it('names two where one is not enough', () => {
    const B = { groundLevel: 11.75 };
    expect(at('B', { B }).remedy).toMatch(/invert at B, J:.* 11\.738 m/);
    expect(at('B', { B, J: { invert: 'improved' } }).remedy).toMatch(/invert at B:/);
    expect(at('B', { B: { ...B, invert: 'improved' }, J: { invert: 'improved' } }).status).toBe('pass');
  });

  it('leaves out the manholes of another branch', () => {
    expect(at('A', { A: { groundLevel: 11.68 }, B: { groundLevel: 11.75 } }).remedy).toMatch(/invert at J:/);
  });

  it('says when none does, and points at the greatest friction', () => {
    const B = { groundLevel: 11.7 };
    expect(at('B', { B }).remedy).toMatch(
      /^No improvement.* still 11\.738 m.* PB loses the most to friction \(0\.342 m\)/,
    );
    expect(at('A', { A: { groundLevel: 11.4 } }, CONVENTIONAL).remedy).toMatch(/friction alone.* PJ loses/);
  });

  it('blames a receiving water that is above the ground', () => {
    expect(at('A', { O: { fixedHead: 12.5 } }).remedy).toMatch(/outfall, 12\.5 m/);
  });

  it("asks for the designer's own coefficient to be changed too", () => {
    expect(at('B', { B: { groundLevel: 11.8 }, J: { manholeLoss: 1.6 } }).remedy).toMatch(
      /at J:.*multiply it by 0\.5/,
    );
  });

  it('names a dozen of a long list', () => {
    // Each of 20 spans loses 0.3422 + 0.0523 m, so the top stands at 18.890 m. 0.38 m takes 15 improvements.
    const ids = Array.from({ length: 20 }, (_, index) => `M${index + 1}`);
    const draft: Draft = {
      pipeDefaults: { size: 300, length: 50, upstreamInvert: 10, downstreamInvert: 10 },
      nodes: [
        { id: 'M0', fixedHead: 11 },
        ...ids.map((id) => ({
          id,
          groundLevel: 18.51,
          manhole: 'straight' as const,
          inflow: id === 'M20' ? 0.08 : 0,
        })),
      ],
      pipes: ids.map((id, index) => ({ id, from: id, to: `M${index}` })),
    };
    expect(findingOf('sewer.overflow', 'M20', draft, WITH_LOSS).remedy).toMatch(/and 3 more.*"Sewer levels"/);
  });
});
