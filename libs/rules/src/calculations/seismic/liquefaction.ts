import { type Calculation } from '@pipeaudit/audit';
import { type Context, type ReportSection } from '@pipeaudit/audit/kit';
import { FL_EDITIONS, fromSi, type Lang, type Text, text } from '@pipeaudit/design';
import {
  type FlProfile,
  flProfile,
  type FlSlice,
  ownProfile,
  pipeWaters,
  riskOf,
} from '../../analyses/seismic/fl-profile';
import { allLogs } from '../../analyses/seismic/logs';
import { workingOf } from '../../analyses/structure/steps';
import { type Column, tableOf } from '../table';

const SUMMARY = text('液状化判定一覧', 'Liquefaction summary');
const SHEET = text('液状化判定', 'Liquefaction');
const LIQUEFIES = text('液状化する', 'liquefies');
const HOLDS = text('液状化しない', 'does not liquefy');

const FORMULAS = [
  'FL = cw·RL/L; L = (1 − 0.015x)·khgL·σv/σ′v; N1 = 170N/(σ′v + 70); ΔPL = (1 − FL)·(10 − 0.5x)·Δx',
  text(
    'FL ≤ 1 の土層が液状化する。設計者の FL の方が小さければ、それで判定する。対策の適否は、管路ごとの照査結果に示す。',
    "A layer liquefies at FL ≤ 1, by the lower of our FL and the designer's. Each pipe's finding says whether it has a countermeasure.",
  ),
];
const EDITION_FORMULAS = {
  '2012': 'Na = c1·N1 + c2; RL = 0.0882·√(Na/1.7) (+ 1.6×10⁻⁶·(Na − 14)^4.5, Na ≥ 14)',
  '2017':
    'Na = cFC·(N1 + 2.47) − 2.47; RL = 0.0882·√((0.85Na + 2.1)/1.7) (Na < 14), 0.0882·√(Na/1.7) + 1.6×10⁻⁶·(Na − 14)^4.5 (Na ≥ 14)',
};

function verdictOf({ exempt, judged, liquefies }: FlSlice): Text {
  if (exempt) return text(`対象外：${exempt.ja}`, `not judged: ${exempt.en}`);
  if (judged!.isLowerBound && !liquefies)
    return text(`${HOLDS.ja}（FL は下限値）`, `${HOLDS.en} (FL is a lower bound)`);
  return liquefies ? LIQUEFIES : HOLDS;
}

const LAYER_COLUMNS = {
  top: [text('上端', 'Top'), ({ top }) => top, 'm', 2],
  bottom: [text('下端', 'Bottom'), ({ bottom }) => bottom, 'm', 2],
  soil: [text('土質', 'Soil'), ({ row }) => row.soilName],
  depth: ['x', ({ depth }) => depth, 'm', 2],
  nValue: ['N', ({ row }) => row.nValue],
  fines: ['FC', ({ row }) => row.finesContent && fromSi(row.finesContent, '%'), '%', 1],
  totalStress: ['σv', ({ judged }) => judged?.sample.totalStress, 'kN/m2', 1],
  effectiveStress: ['σ′v', ({ judged }) => judged?.sample.effectiveStress, 'kN/m2', 1],
  N1: ['N1', ({ judged }) => judged?.N1, undefined, 2],
  Na: ['Na', ({ judged }) => judged?.Na, undefined, 2],
  RL: ['RL', ({ judged }) => judged?.RL, undefined, 3],
  cw: ['cw', ({ judged }) => judged?.cw, undefined, 2],
  L: ['L', ({ judged }) => judged?.L, undefined, 3],
  FL: ['FL', ({ judged }) => judged?.FL, undefined, 3],
  stated: [text('設計者の FL', "Designer's FL"), ({ row }) => row.resistanceFactor, undefined, 3],
  potential: ['ΔPL', ({ judged }) => judged?.potential, undefined, 2],
  verdict: [text('判定', 'Result'), verdictOf],
} satisfies Record<string, Column<FlSlice>>;

const BORING_COLUMNS = {
  name: [text('ボーリング', 'Boring'), ({ log }) => log.name],
  water: [text('地下水位', 'Water table'), ({ water }) => water, 'm', 2],
  edition: [text('判定法', 'Edition'), ({ shaking }) => FL_EDITIONS[shaking.edition]],
  coefficient: ['khgL', ({ shaking }) => shaking.coefficient, undefined, 3],
  least: [text('最小の FL', 'Least FL'), ({ worst }) => worst?.least, undefined, 3],
  depth: [text('その深さ', 'At depth'), ({ worst }) => worst?.depth, 'm', 2],
  potential: ['PL', ({ potential }) => potential, undefined, 2],
  risk: [text('危険度', 'Risk'), ({ potential }) => riskOf(potential)],
  verdict: [text('判定', 'Result'), ({ liquefies }) => (liquefies ? LIQUEFIES : HOLDS)],
} satisfies Record<string, Column<FlProfile>>;

/** Each log at its own water table, and at that of its pipes where it is higher. */
function profilesOf(c: Context): FlProfile[] {
  return [...c.use(allLogs).values()].flatMap((log) => {
    const [own, highest = Infinity] = [c.attempt(() => ownProfile(c, log)), c.use(pipeWaters).get(log)];
    if (!own) return [];
    return [own, ...((highest < own.water && c.attempt(() => [flProfile(c, log, highest)])) || [])];
  });
}

function layersTable(profile: FlProfile, index: number, lang: Lang): Calculation {
  const { log, water, shaking, slices } = profile;
  return tableOf(lang, {
    id: `liquefaction-${index + 1}`,
    sheet: SHEET,
    title: text(
      `柱状図「${log.name}」（地下水位 ${water} m）`,
      `Log "${log.name}", with water at ${water} m`,
    ),
    notes: [...FORMULAS, EDITION_FORMULAS[shaking.edition], ...workingOf([shaking.step])],
    rows: slices,
    columns: Object.values(LAYER_COLUMNS),
  });
}

export const liquefactionSection: ReportSection = {
  rule: 'seismic.liquefaction',
  build(c, lang) {
    const rows = profilesOf(c);
    if (rows.length === 0) return {};
    const columns = Object.values(BORING_COLUMNS);
    const summary = tableOf(lang, {
      id: 'liquefaction-summary',
      sheet: SUMMARY,
      title: SUMMARY,
      rows,
      columns,
    });
    return { calculations: [summary, ...rows.map((profile, index) => layersTable(profile, index, lang))] };
  },
};

type Cells<Columns> = Record<keyof Columns, Calculation['rows'][number]['cells'][number]>;

export type FlTable = Cells<typeof BORING_COLUMNS> & { layers: Cells<typeof LAYER_COLUMNS>[] };

function named<Columns extends object>(columns: Columns, table: Calculation | undefined): Cells<Columns>[] {
  const keys = Object.keys(columns);
  return (table?.rows ?? []).map(
    ({ cells }) => Object.fromEntries(keys.map((key, i) => [key, cells[i]])) as Cells<Columns>,
  );
}

/** Reads these tables back from a result, for drawing them. Stored results rely on the order of the columns. */
export function flTablesIn(calculations: readonly Calculation[]): FlTable[] {
  const byId = new Map(calculations.map((table) => [table.id, table]));
  return named(BORING_COLUMNS, byId.get('liquefaction-summary')).map((boring, index) => ({
    ...boring,
    layers: named(LAYER_COLUMNS, byId.get(`liquefaction-${index + 1}`)),
  }));
}
