import { type Draft } from '@pipeaudit/design';
import { type Changes, CONVENTIONAL, evaluator, junction, WITH_LOSS } from '../../sewer/testing/junction';
import { findingOf, resultOf } from '../../testing/check';

/** One drowned manhole whose outgoing pipe has v²/2g = 1 m, so that its loss is its f. */
function manhole(size: number, values: Changes['A'], innerDiameter?: number): Draft {
  const inflow = Math.sqrt(2 * 9.8) * Math.PI * ((innerDiameter ?? size) / 2000) ** 2;
  return {
    nodes: [
      { id: 'M', groundLevel: 99, inflow, manhole: 'straight', ...values },
      { id: 'O', fixedHead: 20 },
    ],
    pipes: [
      {
        id: 'P',
        from: 'M',
        to: 'O',
        size,
        innerDiameter,
        length: 10,
        upstreamInvert: 10,
        downstreamInvert: 9.9,
      },
    ],
  };
}

function fOf(...given: Parameters<typeof manhole>): number {
  const { value, revision } = findingOf('sewer.overflow', 'M', manhole(...given), WITH_LOSS);
  return Number((value! - revision!.baselineValue!).toFixed(6));
}

const assumed = (draft: Draft) =>
  resultOf(draft, WITH_LOSS)
    .assumptions.map(({ statement }) => statement)
    .join('\n');
const at = evaluator('sewer.overflow');

describe('the manhole loss coefficient', () => {
  it.each([
    ['straight', 250, 1.0, 0.5],
    ['straight', 300, 0.8, 0.4],
    ['straight', 350, 0.6, 0.3],
    ['straight', 400, 0.4, 0.2],
    ['straight', 450, 0.3, 0.15],
    ['straight', 500, 0.2, 0.1],
    ['straight', 1200, 0.2, 0.1],
    ['bend', 250, 1.6, 0.8],
    ['bend', 1200, 1.6, 0.8],
    ['junction', 250, 1.6, 0.8],
    ['junction', 1200, 1.6, 0.8],
  ] as const)('follows table 9 for a %s manhole on %i mm', (type, size, standard, improved) => {
    expect(fOf(size, { manhole: type, invert: 'standard' })).toBe(standard);
    expect(fOf(size, { manhole: type, invert: 'improved' })).toBe(improved);
  });

  it("takes the smaller size's between sizes, and goes by the nominal size", () => {
    expect([fOf(299, {}), fOf(301, {}), fOf(499, {}), fOf(300, {}, 298)]).toEqual([1, 0.8, 0.3, 0.8]);
  });

  it('takes that of 250 mm below it, as an assumption', () => {
    expect(fOf(200, {})).toBe(1);
    expect(assumed(manhole(200, {}))).toMatch(/Below 250 mm/);
    expect(assumed(manhole(250, {}))).not.toMatch(/Below 250 mm/);
  });

  it("gives way to the designer's f or ζ·b/Dd, as an assumption, and is not halved again", () => {
    expect(fOf(300, { manholeLoss: 2.9 })).toBe(2.9);
    expect(fOf(300, { manholeLoss: 0.3, invert: 'improved' })).toBe(0.3);
    expect(fOf(300, { shapeFactor: 0.24, manholeDiameter: 900 })).toBe(0.72);
    expect(assumed(manhole(300, { manholeLoss: 0.3 }))).toMatch(/designer's own/);
    expect(at('A', { A: { shapeFactor: 0.24 } }).missing).toEqual([
      { sheet: 'Nodes', column: 'Manhole diameter (mm)' },
    ]);
  });

  it('is not halved for an improved invert that stops short of the crown', () => {
    expect(fOf(300, { invert: 'improved', invertHeight: 300 })).toBe(0.4);
    expect(fOf(300, { invert: 'improved', invertHeight: 299 })).toBe(0.8);
  });

  it('is that of a junction wherever two pipes come in', () => {
    expect(at('J', { J: { manhole: 'straight' } }).value).toBeCloseTo(11.4276, 3);
    expect(assumed(junction({ J: { manhole: undefined } }))).toMatch(/taken as a junction/);
  });

  it('needs the type of a manhole along the line, but only where it surcharges and losses count', () => {
    const line: Changes = { J: { manhole: undefined }, PB: { to: 'O' } };
    expect(at('A', line)).toMatchObject({ status: 'not-checked', missing: [{ column: 'Manhole type' }] });
    expect(at('A', line, CONVENTIONAL).status).toBe('pass');
    expect(at('A', { ...line, O: { fixedHead: 9 } }).status).toBe('pass');
  });
});
