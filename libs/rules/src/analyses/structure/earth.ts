import { type Context, exceeds, NotChecked, numberParameter, parameter } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import {
  type Backfill,
  janssenLoad,
  prismLoad,
  projectingCoefficient,
  sideFriction,
  trenchLoad,
} from '@pipeaudit/engine';
import { z } from 'zod';
import { outerDiameterOf } from '../dimensions';
import { soilFrictionAngle, soilUnitWeight } from '../soil';
import { given, KN_M2, n, type Step, step, type Worked } from './steps';

const PRISM_DEPTH = numberParameter(
  'loads.prism-depth',
  text('垂直土圧公式を用いる土かぶりの上限', 'Deepest cover for the prism load'),
  'm',
);
const PRISM_WITH_SHEET_PILES = parameter(
  'loads.prism-with-sheet-piles',
  text('矢板施工では垂直土圧公式を用いる', 'The prism load applies between sheet piles'),
  '',
  z.boolean(),
);

const EARTH = text('鉛直土圧', 'Earth load');
const NO_TRENCH = text(
  '溝幅または施工方法が未記入の深い管は、安全側の垂直土圧公式で計算しました。',
  'A deep pipe with no trench width or method takes the prism load, which is on the safe side.',
);
const WIDE_FILL = text(
  '溝幅が未記入の不とう性管は、安全側の突出形の土圧で計算しました。',
  'A rigid pipe with no trench width takes the projecting load, which is on the safe side.',
);
const COMPLETE = text(
  '沈下比×突出比が未記入の突出形の土圧は、上限となる完全突出状態で計算しました。',
  'With no settlement × projection ratio, the projecting load is that of complete projection, its upper bound.',
);

function fillSteps(cover: number, unitWeight: number): Step[] {
  return [
    given(text('土かぶり', 'Cover'), 'H', cover, 'm'),
    given(text('土の単位体積重量', 'Soil unit weight'), 'w', unitWeight, 'kN/m³'),
  ];
}

function frictionStep({ frictionAngle: phi }: Backfill): Step {
  const numbers = n`(1 − sin(${phi}°))/(1 + sin(${phi}°)) × tan(${phi}°)`;
  return step(
    text('側面の摩擦', 'Side friction'),
    'Kμ',
    '(1 − sin φ)/(1 + sin φ)·tan φ',
    numbers,
    sideFriction(phi),
  );
}

/** B, in m, if it is stated. A trench too narrow for its pipe would make the load look small. */
export function trenchWidthOf(c: Context, pipe: Pipe): number | undefined {
  const width = c.given(pipe, 'trenchWidth');
  if (width === undefined || !exceeds(outerDiameterOf(c, pipe), width)) return width;
  throw new NotChecked({
    reason: text(
      '溝幅が管の外径より狭いため、土圧を求められません。',
      'The trench is narrower than the pipe, so there is no earth load.',
    ),
    remedy: text('溝幅を修正してください。', 'Correct the trench width.'),
    cells: [pipe.source.cells.trenchWidth],
  });
}

/** Janssen's load, in kN/m², and no less than the prism load at the depth `floor`. */
export function janssen(soil: Backfill, cover: number, width: number, floor?: number): Worked {
  const { unitWeight: w, frictionAngle } = soil;
  const value = Math.max(janssenLoad(soil, cover, width), prismLoad(w, floor ?? 0));
  return {
    value,
    steps: () => {
      const kmu = sideFriction(frictionAngle);
      const formula = 'w·B·(1 − exp(−2Kμ·H/B))/(2Kμ)';
      const numbers =
        kmu === 0
          ? n`${w} × ${cover}`
          : n`${w} × ${width} × (1 − exp(−2 × ${kmu} × ${cover}/${width}))/(2 × ${kmu})`;
      const load =
        floor === undefined
          ? step(EARTH, 'Wv', formula, numbers, value, KN_M2)
          : step(
              EARTH,
              'Wv',
              n`max(w × ${floor}, ${formula})`,
              n`max(${w} × ${floor}, ${numbers})`,
              value,
              KN_M2,
            );
      return [...fillSteps(cover, w), frictionStep(soil), load];
    },
  };
}

