import { type Calculation, type Status, STATUSES } from '@pipeaudit/audit';
import { type Context, inequality, type ReportSection } from '@pipeaudit/audit/kit';
import {
  IMPORTANCES,
  JOINTS,
  type Lang,
  type Pipe,
  QUAKE_LEVELS,
  type QuakeLevel,
  text,
} from '@pipeaudit/design';
import { isExposed } from '../../analyses/exposed';
import { ASPECTS, type Check, checkOf, METHODS, usageOf, levelsFor } from '../../analyses/seismic/checks';
import { type Ground } from '../../analyses/seismic/ground';
import { commonSteps, levelSteps } from '../../analyses/seismic/response';
import { n, type Step } from '../../analyses/structure/steps';
import { productName, STEP_COLUMNS, stepCells } from '../strength';
import { type Cell, type Column, tableOf } from '../table';

/** Calculations written out in full. A failing pipe has its arithmetic in its findings too. */
const MOST_IN_FULL = 30;

const OVERVIEW = text('耐震計算一覧', 'Seismic summary');
const GROUND = text('耐震計算の地盤', 'Seismic ground');
const SHEET = text('耐震計算書', 'Seismic calculation');
const SYMBOLS = text(
  '応答変位法による。単位は kN・m。Hs は表層の厚さ、z は管中心の深さ、ℓ は単管長、P は設計水圧。ξ2 は両端自由の弾性床上の梁の中央の値。',
  'By the response displacement method, in kN and m. Hs is the depth of the surface layers, z that of the centre of the pipe, ℓ the length of one pipe and P the design pressure. ξ2 is for the middle of a beam on springs with free ends.',
);

/** One pipe's checks, level 1 first. */
interface Calculated {
  pipe: Pipe;
  checks: Check[];
  usage: number;
  /** The levels at which a check that is due could not be made. */
  open: Set<QuakeLevel>;
}

function calculatedPipes(c: Context): Calculated[] {
  return c.design.pipes.flatMap((pipe) => {
    if (isExposed(pipe)) return [];
    const open = new Set<QuakeLevel>();
    const checks = ASPECTS.flatMap((aspect) =>
      (c.attempt(() => levelsFor(c, pipe, aspect)) ?? []).flatMap(
        (level) =>
          c.otherwise(
            () => checkOf(c, pipe, aspect, level),
            () => void open.add(level),
          ) ?? [],
      ),
    ).sort((a, b) => Number(a.response.level) - Number(b.response.level));
    return checks.length > 0 ? { pipe, checks, open, usage: Math.max(...checks.map(usageOf)) } : [];
  });
}

function nameOf(pipe: Pipe, lang: Lang): string {
  return [productName(pipe, lang), pipe.joint && JOINTS[pipe.joint][lang]].filter(Boolean).join(' ');
}

function byLevel(checks: readonly Check[]): Check[][] {
  return ['1', '2']
    .map((level) => checks.filter(({ response }) => response.level === level))
    .filter(({ length }) => length > 0);
}

function overview(all: readonly Calculated[], lang: Lang): Calculation {
  const used = ASPECTS.filter((aspect) =>
    all.some(({ checks }) => checks.some((one) => one.aspect === aspect)),
  );
  const results = used.flatMap((aspect): Column<Check[]>[] => {
    const { quantity, unit, decimals } = METHODS[aspect];
    const of = (checks: Check[]): Check['comparison'] | undefined =>
      checks.find((one) => one.aspect === aspect)?.comparison;
    return [
      [quantity, (checks) => of(checks)?.value, unit, decimals],
      [text('許容値', 'Limit'), (checks) => of(checks)?.limit, unit, decimals],
    ];
  });
  const open = new Map(all.map((one) => [one.pipe, one.open]));
  return tableOf(lang, {
    id: 'seismic-summary',
    sheet: OVERVIEW,
    title: OVERVIEW,
    notes: [
      text(
        '空欄は、対象外か未照査の項目である。',
        'A blank is a check that does not apply, or was not made.',
      ),
    ],
    rows: all.flatMap(({ checks }) => byLevel(checks)),
    columns: [
      [text('管路', 'Pipe'), ([{ response }]) => response.pipe.id],
      [text('管種', 'Product'), ([{ response }]) => nameOf(response.pipe, lang)],
      [
        text('重要度', 'Class'),
        ([{ response }]) => response.pipe.importance && IMPORTANCES[response.pipe.importance],
      ],
      [text('地震動', 'Earthquake'), ([{ response }]) => QUAKE_LEVELS[response.level]],
      ['Uh', ([{ response }]) => response.wave.displacement, 'm', 4],
      ...results,
    ],
    status(checks) {
      const { pipe, level } = checks[0].response;
      const statuses = checks.map(({ comparison, isDisputed }): Status =>
        isDisputed ? 'not-checked' : comparison.status,
      );
      if (open.get(pipe)!.has(level)) statuses.push('not-checked');
      return STATUSES.find((status) => statuses.includes(status));
    },
  });
}

