import {
  CONCRETE500,
  evaluator,
  FARM_IRON,
  FARM_PVC,
  FARM_STEEL,
  IRON300,
  missingFrom,
  VU400,
} from '../structure/testing/pipes';

describe('foundation.support-angle', () => {
  const irrigation = evaluator('foundation.support-angle');
  const farm = evaluator('foundation.support-angle', 'farm-water');

  it.each([
    ['a flexible pipe', irrigation, VU400, 120, 'advisory'],
    ['a rigid pipe', irrigation, CONCRETE500, 90, 'advisory'],
    [
      'a rigid pipe on a cradle',
      irrigation,
      { ...CONCRETE500, bedding: 'concrete', builtSupportAngle: 90 },
      90,
      'fail',
    ],
    ['a small flexible pipe on clay', irrigation, { ...IRON300, bedding: 'clay' }, 60, 'fail'],
    ['a small rigid pipe on clay', irrigation, { ...CONCRETE500, size: 300, bedding: 'clay' }, 30, 'fail'],
    ['a large pipe on clay', irrigation, { ...VU400, bedding: 'clay' }, 60, 'advisory'],
    ['farm water steel', farm, FARM_STEEL, 90, 'fail'],
    ['farm water iron with no bed', farm, { ...FARM_IRON, bedThickness: 0 }, 60, 'advisory'],
    [
      'farm water iron straight on rock',
      farm,
      { ...FARM_IRON, groundClass: 'rock', bedThickness: 0 },
      40,
      'advisory',
    ],
    [
      'farm water iron on uncompacted sand',
      farm,
      { ...FARM_IRON, bedding: 'sand', compaction: 'none' },
      60,
      'advisory',
    ],
    ['farm water PVC on a bed of sand', farm, { ...FARM_PVC, bedding: 'sand' }, 180, 'advisory'],
  ] as const)('limits the design angle of %s', (_, evaluate, pipe, limit, breach) => {
    expect([-1, 0, 1].map((more) => evaluate(pipe, { supportAngle: limit + more }).status)).toEqual([
      'pass',
      'pass',
      breach,
    ]);
  });

  it('wants the bedding all round a flexible pipe, and 120° round a rigid one', () => {
    expect([359, 360].map((builtSupportAngle) => irrigation(VU400, { builtSupportAngle }).status)).toEqual([
      'fail',
      'pass',
    ]);
    expect(
      [119, 120, 121].map((builtSupportAngle) => irrigation(CONCRETE500, { builtSupportAngle }).status),
    ).toEqual(['fail', 'pass', 'pass']);
  });

  it('keeps the angle of a firm bottom for ductile iron', () => {
    expect([FARM_PVC, FARM_IRON].map((pipe) => farm(pipe, { supportAngle: 40 }).status)).toEqual([
      'advisory',
      'pass',
    ]);
  });

  it('names what is missing', () => {
    expect(missingFrom(irrigation(VU400, { supportAngle: undefined }))).toEqual(['Support angle (°)']);
    expect(missingFrom(irrigation(IRON300, { bedding: undefined }))).toEqual(['Bedding material']);
    expect(missingFrom(farm(FARM_PVC, { supportAngle: 90 }))).toEqual(['Bedding material']);
  });

  it("has nothing to audit where farm water leaves the angle to the guideline's table", () => {
    expect(farm(FARM_PVC)).toMatchObject({
      status: 'not-applicable',
      message: expect.stringContaining('60°'),
    });
  });
});
