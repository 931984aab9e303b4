import { type Analysis, type Context, exceeds, mpa, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { asSubmitted } from './as-submitted';
import { pressureByDesigner, pressureByRule } from './designer-pressure';
import { type EmpiricalRule, empiricalRuleOf } from './empirical-hammer';
import { brokenNetwork, endsOf, pipesByNode, standsAlone } from './graph';
import { highestHeads, riseAtHighWater, type RunningHead } from './highest-heads';
import { centreLevelOf, lowestPointOf, type PipePoint, statedPointOf } from './levels';
import { baseInDip, ownPressure, withDip, withOwnHammer, withOwnHammerElsewhere } from './own-pressure';
import { type DesignPressure, pressureStep, totalStep } from './pressure-parts';
import { isPumpedPipe } from './pumped';
import { staticLevelOf } from './static-level';
import { type CalculatedPeak, calculatedPeak } from './surge/calculated-hammer';
import { attemptOrDoubt } from './unreadable';
import { WATER_WEIGHT } from './water';

function peakStep(
  { surge, head, level, pressure, where }: NonNullable<CalculatedPeak['peak']>,
  base: number,
  rise: number,
): Text {
  const { name } = surge.scenario;
  const top = rise > 0 ? `${num(head)} + ${num(rise)}` : num(head);
  const sum = `${mpa(WATER_WEIGHT)} × (${top} − ${num(level)}) − ${num(mpa(base))} = ${num(mpa(WATER_WEIGHT * (pressure + rise) - base))} MPa`;
  const lifted = rise > 0 ? text(' + 高水位時の上昇分', ' + rise at high water') : text('', '');
  return text(
    `計算による水撃圧 = w0 ×（最高水位${lifted.ja} − 管中心高）− P = ${sum}（ケース ${name}、${where.ja}）`,
    `Calculated hammer = w0 × (highest head${lifted.en} − pipe centre) − P = ${sum} (scenario ${name}, ${where.en})`,
  );
}

function caseStep(flowCase: string): Text {
  return text(
    `動水位が最も高いのは流量ケース ${flowCase} です。`,
    `The running head is highest in flow case ${flowCase}.`,
  );
}

function baseLevel(c: Context, pipe: Pipe, { node }: PipePoint, { base }: EmpiricalRule): number {
  return base === 'running' ? c.use(asSubmitted).head(node) : staticLevelOf(c, pipe);
}

/** What the hammer is added to. */
interface Start extends RunningHead {
  kind: EmpiricalRule['base'];
  point: PipePoint;
  /** Whether a simulated peak is lifted to the highest water levels. */
  isAtHighWater: boolean;
}

/** The calculated peak is the highest along the pipe, or `only` that at one node. */
function pressureAt(c: Context, pipe: Pipe, start: Start, rule: EmpiricalRule, only?: Node): DesignPressure {
  const { kind, point, head, flowCase, isAtHighWater } = start;
  const pressureOf = (level: number): number => Math.max(0, WATER_WEIGHT * (level - point.level));
  const base = pressureOf(head);
  const empirical = rule.hammer?.(base);
  const { peak, omitted } = calculatedPeak(c, pipe, only, empirical === undefined);
  const rise = peak && isAtHighWater ? riseAtHighWater(c, pipe) : 0;
  const calculated = peak && Math.max(0, WATER_WEIGHT * (peak.pressure + rise) - base);
  const hammer = Math.max(empirical ?? 0, calculated ?? 0);
  return {
    base,
    hammer,
    total: base + hammer,
    static: pressureOf(staticLevelOf(c, pipe)),
    empirical,
    calculated,
    governing: hammer > (empirical ?? 0) ? peak?.surge : undefined,
    omitted,
    working: () =>
      [
        flowCase === undefined ? undefined : caseStep(flowCase),
        pressureStep(kind, head, point),
        rule.working?.(base),
        peak && peakStep(peak, base, rise),
        totalStep(base, hammer),
      ].filter((step) => step !== undefined),
  };
}

/** The first of those that only rounding tells apart. */
function highest<T extends DesignPressure>(pressures: readonly T[]): T {
  return pressures.reduce((most, each) => (exceeds(mpa(each.total), mpa(most.total)) ? each : most));
}

/** Whether a pump may lift the running head above the static level. */
function runsAboveStatic(c: Context, pipe: Pipe): boolean {
  return c.design.pumps.length > 0 && isPumpedPipe(c, pipe);
}

/** Our own pressure at a point, in the worst flow case and at the highest water levels. */
function worstAt(c: Context, pipe: Pipe, point: PipePoint, rule: EmpiricalRule, only?: Node): DesignPressure {
  const from = (kind: Start['kind'], level: RunningHead): DesignPressure =>
    pressureAt(c, pipe, { kind, point, ...level, isAtHighWater: true }, rule, only);
  const runningHead = (): RunningHead => c.use(highestHeads)(pipe, point.node);
  if (rule.base === 'running') return from('running', runningHead());
  const still = from('static', { head: staticLevelOf(c, pipe) });
  const running = runsAboveStatic(c, pipe) ? attemptOrDoubt(c, runningHead) : undefined;
  return running ? highest([still, from('running', running)]) : still;
}

function inputsOf(c: Context, pipe: Pipe, pointOf: () => PipePoint): [PipePoint, EmpiricalRule, number] {
  if (standsAlone(pipe)) throw c.missing(pipe, 'from', 'to');
  return c.all(
    pointOf,
    () => empiricalRuleOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
}

/** Our own pressure where it is highest along a pipe, with that end. */
function worstAlong(c: Context, pipe: Pipe): DesignPressure & { node: Node; rule: EmpiricalRule } {
  const [lowest, rule] = inputsOf(c, pipe, () => lowestPointOf(c, pipe));
  const other = endsOf(c, pipe).find((node) => node !== lowest.node);
  const points =
    other && (rule.base === 'running' || runsAboveStatic(c, pipe))
      ? [lowest, { node: other, level: centreLevelOf(c, other) }]
      : [lowest];
  return highest(points.map((point) => ({ ...worstAt(c, pipe, point, rule), node: point.node, rule })));
}

function byLevels(c: Context, pipe: Pipe): DesignPressure {
  const ours = worstAlong(c, pipe);
  const station = statedNodeOf(c, pipe);
  if (!station) return withOwnHammer(c, pipe, withDip(c, pipe, ours, ours.rule));
  return highest([ours, ...endsOf(c, pipe).map((node) => atEnd(c, pipe, node))]);
}

function statesPressure(c: Context, pipe: Pipe): boolean {
  return (['staticPressure', 'hammer', 'designPressure'] as const).some(
    (key) => ownPressure(c, pipe, key) !== undefined,
  );
}

/** At one end of a pipe. The designer's numbers belong to its station, or else to the end with more pressure. */
function atEnd(c: Context, pipe: Pipe, end: Node): DesignPressure {
  const [point, rule] = inputsOf(c, pipe, () => ({ node: end, level: centreLevelOf(c, end) }));
  const ours = worstAt(c, pipe, point, rule, end);
  if (!statesPressure(c, pipe)) return ours;
  const station = statedNodeOf(c, pipe);
  const there = attemptOrDoubt(c, () => {
    const worst = station
      ? { ...worstAt(c, pipe, statedPointOf(c, pipe), rule, station), node: station }
      : worstAlong(c, pipe);
    return { node: worst.node, pressure: withDip(c, pipe, worst, rule) };
  });
  // Without the level of the other end, the designer's numbers may belong to this one.
  if (!there) return withOwnHammer(c, pipe, ours);
  return there.node === end
    ? withOwnHammer(c, pipe, withDip(c, pipe, ours, rule))
    : withOwnHammerElsewhere(c, pipe, ours, there.pressure);
}

/**
 * What a pipe must be strong enough for: the highest of every flow case, every water level, our hammer and the
 * designer's own. Where the levels and conditions do not give it, the designer's own pressures do.
 */
export const designPressure: Analysis<DesignPressure, Pipe> = (c, pipe) =>
  c.otherwise(
    () => byLevels(c, pipe),
    (why) => pressureByDesigner(c, pipe, why),
  );

/** On a station form, the one node that a pipe's stated pressures belong to. */
export function statedNodeOf(c: Context, pipe: Pipe): Node | undefined {
  return c.design.layout === 'stations' && !standsAlone(pipe) ? endsOf(c, pipe)[1] : undefined;
}

/** What the designer's numbers are audited against: the standard's pressure at their point, at the design flow. */
export const statedPressure: Analysis<DesignPressure, Pipe> = (c, pipe) =>
  c.otherwise(
    () => {
      const [point, rule] = inputsOf(c, pipe, () => statedPointOf(c, pipe));
      const start = { kind: rule.base, point, head: baseLevel(c, pipe, point, rule), isAtHighWater: false };
      const station = statedNodeOf(c, pipe);
      const ours = pressureAt(c, pipe, start, rule, station);
      return station ? ours : withDip(c, pipe, ours, rule);
    },
    (why) => pressureByRule(c, pipe, why, statedNodeOf(c, pipe)),
  );

/** The base alone of a pipe's stated design pressure, in Pa, with the steps that give it. */
export function statedBase(
  c: Context,
  pipe: Pipe,
): { base: number; kind: Start['kind']; working: () => Text[] } {
  const [point, rule] = inputsOf(c, pipe, () => statedPointOf(c, pipe));
  const head = baseLevel(c, pipe, point, rule);
  const atNode = Math.max(0, WATER_WEIGHT * (head - point.level));
  const inDip = statedNodeOf(c, pipe) ? undefined : baseInDip(c, pipe, atNode);
  return {
    base: inDip?.base ?? atNode,
    kind: rule.base,
    working: () => [pressureStep(rule.base, head, point), ...(inDip ? [inDip.step()] : [])],
  };
}

/** At a node, as the worst of the pipes that meet there has it. */
export const designPressureAtNode: Analysis<DesignPressure, Node> = (c, node) => {
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  if (pipes.length === 0) throw brokenNetwork([node.source.cells.id]);
  return highest(c.each(pipes, (pipe) => atEnd(c, pipe, node)));
};
