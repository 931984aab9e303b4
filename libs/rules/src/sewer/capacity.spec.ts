import { type Changes, CONVENTIONAL, evaluator } from './testing/junction';

const of = evaluator('sewer.capacity');
// 300 mm at 8‰: 0.070686 × 0.177845 × 0.089443 / 0.013 = 0.086492 m³/s.
const FULL = (Math.PI * 0.15 ** 2 * 0.075 ** (2 / 3) * Math.sqrt(0.008)) / 0.013;

const RAIN: Changes = {
  conditions: { rainfall: '50', defaultRunoffCoefficient: 0.5, defaultInletTime: 5 },
  A: { inflow: undefined, drainageArea: 0.2, runoffCoefficient: 0.8, inletTime: 10 },
  B: { inflow: undefined, drainageArea: 0.4 },
};

describe('sewer.capacity', () => {
  it.each([
    [0.0864, 'pass'],
    [FULL, 'pass'],
    [0.0866, 'advisory'],
  ])('with %f m³/s: %s', (inflow, status) => {
    expect(of('PB', { B: { inflow } })).toMatchObject({ status, limit: expect.closeTo(0.086492, 5) });
  });

  it('is the same under both packs', () => {
    expect(of('PJ')).toMatchObject({ value: 0.15, revision: { change: 'unchanged' } });
    expect(of('PJ', {}, CONVENTIONAL)).toMatchObject({ value: 0.15, status: 'pass' });
  });

  it('gives a bore and a gradient that are each just enough', () => {
    const B = { inflow: 0.1 };
    expect(of('PB', { B }).remedy).toMatch(/317 mm.* 10\.7‰/);
    const trials = [
      { innerDiameter: 317 },
      { upstreamInvert: 10.635 },
      { innerDiameter: 316 },
      { upstreamInvert: 10.63 },
    ];
    expect(trials.map((PB) => of('PB', { B, PB }).status)).toEqual(['pass', 'pass', 'advisory', 'advisory']);
  });

  it('gives a pipe that runs uphill no capacity', () => {
    expect(of('PB', { PB: { upstreamInvert: 10 } })).toMatchObject({ status: 'advisory', limit: 0 });
  });

  it('takes flows from the rational formula', () => {
    // PA: I = 5000/50 = 100 mm/h. It runs at 1.1278 m/s when full, so J is reached at 10.443 min: I = 99.121.
    expect(of('PA', RAIN).value).toBeCloseTo((0.16 * 100) / 360, 6);
    expect(of('PB', RAIN).value).toBeCloseTo((0.2 * 111.111) / 360, 6);
    expect(of('PJ', RAIN).value).toBeCloseTo((0.36 * 99.121) / 360 + 0.02, 5);
    // 10^0.7 = 5.01187, so I = 1700/9.81187 = 173.259 mm/h.
    const heavy: Changes = { ...RAIN, conditions: { ...RAIN.conditions, rainfall: '75' } };
    expect(of('PA', heavy).value).toBeCloseTo((0.16 * 173.259) / 360, 6);
  });

  it.each<[Changes, string[]]>([
    [{ A: { inflow: undefined } }, ['Inflow (m3/s)']],
    [{ A: { drainageArea: 1 } }, ['Runoff coefficient', 'Inlet time (min)', 'Rainfall formula']],
    [{ ...RAIN, PA: { length: undefined } }, ['Length (m)']],
  ])('names what is missing above it, and checks the other branch', (changes, columns) => {
    expect(of('PJ', changes).missing?.map(({ column }) => column)).toEqual(columns);
    expect(of('PB', changes).status).toBe('pass');
  });

  it('needs no outfall level', () => expect(of('PJ', { O: { fixedHead: undefined } }).status).toBe('pass'));
});
