import { type Analysis, type Context, NotChecked, num } from '@pipeaudit/audit/kit';
import { type Design, text } from '@pipeaudit/design';
import {
  simulateTransient,
  type SolvedTransient,
  TRANSIENT_WORK_LIMIT,
  type TransientProblem,
  type TransientSolution,
} from '@pipeaudit/engine';
import { problemOf } from './problem';
import { cellsOf, refusal, whyUnsolved } from './refusals';
import { type Scenario, scenariosOf } from './scenarios';

export const MOST_SCENARIOS = 50;
/**
 * All the scenarios together may take the work of this many full runs. With more of them, each gets a smaller
 * share.
 */
const FULL_SCENARIOS = 2;
/** A longer run replaces the stated one if it moves a head by more than this share of the swing, and this many m. */
const LATE_SHARE = 0.01;
const LATE_HEAD = 0.1;

/** A simulated scenario. */
export interface Surge {
  scenario: Scenario;
  problem: TransientProblem;
  /** Over the duration that the workbook states, if it states one. */
  asStated: SolvedTransient;
  /** What the rules judge: a longer run, where the stated duration misses a peak. */
  run: SolvedTransient;
}

const solutions = new WeakMap<Design, Map<string, TransientSolution>>();

/** Solutions are kept by problem, because the standard and its baseline usually give the very same one. */
function solve({ design }: Context, problem: TransientProblem): TransientSolution {
  const known = solutions.get(design) ?? new Map<string, TransientSolution>();
  const key = JSON.stringify(problem);
  const share = Math.min(1, FULL_SCENARIOS / Math.min(scenariosOf(design).size, MOST_SCENARIOS));
  if (!known.has(key))
    solutions.set(design, known.set(key, simulateTransient(problem, share * TRANSIENT_WORK_LIMIT)));
  return known.get(key)!;
}

function findsMore(longer: SolvedTransient, stated: SolvedTransient): boolean {
  const swing = stated.nodes.reduce((most, { highest, lowest }) => Math.max(most, highest - lowest), 0);
  const margin = Math.max(LATE_HEAD, LATE_SHARE * swing);
  return (
    (longer.breakdown !== undefined && stated.breakdown === undefined) ||
    longer.nodes.some(
      ({ highest, lowest }, i) =>
        highest > stated.nodes[i].highest + margin || lowest < stated.nodes[i].lowest - margin,
    )
  );
}

/** A stated duration may end before the worst has come. */
function governingRun(
  c: Context,
  { name, rows }: Scenario,
  problem: TransientProblem,
  asStated: SolvedTransient,
): SolvedTransient {
  if (problem.duration === undefined) return asStated;
  const longer = solve(c, { ...problem, duration: undefined });
  const row = rows.find(({ duration }) => duration !== undefined);
  if (longer.status !== 'solved') {
    const unproved = text(
      `ケース ${name} は記入された解析時間だけ計算しました。その後のピークの有無は確かめていません。`,
      `Scenario ${name} ran for its stated duration only. Whether a peak comes later is not known.`,
    );
    c.assume(unproved, row, 'duration');
    return asStated;
  }
  if (longer.duration <= asStated.duration || !findsMore(longer, asStated)) return asStated;
  const time = num(longer.duration, 0);
  const extended = text(
    `ケース ${name} は解析時間の後にピークが現れるため、${time} 秒まで計算して照査しました。`,
    `Scenario ${name} peaks after its stated duration, so it is judged on a run of ${time} s.`,
  );
  c.assume(extended, row, 'duration');
  return longer;
}

export const surgeOf: Analysis<Surge, string> = (c, name) => {
  const scenarios = scenariosOf(c.design);
  const scenario = scenarios.get(name)!;
  if (scenarios.size > MOST_SCENARIOS) {
    throw refusal(
      scenario,
      text(
        `ケース数 ${scenarios.size} が上限 ${MOST_SCENARIOS} を超えます`,
        `there are ${scenarios.size} scenarios, and the limit is ${MOST_SCENARIOS}`,
      ),
      text('ケースを減らしてください。', 'Keep only the scenarios that govern.'),
      cellsOf(scenario, 'name'),
    );
  }
  const problem = problemOf(c, scenario);
  const asStated = solve(c, problem);
  if (asStated.status !== 'solved') throw whyUnsolved(c, scenario, asStated);
  return { scenario, problem, asStated, run: governingRun(c, scenario, problem, asStated) };
};

export interface Surges {
  simulated: Surge[];
  refused: { scenario: Scenario; why: NotChecked }[];
}

export const allSurges: Analysis<Surges> = (c) => {
  const surges: Surges = { simulated: [], refused: [] };
  for (const scenario of [...scenariosOf(c.design).values()].slice(0, MOST_SCENARIOS)) {
    try {
      surges.simulated.push(c.use(surgeOf, scenario.name));
    } catch (why) {
      if (!(why instanceof NotChecked)) throw why;
      surges.refused.push({ scenario, why });
    }
  }
  return surges;
};
