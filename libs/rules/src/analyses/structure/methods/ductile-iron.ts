import { atLeast, type Context, parameter } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { ductileIronWall } from '@pipeaudit/engine';
import { z } from 'zod';
import { designPressure } from '../../design-pressure';
import { isExposed } from '../../exposed';
import { earthLoad } from '../earth';
import { boussinesqOn } from '../live';
import { pressureIn, sectionOf, sizeSteps } from '../section';
import { given, n, type Step, step, type Worked } from '../steps';
import { angleStep, angleTable, farmAngle, rowAt } from '../support';
import { chosenByTable } from './iron-table';
import { type Calculated, type Method } from './method';

const positive = z.number().positive();

const FORMULA = parameter(
  'ductile-iron.formula',
  text('ダクタイル鋳鉄管の管厚計算式の定数', 'Constants of the ductile iron formula'),
  '',
  z.strictObject({
    staticFactor: positive,
    loadFactor: positive,
    strength: positive,
    ktCrown: positive,
    ktInvert: positive,
  }),
);
const KF = parameter(
  'ductile-iron.kf',
  text('管底の支持角によって定まる係数', 'Kf by support angle'),
  '',
  angleTable('crown', 'invert'),
);
const MARGIN = parameter(
  'ductile-iron.margin',
  text('公称管厚の割増し', 'Margins on the nominal wall'),
  'mm',
  z.strictObject({
    added: positive,
    thickFrom: positive,
    thickFactor: positive,
    thinAdded: z.number().nonnegative(),
  }),
);

const MISPRINT = text(
  '指針は t + 2 が 10 mm 未満のとき「× 1.0」としていますが、表-2.6.7 と合うのは「+ 1.0」です。',
  'Below 10 mm the guideline prints (t + 2) × 1.0, but its table 2.6.7 follows (t + 2) + 1.0.',
);

const NO_LOAD: Worked = { value: 0, steps: () => [] };

// 2.6.7
export function ironThickness(c: Context, pipe: Pipe): Calculated {
  const [section, { size }, pressure, earth, traffic, kf] = c.all(
    () => sectionOf(c, pipe),
    () => c.need(pipe, 'size'),
    () => pressureIn(c, pipe),
    () => (isExposed(pipe) ? NO_LOAD : earthLoad(c, pipe)),
    () => (isExposed(pipe) ? NO_LOAD : boussinesqOn(c, pipe)),
    () => (isExposed(pipe) ? c.read(KF)[0] : rowAt(c, pipe, c.read(KF), farmAngle(c, pipe))),
  );
  const { staticFactor, loadFactor, strength: S, ktCrown, ktInvert } = c.read(FORMULA);
  // The static pressure and the hammer take different factors, so their sum is not enough.
  if (c.use(designPressure, pipe).isUndivided) c.need(pipe, 'staticPressure');
  const P = staticFactor * pressure.base + pressure.hammer;
  const places = [
    { name: text('管頂の計算管厚', 'Wall for the crown'), symbol: 't1', k: kf.crown, kt: ktCrown },
    { name: text('管底の計算管厚', 'Wall for the invert'), symbol: 't2', k: kf.invert, kt: ktInvert },
  ].map((place) => ({
    ...place,
    t: ductileIronWall(P, loadFactor * (place.k * earth.value + place.kt * traffic.value), S, size),
  }));
  const { added, thickFrom, thickFactor, thinAdded } = c.read(MARGIN);
  const t = Math.max(places[0].t, places[1].t) + added;
  const thick = t >= thickFrom;
  const needed = thick ? t * thickFactor : t + thinAdded;

  const nominal = (larger: string): string =>
    n`(${larger} + ${added}) ${thick ? n`× ${thickFactor}` : n`+ ${thinAdded}`}`;
  const steps = (): Step[] => [
    ...sizeSteps(section),
    given(text('呼び径', 'Nominal size'), 'd', size, 'mm'),
    ...earth.steps(),
    ...traffic.steps(),
    ...(isExposed(pipe) ? [] : [angleStep(kf)]),
    step(
      text('割増しした内圧', 'Factored pressure'),
      'Pf',
      n`${staticFactor}Ps + Pd`,
      n`${staticFactor} × ${pressure.base} + ${pressure.hammer}`,
      P,
      'MPa',
    ),
    ...places.map(({ name, symbol, k, kt, t }) =>
      step(
        name,
        symbol,
        n`(Pf + √(Pf² + ${loadFactor}(Kf·Wv + Kt·Wt)·S))/(2S)·d`,
        n`(${P} + √(${P}² + ${loadFactor} × (${k} × ${earth.value} + ${kt} × ${traffic.value}) × ${S}))/(2 × ${S}) × ${size}`,
        t,
        'mm',
      ),
    ),
    step(
      text('必要な公称管厚', 'Nominal wall needed'),
      'Tn',
      nominal('max(t1, t2)'),
      nominal(n`max(${places[0].t}, ${places[1].t})`),
      needed,
      'mm',
    ),
  ];
  const comparison = atLeast(section.wall, needed);
  const passesAsPrinted = comparison.status === 'fail' && !thick && section.wall >= t;
  return { comparison, clause: c.clauseOf(FORMULA), note: passesAsPrinted ? MISPRINT : undefined, steps };
}

/** Farm water ductile iron, whose one formula covers pressure and load together. */
export const ductileIron: Method = {
  thickness(c, pipe) {
    const calculated = ironThickness(c, pipe);
    return (calculated.comparison.status === 'fail' && chosenByTable(c, pipe)) || calculated;
  },
};
