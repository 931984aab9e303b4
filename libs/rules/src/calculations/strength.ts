import { type Calculation, type Finding, type Status, STATUSES } from '@pipeaudit/audit';
import { type Context, inequality, type ReportSection } from '@pipeaudit/audit/kit';
import { inLang, type Lang, MATERIALS, type Pipe, significant, text } from '@pipeaudit/design';
import { calculateWall } from '../analyses/structure/methods';
import { allSteps, type WallResult } from '../analyses/structure/methods/method';
import { type Step } from '../analyses/structure/steps';
import { WALL_RULES, type WallRule } from '../structure';
import { type Cell, type Column, listColumns, tableOf } from './table';

/** Calculations written out in full. A failing pipe has its whole arithmetic in its findings too. */
const MOST_IN_FULL = 60;

const SHEET = text('構造計算書', 'Structural calculation');
const OVERVIEW = text('構造計算一覧', 'Structural summary');
const UNITS_NOTE = text(
  '荷重は kN・m、管の断面は N・mm で計算する（1 kN/m² = 0.001 N/mm²、1 MPa = 1 N/mm²）。Ps は静水圧（又は動水圧）、Pd は水撃圧、w0 は水の単位体積重量。',
  'Loads are in kN and m, the ring in N and mm (1 kN/m² = 0.001 N/mm², 1 MPa = 1 N/mm²). Ps is the static or running pressure, Pd the water hammer, w0 the unit weight of water.',
);
const SHARE_NOTE =
  'F(A, B, H) = 0.25 − (asin(H·S/√((A² + H²)(B² + H²))) − A·B·H/S·(1/(A² + H²) + 1/(B² + H²)))/(2π), S = √(A² + B² + H²)';

interface CalculatedPipe {
  pipe: Pipe;
  results: { rule: WallRule; result: WallResult }[];
  /** The largest share of a limit that the pipe uses. */
  usage: number;
}

function usageOf(result: WallResult): number {
  if (!('comparison' in result)) return 0;
  const { value, limit, bound } = result.comparison;
  const [demand, capacity] = bound === 'min' ? [limit, value] : [value, limit];
  return capacity > 0 ? demand / capacity : Number.MAX_VALUE;
}

/** The cover at which the pipe is nearest a limit. */
function governingCover({ pipe, results, usage }: CalculatedPipe): number | undefined {
  return results.find(({ result }) => usageOf(result) === usage)?.result.end?.left ?? pipe.cover;
}

function calculatedPipes(c: Context): CalculatedPipe[] {
  return c.design.pipes.flatMap((pipe) => {
    const results = WALL_RULES.flatMap((rule) => {
      const result = c.attempt(() => calculateWall(c, pipe, rule.aspect));
      return result ? { rule, result } : [];
    });
    if (results.length === 0) return [];
    return { pipe, results, usage: Math.max(...results.map(({ result }) => usageOf(result))) };
  });
}

type StatusOf = (pipe: Pipe, rule: WallRule) => Status | undefined;

/** The sheet takes each status from the findings, so that the two can never disagree. */
function statusesIn(findings: readonly Finding[]): StatusOf {
  const byRule = new Map(WALL_RULES.map(({ id }) => [id, new Map<string, Status>()]));
  for (const { rule, subject, status } of findings) byRule.get(rule)?.set(subject, status);
  return (pipe, rule) => byRule.get(rule.id)!.get(pipe.id);
}

export function productName({ material, pipeClass, size }: Pipe, lang: Lang): string {
  return [MATERIALS[material!][lang], pipeClass, size && `φ${size}`].filter(Boolean).join(' ');
}

/** Of the pipes of one product, laid alike, the one nearest its limit. Failures come first. */
function governing(all: readonly CalculatedPipe[]): CalculatedPipe[] {
  const worst = new Map<string, CalculatedPipe>();
  for (const each of all) {
    const { thickness, cover, vehicle, supportAngle, bedding, compaction } = each.pipe;
    const key = [
      productName(each.pipe, 'en'),
      thickness,
      cover,
      vehicle,
      supportAngle,
      bedding,
      compaction,
    ].join();
    if (each.usage > (worst.get(key)?.usage ?? -1)) worst.set(key, each);
  }
  return [...worst.values()].sort((a, b) => b.usage - a.usage);
}

