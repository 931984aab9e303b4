import { type Draft } from '@pipeaudit/design';
import { line, resultOf } from '../testing/check';
import { onPipe, type PipeValues, PROVED, wanting } from '../testing/on-pipe';

// The joints absorb 5 × (2 tan 1° + tan 2°) = 0.34915 m.
const soft = { groundClass: 'soft', unitLength: 5, jointDeflection: 1, pipesToDeepest: 3 } as const;
const evaluate = (soilLayers: Draft['soilLayers'], pipe: PipeValues = {}) =>
  onPipe('foundation.settlement', 'farm-water', soft)(pipe, { soilLayers });
const peat = { thickness: 4, compressibility: 0.005, loadIncrease: 10 };

describe('foundation.settlement', () => {
  it.each([
    [{ thickness: 4, initialVoidRatio: 3, finalVoidRatio: 2.8 }, 0.2],
    [peat, 0.2],
    [{ thickness: 4, compressibility: 0.005, influence: 0.5 }, 0.3],
    [
      { thickness: 4, compressionIndex: 0.6, initialVoidRatio: 2, existingLoad: 20, loadIncrease: 20 },
      0.24082,
    ],
    [{ ...peat, initialVoidRatio: 3, finalVoidRatio: 2.7 }, 0.3],
  ])('settles %o by %f m', (layer, settled) => {
    expect(evaluate([layer], { addedLoad: 30 })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(settled, 5),
      limit: expect.closeTo(0.34915, 5),
    });
  });

  it('sums the layers, and finds how many shorter pipes would follow', () => {
    // Five pipes of 3 m absorb 3 × (2 tan 1° + 2 tan 2° + tan 3°) = 0.471 m.
    expect(evaluate([peat, peat])).toMatchObject({
      status: 'fail',
      value: 0.4,
      remedy: expect.stringContaining(`5 pipes of 3 m as far as the deepest point. ${PROVED}`),
    });
    expect(evaluate([peat], { jointDeflection: 0 }).remedy).toContain('Reduce the settlement');
  });

  it.each([
    [0.201, 'pass'],
    [0.2, 'pass'],
    [0.199, 'fail'],
  ])('against a stated allowance of %f m is %s', (allowableSettlement, status) => {
    expect(evaluate([peat], { jointDeflection: undefined, allowableSettlement }).status).toBe(status);
  });

  it("takes a pipe's own layers before the common ones, on any ground", () => {
    const layers = [peat, { ...peat, pipe: 'P', thickness: 2 }];
    expect(evaluate(layers, { groundClass: 'ordinary' }).value).toBe(0.1);
    expect(evaluate([peat], { groundClass: 'ordinary' })).toBeUndefined();
  });

  it('names what is missing', () => {
    expect(evaluate([]).missing?.[0].sheet).toBe('Soil layers');
    expect(evaluate([peat], { unitLength: undefined })).toMatchObject(wanting('Unit pipe length (m)'));
    expect(evaluate([{ thickness: 4, compressibility: 0.005, influence: 0.5 }])).toMatchObject(
      wanting('Added load (kN/m2)'),
    );
    expect(evaluate([peat, { thickness: 4 }]).status).toBe('not-checked');
  });

  it('refuses numbers that the formulas cannot take', () => {
    expect(evaluate([peat], { pipesToDeepest: 4 }).status).toBe('not-checked');
    expect(evaluate([peat], { pipesToDeepest: 179 }).status).toBe('not-checked');
    expect(evaluate([{ thickness: 4, initialVoidRatio: 2, finalVoidRatio: 3 }]).status).toBe('not-checked');
  });

  it('lays the calculation out as a table', () => {
    const { calculations } = resultOf(line(soft, { soilLayers: [{ ...peat, name: 'Peat' }, peat] }), {
      standard: 'farm-water',
    });
    const { rows } = calculations.find(({ id }) => id === 'settlement')!;
    expect(rows).toHaveLength(3);
    expect(rows[0].cells).toEqual(['P', 'Peat', 4, 'mv·ΔP·H', '0.005 × 10 × 4', 0.2, null]);
    expect([rows[2].status, ...rows[2].cells.slice(5)]).toEqual(['fail', 0.4, expect.closeTo(0.34915, 5)]);
  });
});
