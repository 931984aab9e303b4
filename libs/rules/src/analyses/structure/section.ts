import { type Context, mm, mpa, NotChecked } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { type Ring, ringOf } from '@pipeaudit/engine';
import { designPressure } from '../design-pressure';
import { outerDiameterOf, wallOf } from '../dimensions';
import { given, n, type Step, step, type Worked } from './steps';

/** A pipe's cross-section, in mm. */
export interface Section extends Ring {
  outer: number;
  /** The wall as it is bought. */
  wall: number;
  /** The wall that is counted on, which R, Z and I are of. */
  t: number;
}

export function sectionOf(
  c: Context,
  pipe: Pipe,
  counted: (wall: number) => number = (wall) => wall,
): Section {
  const [outer, wall] = c.all(
    () => mm(outerDiameterOf(c, pipe)),
    () => mm(wallOf(c, pipe)),
  );
  if (2 * wall >= outer) {
    throw new NotChecked({
      reason: text(
        '管厚が外径の半分以上あり、断面を計算できません。',
        'The wall is half the outer diameter or more, which is no pipe.',
      ),
      remedy: text('外径と管厚を修正してください。', 'Correct the outer diameter and the wall thickness.'),
      cells: [pipe.source.cells.thickness, pipe.source.cells.outerDiameter].filter(Boolean),
    });
  }
  const t = counted(wall);
  return { outer, wall, t, ...ringOf(outer, t) };
}

export function sizeSteps({ outer, wall }: Section): Step[] {
  return [
    given(text('外径', 'Outer diameter'), 'Dc', outer, 'mm'),
    given(text('管厚', 'Wall thickness'), 'T', wall, 'mm'),
  ];
}

/** The sizes and R. `counted` says how t follows from T, where they differ. */
export function radiusSteps(section: Section, counted?: Step): Step[] {
  const { outer, t, R } = section;
  const radius = step(
    text('管厚中心半径', 'Mid-wall radius'),
    'R',
    `(Dc − ${counted ? 't' : 'T'})/2`,
    n`(${outer} − ${t})/2`,
    R,
    'mm',
  );
  return [...sizeSteps(section), ...(counted ? [counted] : []), radius];
}

export function modulusStep({ wall, t, Z }: Section): Step {
  return step(
    text('断面係数', 'Section modulus'),
    'Z',
    `${t === wall ? 'T' : 't'}²/6`,
    n`${t}²/6`,
    Z,
    'mm³/mm',
  );
}

export function inertiaStep({ wall, t, I }: Section): Step {
  return step(
    text('断面二次モーメント', 'Second moment'),
    'I',
    `${t === wall ? 'T' : 't'}³/12`,
    n`${t}³/12`,
    I,
    'mm⁴/mm',
  );
}

/**
 * The design pressure and its two parts, in MPa. A pipe above its static level takes a static pressure of 0,
 * and not a negative one.
 */
export function pressureIn(c: Context, pipe: Pipe): Worked & { base: number; hammer: number } {
  const pressure = c.use(designPressure, pipe);
  const base = Math.max(0, mpa(pressure.base));
  const value = Math.max(base, mpa(pressure.total));
  const hammer = value - base;
  return {
    value,
    base,
    hammer,
    steps: () => [
      step(text('設計水圧', 'Design pressure'), 'Pi', 'Ps + Pd', n`${base} + ${hammer}`, value, 'MPa'),
    ],
  };
}
