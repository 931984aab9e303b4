import { PackLibrary } from '..';
import { findingOf, findingsOf } from '../testing/check';
import {
  CONCRETE500,
  evaluator,
  FARM_IRON,
  FARM_PVC,
  FARM_STEEL,
  FRPM600,
  IRON300,
  linesOf,
  missingFrom,
  star,
  STEEL900,
  VU400,
} from './testing/pipes';

// The expected numbers come from a separate calculation, in kN and m.
describe('structure.thickness, irrigation', () => {
  const evaluate = evaluator('structure.thickness');

  it.each([
    ['PVC, by stress', VU400, 11.8, 10.4526],
    ['PVC in soft ground, by deflection', { ...VU400, soil: 'other', pressure: 0.1 }, 11.8, 17.759],
    ['small ductile iron, with 1 mm of corrosion and 1 mm of tolerance', IRON300, 6.5, 2.8794 + 2],
    [
      'large ductile iron, with no corrosion and 10% of tolerance',
      { ...IRON300, size: 1000 },
      13,
      8.508 * 1.1,
    ],
    ['steel, with 8% of tolerance', STEEL900, 8, 7.5136 / 0.92],
  ] as const)('%s', (_, pipe, value, limit) => {
    expect(evaluate(pipe)).toMatchObject({
      value,
      limit: expect.closeTo(limit, 2),
      basis: 'unconfirmed',
      status: value > limit ? 'pass' : 'fail',
    });
  });

  it('passes at the stress that the wall just carries, and fails under it', () => {
    // 0.5 × 396.4 × 0.4/11.8 + 0.55 × 6 × 245.50304366/11.8²
    const stress = 79.28 / 11.8 + (3.3 * 245.50304366) / 11.8 ** 2;
    const statuses = [stress, stress + 0.001, stress - 0.001].map(
      (allowableStress) => evaluate(VU400, { allowableStress }).status,
    );
    expect(statuses).toEqual(['pass', 'pass', 'fail']);
  });

  it('adds the corrosion allowance up to 700 mm only', () => {
    const at = (size) => linesOf({ ...STEEL900, size, outerDiameter: 711.2, wallTolerance: 0 }).t;
    expect([at(700), at(701)]).toEqual([7, 8]);
  });

  it('shows a failure from its loads on, and a pass by its last lines', () => {
    expect([STEEL900, VU400].map((pipe) => evaluate(pipe).working.includes('Earth load'))).toEqual([
      true,
      false,
    ]);
  });

  it('fails a wall that its allowances eat up', () => {
    expect(evaluate(IRON300, { thickness: 1.5 }).status).toBe('fail');
  });

  it('says that plastic-safety-factor needs a number, and moves nothing by it', () => {
    expect(evaluate(VU400).message).toContain('that of 2009');
    expect(evaluate(VU400).revision!.amendments).toEqual(['long-term-modulus']);
    expect(evaluate(VU400, { allowableStress: 15 }).message).not.toContain('that of 2009');
    expect(evaluate(IRON300).message).not.toContain('that of 2009');
    expect(evaluator('structure.thickness', 'irrigation-h21')(VU400)).toMatchObject({
      limit: expect.closeTo(10.563, 3),
      message: expect.not.stringContaining('that of 2009'),
    });
  });

  it('has the amendment flag the two plastics, and invent no stress for them', () => {
    const { amendments } = PackLibrary.builtIn().get('irrigation-r3');
    const { changes } = amendments.find(({ id }) => id === 'plastic-safety-factor')!;
    expect([...changes.keys()]).toEqual([
      'structure.stress-outdated.pvc',
      'structure.stress-outdated.polyethylene',
    ]);
  });

  it.each([
    ['corrects', 'pvc', 22.5],
    ['confirms', 'pvc', 15],
    ['corrects, for one class,', 'pvc.VU', 22.5],
  ])('no longer calls the stress that of 2009 once an office %s it', (_, member, value) => {
    const entry = { value, unit: 'N/mm2', clause: '9.3', basis: 'printed', page: '310' };
    const parameters = { [`material.allowable-stress.${member}`]: entry };
    const amendments = [
      { id: 'own', correction: true, clause: '9.3', before: '15', after: 'Ours', parameters },
    ];
    const text = JSON.stringify({ id: 'office', title: 'Office', extends: 'irrigation-r3', amendments });
    const packs = PackLibrary.builtIn().with([{ name: 'office.yaml', text }]);
    const { message, limit } = findingOf('structure.thickness', 'P0', star([VU400]), {
      standard: 'office',
      packs,
    });
    expect(limit).toBeCloseTo(evaluate(VU400, { allowableStress: value }).limit!, 6);
    expect(message).not.toContain('2009');
  });

  it('holds FRPM to its deflection alone', () => {
    expect(evaluate(FRPM600)).toMatchObject({ status: 'pass', limit: 0 });
    expect(evaluate(FRPM600, { soil: 'other' }).status).toBe('fail');
  });

  it.each([
    [{ cover: undefined, vehicle: undefined }, ['Cover (m)', 'Vehicle load']],
    [{ pipeClass: undefined }, ['Class']],
    [{ supportAngle: undefined }, ['Support angle (°)']],
    [{ material: 'polyethylene', pipeClass: undefined, size: 150 }, ['Allowable stress (N/mm2)']],
    [{ material: 'ductile-iron', pipeClass: 'ALW' }, ['Wall thickness (mm)']],
  ] as const)('names what is missing in %j', (change, columns) => {
    expect(missingFrom(evaluate(VU400, change))).toEqual(columns);
  });

  it('calculates glass-fibre polyethylene from the revision on, once its numbers are stated', () => {
    const pipe = {
      ...VU400,
      material: 'glass-fibre-pe',
      pipeClass: undefined,
      outerDiameter: 440,
      thickness: 20,
    } as const;
    expect(missingFrom(evaluate(pipe))).toEqual([
      'Pipe unit weight (kN/m3)',
      'Allowable stress (N/mm2)',
      'Tension to bending ratio',
    ]);
    expect(evaluate(pipe, { pipeUnitWeight: 11, allowableStress: 12, stressRatio: 0.75 })).toMatchObject({
      status: 'pass',
      revision: { baselineStatus: 'not-checked', amendments: expect.arrayContaining(['glass-fibre-pe']) },
    });
  });

  it.each([
    [{ material: 'asbestos-cement' }, 'no structural calculation'],
    [{ thickness: 210 }, 'half the outer diameter'],
    [{ supportAngle: 30 }, 'starts at 60°'],
    [{ bedding: 'concrete' }, 'on concrete bedding'],
    [{ compaction: 'none' }, 'not compacted'],
    [{ cover: 3, trenchWidth: 0.3 }, 'narrower than the pipe'],
  ] as const)('says why it cannot check %j', (change, why) => {
    expect(evaluate(VU400, change)).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining(why),
    });
  });

  it('leaves concrete to the combined load', () => {
    expect(findingsOf('structure.thickness', star([CONCRETE500]))).toEqual([]);
  });
});

