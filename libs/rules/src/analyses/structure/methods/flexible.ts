import { atLeast, atMost, type Context, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { wallForDeflection, wallForStress } from '@pipeaudit/engine';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { ALLOWABLE_STRESS, listedParameter, propertyValue, STRESS_RATIO } from '../../material';
import { designRatio } from '../design-ratio';
import { onAnyGround } from '../ground-bounds';
import { pressureIn } from '../section';
import { given, n, N_MM2, type Step, step, type Worked } from '../steps';
import { type Deflected, deflectedPipe, momentIn } from './buried';
import { type Calculated, type Method } from './method';

const STRESS_OUTDATED = parameterSet(
  'structure.stress-outdated',
  MATERIAL_IDS,
  text(
    '許容応力度が改定されたが、新しい値は未入手',
    'The allowable stress was revised, and the new value is not available',
  ),
  '',
  z.boolean(),
);
const OUTDATED = text(
  '許容応力度は平成21年基準の値です。安全率の改定を反映するには、令和3年基準の値を「許容応力度」欄に記入するか、「基準」の画面で訂正してください。',
  'The allowable stress is that of 2009. For the revised safety factor, enter the value from the 2021 standard in the Allowable stress column, or correct it under Standards.',
);

const NEEDED = text('必要管厚', 'Wall needed');

function deflectionWall({ ring }: Deflected, ratio: Worked): Worked {
  const value = wallForDeflection(ring, ratio.value / 100);
  const source =
    value === 0
      ? text('側面の土だけで δa に収まる', 'the side soil alone keeps to δa')
      : text('δ = δa となる管厚', 'the wall at which δ = δa');
  return {
    value,
    steps: () => [
      ...ratio.steps(),
      given(text('たわみ率から求める管厚', 'Wall for deflection'), 't2', value, 'mm', source),
    ],
  };
}

function deflectedAndRatio(c: Context, pipe: Pipe): [Deflected, Worked] {
  return c.all(
    () => c.use(deflectedPipe, pipe),
    () => designRatio(c, pipe),
  );
}

export function deflection(c: Context, pipe: Pipe): Calculated {
  const [deflected, limit] = deflectedAndRatio(c, pipe);
  const { lasting, live, ratio } = deflected.deflection;
  return {
    comparison: atMost(ratio * 100, limit.value),
    groundwork: deflected,
    steps: () => [
      step(
        text('たわみ率', 'Deflection'),
        'δ',
        '(ΔX1 + ΔX2)/(2R) × 100',
        n`(${lasting} + ${live})/(2 × ${deflected.ring.R}) × 100`,
        ratio * 100,
        '%',
      ),
      ...limit.steps(),
    ],
  };
}

/** For FRPM, whose strength is checked like a rigid pipe's. */
export function thicknessForDeflection(c: Context, pipe: Pipe): Calculated {
  const [deflected, ratio] = deflectedAndRatio(c, pipe);
  const wall = deflectionWall(deflected, ratio);
  return {
    comparison: atLeast(deflected.section.wall, wall.value),
    groundwork: deflected,
    steps: () => [...wall.steps()],
  };
}

function thickness(c: Context, pipe: Pipe): Calculated {
  const [[deflected, ratio], pressure, stress, alpha] = c.all(
    () => deflectedAndRatio(c, pipe),
    () => pressureIn(c, pipe),
    () => propertyValue(c, pipe, ALLOWABLE_STRESS),
    () => propertyValue(c, pipe, STRESS_RATIO),
  );
  const { section, allowances } = deflected;
  const inner = section.outer - 2 * section.t;
  const moment = momentIn(c, pipe, deflected, true);
  const t1 = wallForStress(pressure.value, inner, moment.value, alpha, stress);
  const t2 = deflectionWall(deflected, ratio);
  const t = Math.max(t1, t2.value);
  const needed = allowances?.gross(t) ?? t;

  const steps = (): Step[] => {
    const tension = n`0.5 × ${inner} × ${pressure.value}`;
    const [formula, numbers] = ['max(t1, t2)', n`max(${t1}, ${t2.value})`];
    return [
      ...pressure.steps(),
      given(text('内径', 'Inner diameter'), 'D', inner, 'mm'),
      given(ALLOWABLE_STRESS.title, 'σa', stress, N_MM2),
      given(STRESS_RATIO.title, 'α', alpha),
      step(
        text('内外圧から求める管厚', 'Wall for stress'),
        't1',
        '(0.5D·Pi + √((0.5D·Pi)² + 24α·σa·M))/(2σa)',
        n`(${tension} + √((${tension})² + 24 × ${alpha} × ${stress} × ${moment.value}))/(2 × ${stress})`,
        t1,
        'mm',
      ),
      ...t2.steps(),
      step(
        NEEDED,
        'Tn',
        allowances?.grossOf(formula, true) ?? formula,
        allowances?.grossOf(numbers) ?? numbers,
        needed,
        'mm',
      ),
    ];
  };
  // An office that has confirmed or corrected the stress has taken it from the new standard.
  const outdated =
    pipe.allowableStress === undefined &&
    c.basisOf(listedParameter(c, pipe, ALLOWABLE_STRESS)) === 'unconfirmed' &&
    c.find(STRESS_OUTDATED(pipe.material!));
  return {
    comparison: atLeast(section.wall, needed),
    groundwork: moment,
    note: outdated ? OUTDATED : undefined,
    steps,
  };
}

/** A flexible irrigation pipe (とう性管), by 5.4(4). */
export const flexible: Method = { thickness: onAnyGround(thickness), deflection: onAnyGround(deflection) };