/** The trench that takes part of the fill's weight off a deep pipe, if there is one. */
function relievingWidth(c: Context, pipe: Pipe): number | undefined {
  const method = c.find(PRISM_WITH_SHEET_PILES) ? c.given(pipe, 'trenchMethod') : 'open-cut';
  if (method === 'sheet-pile') return undefined;
  const width = method && trenchWidthOf(c, pipe);
  if (width === undefined) c.assume(NO_TRENCH, pipe, 'trenchWidth');
  return width;
}

/** Wv on a flexible pipe, in kN/m² (farm water 2.6.5(1)). */
export function earthLoad(c: Context, pipe: Pipe): Worked {
  const { cover } = c.need(pipe, 'cover');
  const unitWeight = c.use(soilUnitWeight, pipe);
  const depth = c.read(PRISM_DEPTH);
  const width = exceeds(cover, depth) ? relievingWidth(c, pipe) : undefined;
  if (width !== undefined)
    return janssen({ unitWeight, frictionAngle: c.use(soilFrictionAngle, pipe) }, cover, width, depth);
  const value = prismLoad(unitWeight, cover);
  return {
    value,
    steps: () => [
      ...fillSteps(cover, unitWeight),
      step(EARTH, 'Wv', 'w·H', n`${unitWeight} × ${cover}`, value, KN_M2),
    ],
  };
}

/** Wv on a rigid pipe, in kN/m²: Marston's trench load, or the projecting load if that is smaller. */
export function rigidEarthLoad(c: Context, pipe: Pipe): Worked {
  const [{ cover }, outer, width] = c.all(
    () => c.need(pipe, 'cover'),
    () => outerDiameterOf(c, pipe),
    () => trenchWidthOf(c, pipe),
  );
  const soil = { unitWeight: c.use(soilUnitWeight, pipe), frictionAngle: c.use(soilFrictionAngle, pipe) };
  const w = soil.unitWeight;
  const projection = c.given(pipe, 'projection');
  const { coefficient, plane } = projectingCoefficient(soil.frictionAngle, cover / outer, projection);
  const inTrench = width === undefined ? Infinity : trenchLoad(soil, cover, width, outer);
  const value = Math.min(inTrench, coefficient * w * outer);
  if (width === undefined) c.assume(WIDE_FILL, pipe, 'trenchWidth');
  if (projection === undefined && value < inTrench) c.assume(COMPLETE, pipe, 'projection');

  const steps = (): Step[] => {
    const a = 2 * sideFriction(soil.frictionAngle);
    const rise = (x: string, sign: string): string =>
      a === 0 ? x : n`(exp(${sign}${a} × ${x}) − 1)/(${sign}${a})`;
    const source =
      projection === undefined
        ? text('完全突出状態', 'complete projection')
        : n`Spangler, γsd·p = ${projection}`;
    const projecting = [
      given(text('等沈下面の高さ', 'Plane of equal settlement'), 'He', plane * outer, 'm', source),
      step(
        text('突出形の土圧係数', 'Projecting coefficient'),
        'Cc',
        '(exp(2Kμ·He/Dc) − 1)/(2Kμ) + (H − He)/Dc·exp(2Kμ·He/Dc)',
        n`${rise(n`${plane}`, '')} + ${Math.max(0, cover / outer - plane)} × exp(${a} × ${plane})`,
        coefficient,
      ),
    ];
    const start = [...fillSteps(cover, w), frictionStep(soil), ...projecting];
    const wide = n`${coefficient} × ${w} × ${outer}`;
    if (width === undefined) return [...start, step(EARTH, 'Wv', 'Cc·w·Dc', wide, value, KN_M2)];
    const cd = (inTrench * outer) / (w * width ** 2);
    return [
      ...start,
      step(
        text('溝形の土圧係数', 'Trench coefficient'),
        'Cd',
        '(exp(−2Kμ·H/B) − 1)/(−2Kμ)',
        rise(n`${cover}/${width}`, '−'),
        cd,
      ),
      step(
        EARTH,
        'Wv',
        'min(Cd·w·B²/Dc, Cc·w·Dc)',
        n`min(${cd} × ${w} × ${width}²/${outer}, ${wide})`,
        value,
        KN_M2,
      ),
    ];
  };
  return { value, steps };
}
