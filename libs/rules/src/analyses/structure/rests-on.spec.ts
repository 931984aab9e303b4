import { evaluator, FARM_PVC, VU400 } from '../../structure/testing/pipes';

describe('an advisory on an input of the wall calculation', () => {
  it('stays one only while the wall passes under the lightest vehicle', () => {
    const evaluate = evaluator('loads.vehicle');
    expect(evaluate(VU400, { vehicle: 'none', cover: 1.5, pressure: 0.05 }).status).toBe('advisory');
    expect(evaluate(VU400, { vehicle: 'none', cover: 0.1 }).status).toBe('not-checked');
  });

  it('stays one only while the wall passes at the tabled support angle', () => {
    const deep = { ...FARM_PVC, bedding: 'clay', supportAngle: 120 } as const;
    const turns = [1.2, 8, 10, 12, 14, 16].map((cover) => {
      const walls = [120, 60].map((supportAngle) =>
        ['structure.bending-stress', 'structure.deflection'].every(
          (rule) => evaluator(rule, 'farm-water')(deep, { cover, supportAngle }).status === 'pass',
        ),
      );
      const { status } = evaluator('foundation.support-angle', 'farm-water')(deep, { cover });
      if (walls[0]) expect(status).toBe(walls[1] ? 'advisory' : 'not-checked');
      return status;
    });
    expect(turns).toEqual(expect.arrayContaining(['advisory', 'not-checked']));
  });
});
