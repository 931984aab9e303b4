import { type Status } from '@pipeaudit/audit';
import { type Discipline, type QuantityKey } from '@pipeaudit/design';
import { findingOf, findingsOf } from '../testing/check';
import { cellOf, recordOf, type Shown, tableOf } from '../testing/printed';

interface Case {
  rule: string;
  discipline: Discipline;
  right: Shown;
  /** The wrong result comes first. Any other is calculated correctly from it. */
  wrong: Shown;
  /** The rule of that other result. */
  user?: string;
  /** A result that no known form gives, and the status of a whole column of it. */
  unknown: [Shown, Status];
}

const RING = { supportAngle: '90', radius: '0.100', thickness: '10.0', elasticModulus: '3000' };

const CASES: Case[] = [
  {
    // A = π × 0.3²/4 = 0.0707, and V = 0.07/0.0707. The wrong area is that of 250 mm.
    rule: 'calc.area',
    discipline: 'hydraulics',
    right: { innerDiameter: '300', flow: '0.070', area: '0.0707', velocity: '0.990' },
    wrong: { area: '0.0491', velocity: '1.426' },
    user: 'calc.velocity',
    unknown: [{ area: '0.0800' }, 'fail'],
  },
  {
    // I = 10.67 × 130^-1.85 × 0.3^-4.87 × 0.07^1.85 = 10.67 × 1.228e-4 × 351.9 × 0.007302, and hf = 500·I.
    rule: 'calc.gradient',
    discipline: 'hydraulics',
    right: {
      innerDiameter: '300',
      flow: '0.070',
      c: '130',
      length: '500',
      gradient: '3.367',
      frictionLoss: '1.684',
    },
    wrong: { gradient: '2.367', frictionLoss: '1.184' },
    user: 'calc.loss',
    unknown: [{ gradient: '5.000' }, 'fail'],
  },
  {
    // Joukowsky: 1000 kg/m³ × 1160 m/s × 0.5 m/s = 0.58 MPa, and P = 0.40 + 0.58.
    rule: 'calc.hammer',
    discipline: 'hammer',
    right: {
      waveSpeed: '1160',
      velocity: '0.500',
      staticPressure: '0.40',
      calculatedHammer: '0.58',
      designPressure: '0.98',
    },
    wrong: { calculatedHammer: '0.29', designPressure: '0.69' },
    user: 'calc.pressure',
    unknown: [{ calculatedHammer: '0.47' }, 'advisory'],
  },
  {
    // Ha = 42.5 − 10, H = 32.5 + 4.2, and Pw = 9.8 × 0.05 × 36.7/0.7.
    rule: 'calc.pump',
    discipline: 'hydraulics',
    right: {
      ...{ suctionLevel: '10.00', deliveryLevel: '42.50', staticLift: '32.50', headLoss: '4.20' },
      ...{ totalHead: '36.70', flow: '0.050', efficiency: '70', shaftPower: '25.69' },
    },
    wrong: { totalHead: '32.50', shaftPower: '22.75' },
    user: 'calc.pump',
    unknown: [{ shaftPower: '28.00' }, 'advisory'],
  },
  {
    // Wv = 18 × 1.2, and Ww = 2 × 100 × 1.4 × 0.9/(2.75 × 2.6). The deflection is worked out below.
    rule: 'calc.load',
    discipline: 'strength',
    right: {
      ...{ soilUnitWeight: '18', cover: '1.20', wheelLoad: '100', impact: '0.4', reduction: '0.9' },
      ...{ earthLoad: '21.60', liveLoad: '35.24', ...RING, deflection: '1.157' },
    },
    wrong: { earthLoad: '12.00', deflection: '0.831' },
    user: 'calc.deflection',
    unknown: [{ earthLoad: '17.30' }, 'advisory'],
  },
  {
    // t = 0.8 × 216/(2 × 15 + 0.8).
    rule: 'calc.thickness',
    discipline: 'strength',
    right: { designPressure: '0.80', outerDiameter: '216', allowableStress: '15', requiredThickness: '5.61' },
    wrong: { requiredThickness: '4.61' },
    unknown: [{ requiredThickness: '7.20' }, 'advisory'],
  },
  {
    // σ = 0.8 × 200/(2 × 10).
    rule: 'calc.stress',
    discipline: 'strength',
    right: { designPressure: '0.80', innerDiameter: '200', thickness: '10.0', hoopStress: '8.00' },
    wrong: { hoopStress: '6.00' },
    unknown: [{ hoopStress: '9.30' }, 'advisory'],
  },
  {
    // E·I = 3e9 × 0.01³/12 = 250 N·m. ΔX = (0.085 × 21600 + 0.03 × 35240) × 0.1⁴/250, and δ = ΔX/200 mm.
    rule: 'calc.deflection',
    discipline: 'strength',
    right: { earthLoad: '21.60', liveLoad: '35.24', ...RING, deflection: '1.157', deflectionRatio: '0.58' },
    wrong: { deflection: '0.857', deflectionRatio: '0.43' },
    user: 'calc.deflection',
    unknown: [{ deflection: '1.500', deflectionRatio: '0.75' }, 'advisory'],
  },
  {
    // P′ = 2 × 1000 × (π × 0.5²/4) × sin 30°, and S = 300/196.35.
    rule: 'calc.thrust',
    discipline: 'thrust',
    right: {
      designPressure: '1.00',
      outerDiameter: '500',
      angle: '60.0',
      thrust: '196.35',
      resistance: '300.0',
      safetyFactor: '1.53',
    },
    wrong: { thrust: '98.17', safetyFactor: '3.06' },
    user: 'calc.thrust',
    unknown: [{ thrust: '250.00', safetyFactor: '1.20' }, 'advisory'],
  },
  {
    // Q = 0.6 × 100 × 1.5/360, and the spare capacity is 0.3/0.25 − 1.
    rule: 'calc.runoff',
    discipline: 'sewers',
    right: {
      runoffCoefficient: '0.60',
      intensity: '100.0',
      drainageArea: '1.50',
      runoff: '0.250',
      capacity: '0.300',
      spareCapacity: '20.0',
    },
    wrong: { runoff: '0.200', spareCapacity: '50.0' },
    user: 'calc.capacity',
    unknown: [{ runoff: '0.210' }, 'advisory'],
  },
  {
    // V = 0.075^(2/3) × √0.004/0.013 = 0.177845 × 0.063246/0.013, and Q = 0.070686·V. The wrong V has n = 0.010.
    rule: 'calc.capacity',
    discipline: 'sewers',
    right: {
      innerDiameter: '300',
      slope: '4.0',
      roughness: '0.013',
      fullVelocity: '0.865',
      capacity: '0.0612',
    },
    wrong: { fullVelocity: '1.125', capacity: '0.0795' },
    user: 'calc.capacity',
    unknown: [{ fullVelocity: '1.125', capacity: '0.0795' }, 'fail'],
  },
  {
    // The invert is 10 − 0.004 × 50, and the cover is 11.5 − 9.8 − 0.3 − 0.03.
    rule: 'calc.level',
    discipline: 'sewers',
    right: {
      ...{ upstreamInvert: '10.000', slope: '4.0', length: '50.0', downstreamInvert: '9.800' },
      ...{ groundLevel: '11.50', innerDiameter: '300', thickness: '30', cover: '1.37' },
    },
    wrong: { downstreamInvert: '9.600', cover: '1.57' },
    user: 'calc.level',
    // A designer may choose an invert, so nothing is said of it, and the cover that follows is right.
    unknown: [{ downstreamInvert: '9.600', cover: '1.57' }, 'pass'],
  },
];

