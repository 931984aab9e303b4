import { type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { isPumpedPipe } from '../pumped';
import { type Extreme, peakOf, reaches } from './envelope';
import { brokenDown } from './refusals';
import { isImplied, isPowerFailure, scenariosOf, tripsPumps } from './scenarios';
import { allSurges, type Surge, type Surges } from './surge';

export interface CalculatedPeak {
  /** The highest pressure of any scenario that reaches the pipe. */
  peak?: Extreme & { surge: Surge };
  /** Why a scenario of the workbook is not in it. */
  omitted?: NotChecked;
}

/**
 * With no empirical rule, the hammer must be simulated, and on a pumped line a scenario must trip the pump.
 */
function needCalculation(c: Context, pipe: Pipe, { refused }: Surges, reaching: readonly Surge[]): void {
  const pumped = isPumpedPipe(c, pipe);
  const powerFailure = pumped
    ? refused.find(({ scenario }) => isPowerFailure(c.design, scenario))
    : undefined;
  if (powerFailure) c.doubt(powerFailure.why);
  if (reaching.some(({ scenario }) => !pumped || tripsPumps(scenario))) return;
  if (refused.length > 0) throw NotChecked.merge(refused.map(({ why }) => why));
  const { gaps } =
    pumped && c.design.pumps.length === 0
      ? c.missingTable('pumps', 'ratedFlow', 'ratedHead', 'speed', 'efficiency', 'motorGd2')
      : c.missingTable('transients', 'node', 'operation');
  throw new NotChecked({
    gaps,
    reason: pumped
      ? text(
          'ポンプ圧送系には水撃圧の目安がなく、ポンプ停止の計算が必要です。',
          'The standard has no empirical hammer for a pumped line: it takes a simulated pump trip.',
        )
      : text(
          'この管種には水撃圧の目安がなく、計算が必要です。',
          'The standard has no empirical hammer for this material: it takes a simulation.',
        ),
  });
}

/** Along a pipe, or `only` at one of its ends. `alone` says that no empirical rule applies to it. */
export function calculatedPeak(
  c: Context,
  pipe: Pipe,
  only: Node | undefined,
  alone: boolean,
): CalculatedPeak {
  if (scenariosOf(c.design).size === 0 && !alone) return {};
  const surges = c.use(allSurges);
  const reaching = surges.simulated.filter((surge) => reaches(c, surge, pipe));
  if (alone) needCalculation(c, pipe, surges, reaching);

  let peak: CalculatedPeak['peak'];
  for (const surge of reaching) {
    const extreme = peakOf(c, surge, pipe, only);
    if (!peak || extreme.pressure > peak.pressure) peak = { ...extreme, surge };
    // When the parted water columns meet again, the pressure may rise higher than the simulation can
    // calculate.
    if (surge.run.breakdown) c.doubt(brokenDown(surge.scenario, surge.run.breakdown));
  }
  const omitted = surges.refused.filter(({ scenario }) => !isImplied(scenario));
  for (const { scenario } of omitted) {
    c.assume(
      text(
        `ケース ${scenario.name} は計算できなかったため、設計水圧に含まれていません。`,
        `Scenario ${scenario.name} could not be simulated, so the design pressure does not include it.`,
      ),
    );
  }
  return { peak, omitted: omitted.at(0)?.why };
}