describe('structure.thickness, farm water', () => {
  const evaluate = evaluator('structure.thickness', 'farm-water');

  it('holds PVC to its minimum wall under static pressure and hammer', () => {
    // P = 2σt/(D − t), less 0.25 MPa of hammer
    const pressure = (2 * 10.8 * 6.6) / (114 - 6.6) - 0.25;
    expect(evaluate(FARM_PVC, { pressure })).toMatchObject({
      status: 'pass',
      value: 6.6,
      limit: expect.closeTo(6.6, 8),
      basis: 'printed',
    });
    expect([-0.001, 0.001].map((more) => evaluate(FARM_PVC, { pressure: pressure + more }).status)).toEqual([
      'pass',
      'fail',
    ]);
  });

  it('adds 1 mm to thin ductile iron, where the text misprints × 1.0', () => {
    expect(evaluate(FARM_IRON).limit).toBeCloseTo(2.43923 + 3, 4);
    expect(evaluate(FARM_IRON, { pressure: 2 })).toMatchObject({
      status: 'fail',
      limit: expect.closeTo(6.70778, 4),
      message: expect.stringContaining('× 1.0'),
    });
    expect([6.707, 6.708].map((thickness) => evaluate(FARM_IRON, { pressure: 2, thickness }).status)).toEqual(
      ['fail', 'pass'],
    );
  });

  it('adds 10% to thick ductile iron', () => {
    expect(evaluate(FARM_IRON, { size: 1500 }).working).toMatch(/\+ 2\) × 1\.1 = /);
  });

  it('needs the cover for ductile iron, but not for PVC', () => {
    expect([FARM_IRON, FARM_PVC].map((pipe) => missingFrom(evaluate(pipe, { cover: undefined })))).toEqual([
      ['Cover (m)'],
      'pass',
    ]);
  });

  it('leaves steel to its stresses', () => {
    expect(findingsOf('structure.thickness', star([FARM_STEEL]), { standard: 'farm-water' })).toEqual([]);
  });
});
