import { type ReportSection } from '@pipeaudit/audit/kit';
import { FITTING_KINDS, type Text, text } from '@pipeaudit/design';
import { assess, type Assessment, type Mode } from '../analyses/thrust/balance';
import { OVERTURNING } from '../analyses/thrust/overturning';
import { SETTLEMENT } from '../analyses/thrust/settlement';
import { SLIDING } from '../analyses/thrust/sliding';
import { UPLIFT } from '../analyses/thrust/uplift';
import { type Column, hasRows, tableOf } from './table';

const SHEET = text('スラスト計算', 'Thrust');
const SHAPES = { pipe: text('裸管', 'bare'), block: text('ブロック', 'block') };

const SETTING: Column<Assessment>[] = [
  [text('異形管番号', 'Fitting'), ({ fitting }) => fitting.id],
  [text('種別', 'Kind'), ({ fitting }) => FITTING_KINDS[fitting.kind!]],
  [text('防護', 'Held by'), ({ body }) => SHAPES[body.shape]],
  [text('設計水圧 H', 'Pressure H'), ({ thrust }) => thrust.H, 'kN/m2', 0],
  [text('スラスト力 P', 'Thrust P'), ({ thrust }) => thrust.P, 'kN', 2],
  [text('長さ L', 'Length L'), ({ body }) => body.length, 'm', 2],
  [text('幅・外径', 'Width or Dc'), ({ body }) => body.width, 'm', 3],
  [text('上面 H1', 'Top H1'), ({ body }) => body.H1, 'm', 3],
  [text('下面 H2', 'Base H2'), ({ body }) => body.H2, 'm', 3],
  [
    text('地下水深さ', 'Water depth'),
    ({ soil }) => (Number.isFinite(soil.waterDepth) ? soil.waterDepth : undefined),
    'm',
    2,
  ],
  [text('φ', 'φ'), ({ terms }) => terms.phi, '°', 0],
  [text('μ', 'μ'), ({ terms }) => terms.mu, undefined, 2],
  [text('重量 W', 'Weight W'), ({ terms }) => terms.W, 'kN', 2],
];
const BUOYANCY: Column<Assessment> = [text('浮力 U', 'Buoyancy U'), ({ terms }) => terms.U, 'kN', 2];
const FLANKS: Column<Assessment> = [text('側面摩擦 Rv', 'Flanks Rv'), ({ terms }) => terms.Rv, 'kN', 2];
const VERDICT: Column<Assessment>[] = [
  [text('安全率', 'Safety factor'), ({ value }) => value, undefined, 2],
  [text('必要値 S', 'Needed S'), ({ limit }) => limit, undefined, 1],
];

const THRUST_NOTE = text(
  'P: 曲管 2(H·ac + a·w0·V²/g)·sin(θ/2)、T字管・弁・栓 H·ac、片落管 H·(ac1 − ac2)。ac は外径の断面積。',
  'P is 2(H·ac + a·w0·V²/g)·sin(θ/2) at a bend, H·ac at a tee, valve or cap, and H·(ac1 − ac2) at a reducer. ac is the area on the outer diameter.',
);
const STRESS_NOTE = text(
  'E = ½·w·(H2² − H1²)。地下水位より下では w を水中重量とする。',
  'E = ½·w·(H2² − H1²), with the submerged weight for w below the water table.',
);

function sectionOf(mode: Mode, title: Text, formula: Text, own: Column<Assessment>[]): ReportSection {
  const rule = `thrust.${mode.name}`;
  return {
    rule,
    shows: (id) => id === rule,
    build(c, lang, findings) {
      const judged = new Map(
        findings
          .filter((each) => each.subjectType === 'fitting' && each.value !== undefined)
          .map(({ subject, status }) => [subject, status]),
      );
      const table = tableOf(lang, {
        id: `thrust-${mode.name}`,
        sheet: SHEET,
        title,
        notes: [THRUST_NOTE, formula, STRESS_NOTE],
        rows: c.design.fittings
          .filter(({ id }) => judged.has(id))
          .flatMap((fitting) => c.attempt(() => assess(c, mode, fitting)) ?? []),
        columns: [...SETTING, ...own, ...VERDICT],
        status: ({ fitting }) => judged.get(fitting.id),
      });
      return { calculations: [table].filter(hasRows) };
    },
  };
}

export const thrustTables: readonly ReportSection[] = [
  sectionOf(
    SLIDING,
    text('滑動の検討', 'Sliding'),
    text(
      '安全率 = (Rf + Rp)/Ph。Rp = F·B·E·tan²(45° + φ/2)。Rf は裸管 μ·w·Hc·π·Dc·L、ブロック μ·(W − U − Pv)。',
      'Safety factor = (Rf + Rp)/Ph. Rp = F·B·E·tan²(45° + φ/2). Rf is μ·w·Hc·π·Dc·L when bare, and μ·(W − U − Pv) under a block.',
    ),
    [
      BUOYANCY,
      [text('摩擦 Rf', 'Friction Rf'), ({ terms }) => terms.friction, 'kN', 2],
      [text('受働土圧 Rp', 'Passive Rp'), ({ terms }) => terms.passive, 'kN', 2],
      [text('水平分力 Ph', 'Level part Ph'), ({ load }) => load, 'kN', 2],
    ],
  ),
  sectionOf(
    UPLIFT,
    text('浮上の検討', 'Uplift'),
    text(
      '安全率 = (Rv + W − U)/Pv。Rv = 2·L·μ·E·tan²(45° − φ/2)。',
      'Safety factor = (Rv + W − U)/Pv. Rv = 2·L·μ·E·tan²(45° − φ/2).',
    ),
    [BUOYANCY, FLANKS, [text('鉛直分力 Pv', 'Upward Pv'), ({ load }) => load, 'kN', 2]],
  ),
  sectionOf(
    SETTLEMENT,
    text('沈下の検討', 'Settlement'),
    text(
      '安全率 = σa·A/(W + Pv − Rv)。Rv = 2·L·μ·E·tan²(45° − φ/2)。',
      'Safety factor = σa·A/(W + Pv − Rv). Rv = 2·L·μ·E·tan²(45° − φ/2).',
    ),
    [
      FLANKS,
      [text('鉛直分力 Pv', 'Downward Pv'), ({ thrust }) => Math.max(0, -thrust.upward), 'kN', 2],
      [text('底面積 A', 'Base A'), ({ terms }) => terms.A, 'm2', 3],
      [text('許容支持力度 σa', 'Bearing σa'), ({ terms }) => terms.bearing, 'kN/m2', 0],
    ],
  ),
  sectionOf(
    OVERTURNING,
    text('転倒の検討', 'Overturning'),
    text(
      '安全率 = Mr/Mo。底面の端まわりで、Mo = Ph·h + Pv↑·b/2、Mr = (W − U + Pv↓)·b/2 + Rp·y。',
      'Safety factor = Mr/Mo, about the edge of the base. Mo = Ph·h + Pv↑·b/2 and Mr = (W − U + Pv↓)·b/2 + Rp·y.',
    ),
    [
      [text('管中心の高さ h', 'Pipe height h'), ({ terms }) => terms.h, 'm', 3],
      [text('底面幅 b', 'Base b'), ({ terms }) => terms.b, 'm', 2],
      [text('転倒 Mo', 'Tipping Mo'), ({ load }) => load, 'kN·m', 2],
      [text('抵抗 Mr', 'Resisting Mr'), ({ resistance }) => resistance, 'kN·m', 2],
    ],
  ),
];