describe.each(CASES)('$rule', ({ rule, discipline, right, wrong, user, unknown }) => {
  const options = { standard: discipline === 'sewers' ? 'sewer-conventional' : 'irrigation-r3' };
  const statuses = (rows: Shown[]) =>
    findingsOf(rule, tableOf(rows, discipline), options).map(({ status }) => status);
  const slipped = { ...right, ...wrong };
  const design = tableOf([right, slipped, right], discipline);
  const [key, usingKey] = Object.keys(wrong) as QuantityKey[];
  const cell = cellOf(recordOf(2, slipped), key);

  it('passes a right value that stands alone', () => {
    expect(statuses([right])).toEqual(['pass']);
  });

  it('fails the wrong row at its cell, and gives the right value', () => {
    expect(statuses([right, slipped, right])).toEqual(['pass', 'fail', 'pass']);
    const { cells, value, limit } = findingOf(rule, 'R2', design, options);
    expect(cells[0]).toBe(cell);
    expect(value).toBeCloseTo(Number(wrong[key]), 6);
    expect(limit! / Number(right[key])).toBeCloseTo(1, 2);
  });

  if (user)
    it(`says that the ${usingKey} inherits the error`, () => {
      const { status, inheritedFrom, cells, message } = findingOf(user, 'R2', design, options);
      // A rule gives one finding for a row, so it reports both of its results together.
      expect([status, inheritedFrom]).toEqual(user === rule ? ['fail', undefined] : ['advisory', 'R2']);
      expect(cells.slice(0, 2).sort()).toEqual([cell, cellOf(recordOf(2, slipped), usingKey)].sort());
      expect(message).toContain(`inherits the error at ${cell}`);
    });

  it(`gives "${unknown[1]}" to a column that follows no known form`, () => {
    expect(statuses(Array(3).fill({ ...right, ...unknown[0] }))).toEqual(Array(3).fill(unknown[1]));
  });
});