function groundTable(
  { log, layers, period, depth, baseVelocity }: Ground,
  index: number,
  lang: Lang,
): Calculation {
  return tableOf(lang, {
    id: `seismic-ground-${index + 1}`,
    sheet: GROUND,
    title: text(`柱状図「${log.name}」の表層地盤`, `The surface layers of the log "${log.name}"`),
    notes: [
      text(
        'Vs は実測値、なければ土質と N 値による a·N^b。',
        'Vs is as measured, or else a·N^b for the soil and its N value.',
      ),
      n`TG = 4Σ(Hi/Vsi) = ${period} s; Hs = ${depth} m; VBS = ${baseVelocity} m/s`,
    ],
    rows: layers,
    columns: [
      [text('下端', 'Bottom'), ({ bottom }) => bottom, 'm', 2],
      [text('土質', 'Soil'), ({ row }) => row.soilName],
      ['N', ({ row }) => row.nValue],
      ['Hi', ({ thickness }) => thickness, 'm', 2],
      ['Vsi', ({ velocity }) => velocity, 'm/s', 1],
      ['Hi/Vsi', ({ thickness, velocity }) => thickness / velocity, 's', 4],
    ],
  });
}

/** Every step of one pipe's calculation. A step that several checks share is shown once. */
function inFull({ pipe, checks }: Calculated, lang: Lang): Calculation {
  const shown = new Set<string>();
  const fresh = (steps: Step[], prefix = ''): { cells: Cell[]; status?: Status }[] =>
    steps
      .map((step) => ({
        cells: stepCells({ ...step, name: text(prefix + step.name.ja, prefix + step.name.en) }, lang),
      }))
      .filter(({ cells }) => !shown.has(cells.join()) && shown.add(cells.join()));
  const always = checks.flatMap(({ response, demand }) =>
    fresh([...commonSteps(response), ...demand.everyday()]),
  );
  const shaken = checks.flatMap(({ aspect, response, demand, comparison }) => {
    const { quantity, unit, decimals } = METHODS[aspect];
    const prefix = text(`レベル${response.level}：`, `Level ${response.level}: `)[lang];
    const verdict = text(`${prefix}${quantity.ja}の判定`, `${prefix}${quantity.en} check`);
    const cells = [verdict, '', '', inequality(comparison, unit.replace('m2', 'm²'), decimals), '', ''];
    return [
      ...fresh([...levelSteps(response), ...demand.steps()], prefix),
      { cells, status: comparison.status },
    ];
  });
  const name = `${pipe.id}: ${nameOf(pipe, lang)}`;
  return tableOf(lang, {
    id: `seismic-pipe-${pipe.id}`,
    sheet: SHEET,
    title: text(`管路 ${name}`, `Pipe ${name}`),
    notes: [SYMBOLS],
    rows: [...always, ...shaken],
    columns: STEP_COLUMNS,
    status: ({ status }) => status,
  });
}

/** A line for each pipe and level, the ground, and the whole calculation of the pipes that govern. */
export const seismicSection: ReportSection = {
  rule: 'seismic.stress',
  build(c, lang) {
    const all = calculatedPipes(c);
    if (all.length === 0) return {};
    const groundUnder = ({ checks }: Calculated): Ground => checks[0].response.wave.ground;
    const worst = new Map<string, Calculated>();
    for (const one of all.toSorted((a, b) => b.usage - a.usage)) {
      const key = `${nameOf(one.pipe, 'en')} ${groundUnder(one).log.name}`;
      if (!worst.has(key)) worst.set(key, one);
    }
    const tables = [...worst.values()].slice(0, MOST_IN_FULL).map((one) => inFull(one, lang));
    const choice = text(
      `管種と柱状図が同じ管路ごとに最も厳しい 1 本を、厳しい順に示す（${all.length} 本中 ${tables.length} 本）。`,
      `Of the pipes of one product at one boring, the one nearest its limit is shown, the worst first (${tables.length} of ${all.length} pipes).`,
    );
    for (const { notes } of tables) notes.unshift(choice[lang]);
    const grounds = [...new Set(all.map(groundUnder))].map((ground, index) =>
      groundTable(ground, index, lang),
    );
    return { calculations: [overview(all, lang), ...grounds, ...tables] };
  },
};
