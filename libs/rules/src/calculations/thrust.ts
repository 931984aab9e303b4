import { type Calculation } from '@pipeaudit/audit';
import { type ReportSection } from '@pipeaudit/audit/kit';
import { FITTING_KINDS, inLang, type Text, text } from '@pipeaudit/design';
import { assess, type Assessment, type Mode } from '../thrust/balance';
import { SETTLEMENT } from '../thrust/settlement';
import { SLIDING } from '../thrust/sliding';
import { UPLIFT } from '../thrust/uplift';

interface Column {
  header: Text;
  unit?: string;
  decimals?: number;
  of: (each: Assessment) => Text | string | number | undefined;
}

const numberColumn = (ja: string, en: string, unit: string, decimals: number, of: Column['of']): Column => ({
  header: text(ja, en),
  unit: unit || undefined,
  decimals,
  of,
});

const SHEET = text('スラスト計算', 'Thrust');
const SHAPES = { pipe: text('裸管', 'bare'), block: text('ブロック', 'block') };

const SETTING: Column[] = [
  { header: text('異形管番号', 'Fitting'), of: ({ fitting }) => fitting.id },
  { header: text('種別', 'Kind'), of: ({ fitting }) => FITTING_KINDS[fitting.kind!] },
  { header: text('防護', 'Held by'), of: ({ body }) => SHAPES[body.shape] },
  numberColumn('設計水圧 H', 'Pressure H', 'kN/m2', 0, ({ thrust }) => thrust.H),
  numberColumn('スラスト力 P', 'Thrust P', 'kN', 2, ({ thrust }) => thrust.P),
  numberColumn('長さ L', 'Length L', 'm', 2, ({ body }) => body.length),
  numberColumn('幅・外径', 'Width or Dc', 'm', 3, ({ body }) => body.width),
  numberColumn('上面 H1', 'Top H1', 'm', 3, ({ body }) => body.H1),
  numberColumn('下面 H2', 'Base H2', 'm', 3, ({ body }) => body.H2),
  numberColumn('地下水深さ', 'Water depth', 'm', 2, ({ soil }) =>
    Number.isFinite(soil.waterDepth) ? soil.waterDepth : undefined,
  ),
  numberColumn('φ', 'φ', '°', 0, ({ terms }) => terms.phi),
  numberColumn('μ', 'μ', '', 2, ({ terms }) => terms.mu),
  numberColumn('重量 W', 'Weight W', 'kN', 2, ({ terms }) => terms.W),
];
const BUOYANCY = numberColumn('浮力 U', 'Buoyancy U', 'kN', 2, ({ terms }) => terms.U);
const FLANKS = numberColumn('側面摩擦 Rv', 'Flanks Rv', 'kN', 2, ({ terms }) => terms.Rv);
const VERDICT: Column[] = [
  numberColumn('安全率', 'Safety factor', '', 2, ({ value }) => value),
  numberColumn('必要値 S', 'Needed S', '', 1, ({ limit }) => limit),
];

const THRUST_NOTE = text(
  'P: 曲管 2(H·ac + a·w0·V²/g)·sin(θ/2)、T字管・弁・栓 H·ac、片落管 H·(ac1 − ac2)。ac は外径の断面積。',
  'P is 2(H·ac + a·w0·V²/g)·sin(θ/2) at a bend, H·ac at a tee, valve or cap, and H·(ac1 − ac2) at a reducer. ac is the area on the outer diameter.',
);
const STRESS_NOTE = text(
  'E = ½·w·(H2² − H1²)。地下水位より下では w を水中重量とする。',
  'E = ½·w·(H2² − H1²), with the submerged weight for w below the water table.',
);

function tableOf(mode: Mode, title: Text, formula: Text, own: Column[]): ReportSection {
  const rule = `thrust.${mode.name}`;
  const columns = [...SETTING, ...own, ...VERDICT];
  return {
    rule,
    shows: (id) => id === rule,
    build(c, lang, findings) {
      const judged = new Set(
        findings
          .filter((each) => each.subjectType === 'fitting' && each.value !== undefined)
          .map(({ subject }) => subject),
      );
      const rows = c.design.fittings.flatMap((fitting): Calculation['rows'] => {
        const each = judged.has(fitting.id) ? c.attempt(() => assess(c, mode, fitting)) : undefined;
        if (!each) return [];
        const cells = columns
          .map(({ of }) => of(each) ?? null)
          .map((cell) => (typeof cell === 'object' && cell ? inLang(cell, lang) : cell));
        return [{ cells, status: each.status }];
      });
      if (rows.length === 0) return {};
      const calculation: Calculation = {
        id: `thrust-${mode.name}`,
        sheet: SHEET[lang],
        title: title[lang],
        notes: [THRUST_NOTE, formula, STRESS_NOTE].map((note) => note[lang]),
        columns: columns.map(({ header, unit, decimals }) => ({ header: header[lang], unit, decimals })),
        rows,
      };
      return { calculations: [calculation] };
    },
  };
}

export const thrustTables: readonly ReportSection[] = [
  tableOf(
    SLIDING,
    text('滑動の検討', 'Sliding'),
    text(
      '安全率 = (Rf + Rp)/Ph。Rp = F·B·E·tan²(45° + φ/2)。Rf は裸管 μ·w·Hc·π·Dc·L、ブロック μ·(W − U − Pv)。',
      'Safety factor = (Rf + Rp)/Ph. Rp = F·B·E·tan²(45° + φ/2). Rf is μ·w·Hc·π·Dc·L when bare, and μ·(W − U − Pv) under a block.',
    ),
    [
      BUOYANCY,
      numberColumn('摩擦 Rf', 'Friction Rf', 'kN', 2, ({ terms }) => terms.friction),
      numberColumn('受働土圧 Rp', 'Passive Rp', 'kN', 2, ({ terms }) => terms.passive),
      numberColumn('水平分力 Ph', 'Level part Ph', 'kN', 2, ({ load }) => load),
    ],
  ),
  tableOf(
    UPLIFT,
    text('浮上の検討', 'Uplift'),
    text(
      '安全率 = (Rv + W − U)/Pv。Rv = 2·L·μ·E·tan²(45° − φ/2)。',
      'Safety factor = (Rv + W − U)/Pv. Rv = 2·L·μ·E·tan²(45° − φ/2).',
    ),
    [BUOYANCY, FLANKS, numberColumn('鉛直分力 Pv', 'Upward Pv', 'kN', 2, ({ load }) => load)],
  ),
  tableOf(
    SETTLEMENT,
    text('沈下の検討', 'Settlement'),
    text(
      '安全率 = σa·A/(W + Pv − Rv)。Rv = 2·L·μ·E·tan²(45° − φ/2)。',
      'Safety factor = σa·A/(W + Pv − Rv). Rv = 2·L·μ·E·tan²(45° − φ/2).',
    ),
    [
      FLANKS,
      numberColumn('鉛直分力 Pv', 'Downward Pv', 'kN', 2, ({ thrust }) => Math.max(0, -thrust.upward)),
      numberColumn('底面積 A', 'Base A', 'm2', 3, ({ terms }) => terms.A),
      numberColumn('許容支持力度 σa', 'Bearing σa', 'kN/m2', 0, ({ terms }) => terms.bearing),
    ],
  ),
];
