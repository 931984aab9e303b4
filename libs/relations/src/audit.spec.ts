import { type CalcRecord, type Printed, type QuantityKey } from '@pipeaudit/design';
import fc from 'fast-check';
import { auditWorkings } from '.';

const seeded = { seed: 7, numRuns: 150 };
const steps = (min: number, max: number, step: number) =>
  fc.integer({ min, max }).map((count) => count * step);

/** Each result, and the size of its last digit in SI when it is printed most coarsely. */
const COARSEST = {
  area: 1e-4,
  velocity: 0.01,
  gradient: 1e-5,
  frictionLoss: 0.01,
  headLoss: 0.01,
  earthLoad: 100,
  designPressure: 1e4,
  hoopStress: 1e5,
  thrust: 10,
  safetyFactor: 1e-3,
};
type Key = keyof typeof COARSEST;
const KEYS = Object.keys(COARSEST) as Key[];

const rows = fc.record({
  D: steps(3, 12, 0.05),
  speed: steps(7, 25, 0.1),
  L: steps(500, 2000, 1),
  C: fc.constantFrom(100, 130, 140, 150),
  H: steps(6, 30, 0.1),
  Ps: steps(20, 90, 1e4),
  angle: fc.constantFrom(11.25, 22.5, 45, 90),
});

/** A table, and the habits of its designer. */
const tables = fc.record({
  rows: fc.array(rows, { minLength: 4, maxLength: 8 }),
  moreDigits: fc.array(fc.nat(2), { minLength: KEYS.length, maxLength: KEYS.length }),
  usesRounded: fc.boolean(),
  pi: fc.constantFrom(Math.PI, 3.14),
  constant: fc.constantFrom(10.67, 10.666, 0.27853),
  lump: fc.constantFrom(1, 1.05, 1.1, 1.2),
});
type Table = typeof tables extends fc.Arbitrary<infer Value> ? Value : never;

interface Slip {
  cell: string;
  factor: number;
  /** The results that follow are calculated from the wrong one. */
  spreads: boolean;
}

function recordsOf({ rows, moreDigits, usesRounded, pi, constant, lump }: Table, slip?: Slip): CalcRecord[] {
  return rows.map(({ D, speed, L, C, H, Ps, angle }, row) => {
    const values: Printed[] = [];
    function input(key: QuantityKey, value: number, step: number) {
      values.push({ key, cell: `${key} ${row}`, value, step });
      return value;
    }
    function result(key: Key, exact: number) {
      const step = COARSEST[key] / 10 ** moreDigits[KEYS.indexOf(key)];
      const used = (value: number) => (usesRounded ? Math.round(value / step) * step : value);
      const value = slip?.cell === `${key} ${row}` ? exact * slip.factor : exact;
      input(key, Math.round(value / step) * step, step);
      return used(slip?.spreads ? value : exact);
    }

    input('innerDiameter', D, 0.001);
    const Q = input('flow', Math.round(speed * 785 * D * D) / 1000, 0.001);
    const A = result('area', (pi * D * D) / 4);
    result('velocity', Q / A);
    input('c', C, 1);
    const I = result(
      'gradient',
      constant < 1
        ? (Q / (constant * C * D ** 2.63)) ** (1 / 0.54)
        : (constant * (Q / C) ** 1.85) / D ** 4.87,
    );
    result('headLoss', lump * result('frictionLoss', I * input('length', L, 0.1)));
    result('earthLoad', input('soilUnitWeight', 18e3, 1e3) * input('cover', H, 0.01));
    const P = result('designPressure', input('staticPressure', Ps, 1e3) + input('hammer', 35e4, 1e3));
    result('hoopStress', (P * D) / (2 * input('thickness', 0.008, 1e-4)));
    const thrust = result('thrust', 2 * P * A * Math.sin((input('angle', angle, 0.01) * Math.PI) / 360));
    result('safetyFactor', input('resistance', 5e5, 100) / thrust);
    return { name: `${row}`, values, taken: [] };
  });
}

const audit = (records: CalcRecord[]) =>
  auditWorkings([{ discipline: 'hydraulics', given: [], records }], { customs: {} });

it('finds every result of a sound table right, however it is rounded', () => {
  fc.assert(
    fc.property(tables, (table) => {
      const verdicts = audit(recordsOf(table)).map(({ place, verdict }) => `${place.result.cell} ${verdict}`);
      const expected = table.rows.flatMap((_, row) => KEYS.map((key) => `${key} ${row} right`));
      expect(verdicts.sort()).toEqual(expected.sort());
    }),
    seeded,
  );
});

it('names the one result that is 1.2 times too large or more, and no other', () => {
  const slips = fc.record({
    key: fc.constantFrom(...KEYS),
    row: fc.nat(3),
    factor: steps(12, 100, 0.1),
    spreads: fc.boolean(),
  });
  fc.assert(
    fc.property(tables, slips, (table, { key, row, ...slip }) => {
      const cell = `${key} ${row}`;
      const judged = audit(recordsOf(table, { cell, ...slip }));
      const named = judged.filter(({ verdict }) => verdict === 'wrong' || verdict === 'differs');
      expect(named.map(({ place, verdict }) => [place.result.cell, verdict])).toEqual([[cell, 'wrong']]);
    }),
    seeded,
  );
});