/** The value that one rule compares, and its limit. */
function columnsOf(rule: WallRule): Column<CalculatedPipe>[] {
  const cellsOf = ({ results }: CalculatedPipe): Cell[] => {
    const result = results.find((each) => each.rule === rule)?.result;
    if (!result) return [];
    return 'comparison' in result
      ? [result.comparison.value, result.comparison.limit]
      : [result.quoted, text('計算省略可', 'exempt')];
  };
  return [
    rule.aspect === 'combined-load' ? text('設計水圧', 'Design pressure') : rule.title,
    rule.aspect === 'thickness' ? text('必要管厚', 'Needed') : text('許容値', 'Limit'),
  ].map((header, i) => [header, (row) => cellsOf(row)[i], rule.unit, rule.unit === 'MPa' ? 3 : 2]);
}

function overview(all: readonly CalculatedPipe[], statusOf: StatusOf, lang: Lang): Calculation {
  const used = WALL_RULES.filter((rule) =>
    all.some(({ results }) => results.some((each) => each.rule === rule)),
  );
  const note = text(
    '計算できた項目だけを示す。空欄は、対象外か未照査の項目である。',
    'Only what could be calculated is shown. A blank is a check that does not apply, or was not made.',
  );
  return tableOf(lang, {
    id: 'structure-summary',
    sheet: OVERVIEW,
    title: OVERVIEW,
    notes: [note],
    rows: all,
    columns: [
      [text('管路', 'Pipe'), ({ pipe }) => pipe.id],
      [text('管種', 'Product'), ({ pipe }) => productName(pipe, lang)],
      [text('土かぶり', 'Cover'), governingCover, 'm', 2],
      ...used.flatMap(columnsOf),
    ],
    status: ({ pipe }) =>
      STATUSES.find((status) => WALL_RULES.some((rule) => statusOf(pipe, rule) === status)),
  });
}

export const STEP_COLUMNS = listColumns(
  text('項目', 'Item'),
  text('記号', 'Symbol'),
  text('式・出典', 'Formula or source'),
  text('代入', 'With its numbers'),
  text('値', 'Value'),
  text('単位', 'Unit'),
);

export function stepCells(
  { name, symbol, formula = '', numbers = '', value, unit }: Step,
  lang: Lang,
): (string | number)[] {
  return [name[lang], symbol, inLang(formula, lang), numbers, significant(value, 5), unit];
}

/** Every step of one pipe's calculation. A step that several rules share is shown once. */
function inFull({ pipe, results }: CalculatedPipe, statusOf: StatusOf, lang: Lang): Calculation {
  const shown = new Set<string>();
  const rows = results.flatMap(({ rule, result }): { cells: Cell[]; status?: Status }[] => {
    const fresh = allSteps(result)
      .map((step) => ({ cells: stepCells(step, lang) }))
      .filter(({ cells }) => !shown.has(cells.join()) && shown.add(cells.join()));
    const verdict = text(`判定：${rule.title.ja}`, `Check: ${rule.title.en.toLowerCase()}`);
    const comparison = 'comparison' in result ? inequality(result.comparison, rule.unit) : result.note;
    return [...fresh, { cells: [verdict, '', '', comparison, '', ''], status: statusOf(pipe, rule) }];
  });
  const notes = new Set(
    results.flatMap(({ result }) => ('comparison' in result && result.note?.[lang]) || []),
  );
  if (rows.some(({ cells }) => cells[1] === 'Σσ')) notes.add(SHARE_NOTE);
  const name = `${pipe.id}: ${productName(pipe, lang)}`;
  return tableOf(lang, {
    id: `structure-pipe-${pipe.id}`,
    sheet: SHEET,
    title: text(`管路 ${name}`, `Pipe ${name}`),
    notes: [...notes],
    rows,
    columns: STEP_COLUMNS,
    status: ({ status }) => status,
  });
}

/** A line for each pipe, and the whole calculation of those that govern. */
export const wallSection: ReportSection = {
  rule: 'structure.thickness',
  shows: (rule) => WALL_RULES.some(({ id }) => id === rule),
  build(c, lang, findings) {
    const all = calculatedPipes(c);
    if (all.length === 0) return {};
    const statusOf = statusesIn(findings);
    const chosen = governing(all);
    const tables = chosen.slice(0, MOST_IN_FULL).map((each) => inFull(each, statusOf, lang));
    const choice = text(
      `管種と埋設条件が同じ管路ごとに最も厳しい 1 本を、厳しい順に示す（${all.length} 本中 ${tables.length} 本）。`,
      `Of the pipes of one product that are laid alike, the one nearest its limit is shown, the worst first (${tables.length} of ${all.length} pipes).`,
    );
    tables[0].notes.unshift(choice[lang], UNITS_NOTE[lang]);
    return { calculations: [overview(all, statusOf, lang), ...tables] };
  },
};
