import { resultOf } from '../testing/check';
import {
  CONCRETE500,
  evaluator,
  FARM_IRON,
  FARM_PE,
  FARM_STEEL,
  FRPM600,
  star,
  STEEL900,
  VU400,
} from './testing/pipes';

const WALL_RULES = /^structure\.(thickness|hoop-stress|bending-stress|deflection|combined-load)$/;

function failuresOf(pipe, standard) {
  const { findings } = resultOf(star([pipe]), { standard });
  return findings.filter(({ rule, status }) => WALL_RULES.test(rule) && status !== 'pass');
}

describe('the remedy for a weak pipe', () => {
  it('names the lightest class that passes, as table 2.6.7 does', () => {
    const evaluate = evaluator('structure.thickness', 'farm-water');
    expect(evaluate(FARM_IRON, { size: 400, pressure: 2 }).remedy).toContain('Use class 2種 (wall 7.5 mm)');
    expect(evaluate(FARM_IRON, { pressure: 2 }).remedy).toContain('Use class 1種');
  });

  it.each([
    ['wall', 'irrigation-r3', STEEL900, /wall of at least ([\d.]+) mm/, 'thickness', 0.1],
    [
      'test load',
      'irrigation-r3',
      { ...CONCRETE500, pressure: 0.12 },
      /test load of at least (\d+)/,
      'testLoad',
      1,
    ],
    [
      'test pressure',
      'irrigation-r3',
      CONCRETE500,
      /test pressure of at least ([\d.]+)/,
      'testPressure',
      0.1,
    ],
    ['deeper cover', 'farm-water', { ...FARM_PE, cover: 0.35 }, /([\d.]+) m of cover/, 'cover', 0.1],
    ['shallower cover', 'irrigation-r3', { ...VU400, cover: 4 }, /([\d.]+) m of cover/, 'cover', -0.1],
    [
      'support angle',
      'irrigation-r3',
      { ...VU400, supportAngle: 60 },
      /support angle of (\d+)°/,
      'supportAngle',
      30,
    ],
  ])('gives the nearest %s that passes every structural rule', (_, standard, pipe, pattern, key, stride) => {
    const number = Number(pattern.exec(failuresOf(pipe, standard)[0].remedy)![1]);
    expect(failuresOf({ ...pipe, [key]: number }, standard)).toEqual([]);
    expect(failuresOf({ ...pipe, [key]: number - stride }, standard)).not.toEqual([]);
  });

  it('offers a stronger grade or class with the same wall', () => {
    const [steel] = failuresOf({ ...FARM_STEEL, pipeClass: 'STW290', thickness: 4.2 }, 'farm-water');
    expect(steel.remedy).toMatch(/class STW\d+/);
    expect(failuresOf({ ...FRPM600, pressure: 0.25 }, 'irrigation-r3')[0].remedy).toContain(
      'class 2種 with the same wall',
    );
  });

  it('offers better compaction, and says when the failure rests on an unpaved road', () => {
    const [{ remedy }] = failuresOf({ ...STEEL900, thickness: 8.3 }, 'irrigation-r3');
    expect(remedy).toContain('compaction II');
    expect(remedy).toContain('if the road is paved');
  });

  it('admits it when no single change passes', () => {
    expect(failuresOf({ ...FRPM600, pressure: 2 }, 'irrigation-r3')[0].remedy).toContain('No single change');
  });
});
