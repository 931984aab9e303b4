import fc from 'fast-check';
import {
  canonicalClass,
  columnLetters,
  CONDITIONS,
  designOf,
  fromSi,
  lastDigitOf,
  rounded,
  significant,
  TABLES,
  toSi,
  type Unit,
  UNITS,
} from '.';

describe('the model', () => {
  it('holds quantities in SI, but a nominal size as it is written', () => {
    const [pipe] = designOf({
      pipes: [{ id: 'P', size: 300, innerDiameter: 287.8, staticPressure: 0.35 }],
    }).pipes;
    expect(pipe).toMatchObject({ size: 300, innerDiameter: 0.2878, staticPressure: 350_000 });
    expect(pipe.source.steps).toEqual({ staticPressure: 10_000 });
  });

  it('survives JSON', () => {
    const design = designOf({ conditions: { name: '地区' }, pipes: [{ id: 'P', length: -1, c: 130 }] });
    expect(JSON.parse(JSON.stringify(design))).toEqual(design);
  });

  it('withdraws every value that breaks a constraint, and names its cell', () => {
    const design = designOf(
      { pipes: [{ id: 'P', length: 0, size: 2, material: 'wood' as never, c: 130 }] },
      'ja',
    );
    expect(design.pipes[0].source.bad).toEqual(['length', 'material', 'size']);
    expect(design.pipes[0]).not.toHaveProperty('length');
    expect(design.problems.map(({ cells }) => cells[0])).toEqual(['管路!D2', '管路!F2', '管路!H2']);
  });

  it('finds the bad values among good ones', () => {
    const lengths = [5, -1, 80, NaN, 0, 'far' as never];
    const { pipes } = designOf({ pipes: lengths.map((length, i) => ({ id: `P${i}`, length })) });
    expect(pipes.map(({ length }) => length)).toEqual([5, undefined, 80, undefined, undefined, undefined]);
  });

  it('gives no two columns of a sheet the same name', () => {
    for (const { columns } of [CONDITIONS, ...Object.values(TABLES)]) {
      for (const lang of ['ja', 'en'] as const) {
        const names = [...columns.values()].map(({ label }) => label[lang]);
        expect(names).toEqual([...new Set(names)]);
      }
    }
  });
});

describe('units', () => {
  it('converts by the defined factors', () => {
    expect([toSi(1, 'kgf/cm2'), toSi(3, 'm3/min'), toSi(180, 'L/s')]).toEqual([98066.5, 0.05, 0.18]);
  });

  it('rounds as the decimal methods do', () => {
    const values = fc
      .tuple(fc.double({ min: -10, max: 10, noNaN: true }), fc.integer({ min: -30, max: 30 }))
      .map(([digits, power]) => digits * 10 ** power);
    fc.assert(
      fc.property(values, (value) => {
        const exact = Number(value.toPrecision(12));
        expect(Math.abs(significant(value, 12) - exact)).toBeLessThanOrEqual(Math.abs(exact) * 1.1e-11);
      }),
      { seed: 1 },
    );
    expect([rounded(-0.0001, 2), rounded(-2.5, 0), rounded(1.23456, 3), significant(NaN, 4)]).toEqual([
      0,
      -3,
      1.235,
      NaN,
    ]);
  });

  it('gives back a typed value', () => {
    const units = fc.constantFrom(...(Object.keys(UNITS) as Unit[]));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e7 }), units, (digits, unit) => {
        expect(fromSi(toSi(digits / 1000, unit), unit) / (digits / 1000)).toBeCloseTo(1, 12);
      }),
      { seed: 1 },
    );
  });
});

it('spells a pipe class one way', () => {
  expect(['Class 3', 'D3', '３種管', '4.5種', 'alw形', 'ｖｐ'].map(canonicalClass)).toEqual([
    '3種',
    '3種',
    '3種',
    '4.5種',
    'ALW',
    'VP',
  ]);
});

it('finds the last digit of a number, and the letters of a column', () => {
  expect([0.507, 40, 1.5e-7].map(lastDigitOf)).toEqual([0.001, 1, 1e-8]);
  expect([0, 25, 26, 702].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'AAA']);
});
