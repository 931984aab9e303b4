import { type Analysis, type Context, mpa, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { asSubmitted } from './as-submitted';
import { pressureByDesigner, pressureByRule } from './designer-pressure';
import { type EmpiricalRule, empiricalRuleOf } from './empirical-hammer';
import { brokenNetwork, endsOf, pipesByNode, standsAlone } from './graph';
import { centreLevelOf, lowestPointOf, type PipePoint, statedPointOf } from './levels';
import { type DesignPressure } from './pressure-parts';
import { staticLevelOf } from './static-level';
import { type CalculatedPeak, calculatedPeak } from './surge/calculated-hammer';
import { WATER_WEIGHT } from './water';

const BASES = {
  static: [text('静水圧', 'Static pressure'), text('静水位', 'static level')],
  running: [text('動水圧', 'Running pressure'), text('動水位', 'running head')],
};

/** The step that turns a level into the pressure at a point. */
export function pressureStep(kind: keyof typeof BASES, head: number, { node, level }: PipePoint): Text {
  const [name, source] = BASES[kind];
  const sum = `${mpa(WATER_WEIGHT)} × (${num(head)} − ${num(level)}) = ${num(mpa(WATER_WEIGHT * (head - level)))} MPa`;
  return text(
    `${name.ja} P = w0 ×（${source.ja} − 管中心高）= ${sum}（節点 ${node.id}）`,
    `${name.en} P = w0 × (${source.en} − pipe centre) = ${sum} (node ${node.id})`,
  );
}

function peakStep(
  { surge, head, level, pressure, where }: NonNullable<CalculatedPeak['peak']>,
  base: number,
): Text {
  const { name } = surge.scenario;
  const sum = `${mpa(WATER_WEIGHT)} × (${num(head)} − ${num(level)}) − ${num(mpa(base))} = ${num(mpa(WATER_WEIGHT * pressure - base))} MPa`;
  return text(
    `計算による水撃圧 = w0 ×（最高水位 − 管中心高）− P = ${sum}（ケース ${name}、${where.ja}）`,
    `Calculated hammer = w0 × (highest head − pipe centre) − P = ${sum} (scenario ${name}, ${where.en})`,
  );
}

function baseLevel(c: Context, pipe: Pipe, { node }: PipePoint, { base }: EmpiricalRule): number {
  return base === 'running' ? c.use(asSubmitted).head(node) : staticLevelOf(c, pipe);
}

/** The calculated peak is the highest along the pipe, or `only` that at one node. */
function pressureAt(
  c: Context,
  pipe: Pipe,
  point: PipePoint,
  rule: EmpiricalRule,
  only?: Node,
): DesignPressure {
  const staticLevel = staticLevelOf(c, pipe);
  const head = baseLevel(c, pipe, point, rule);
  const pressureOf = (level: number): number => Math.max(0, WATER_WEIGHT * (level - point.level));
  const base = pressureOf(head);
  const empirical = rule.hammer?.(base);
  const { peak, omitted } = calculatedPeak(c, pipe, only, empirical === undefined);
  const calculated = peak && Math.max(0, WATER_WEIGHT * peak.pressure - base);
  const hammer = Math.max(empirical ?? 0, calculated ?? 0);
  const sum = `${num(mpa(base))} + ${num(mpa(hammer))} = ${num(mpa(base + hammer))} MPa`;
  return {
    base,
    hammer,
    total: base + hammer,
    static: pressureOf(staticLevel),
    empirical,
    calculated,
    governing: hammer > (empirical ?? 0) ? peak?.surge : undefined,
    omitted,
    working: () =>
      [
        pressureStep(rule.base, head, point),
        rule.working?.(base),
        peak && peakStep(peak, base),
        text(`設計水圧 = ${sum}`, `Design pressure = ${sum}`),
      ].filter((step) => step !== undefined),
  };
}

function highest(pressures: readonly DesignPressure[]): DesignPressure {
  return pressures.reduce((most, each) => (each.total > most.total ? each : most));
}

function inputsOf(c: Context, pipe: Pipe, pointOf: () => PipePoint): [PipePoint, EmpiricalRule, number] {
  if (standsAlone(pipe)) throw c.missing(pipe, 'from', 'to');
  return c.all(
    pointOf,
    () => empiricalRuleOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
}

function byLevels(c: Context, pipe: Pipe): DesignPressure {
  const [lowest, rule] = inputsOf(c, pipe, () => lowestPointOf(c, pipe));
  const ends =
    rule.base === 'running'
      ? endsOf(c, pipe).map((node) => ({ node, level: centreLevelOf(c, node) }))
      : [lowest];
  return highest(ends.map((point) => pressureAt(c, pipe, point, rule)));
}

/**
 * What a pipe must be strong enough for: at its lowest point, or wherever else the pressure is higher.
 * Where the levels and conditions do not give it, the designer's own pressures do.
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

/** The standard's design pressure, at the point where the designer states a pipe's pressures. */
export const statedPressure: Analysis<DesignPressure, Pipe> = (c, pipe) =>
  c.otherwise(
    () => {
      const [point, rule] = inputsOf(c, pipe, () => statedPointOf(c, pipe));
      return pressureAt(c, pipe, point, rule, statedNodeOf(c, pipe));
    },
    (why) => pressureByRule(c, pipe, why, statedNodeOf(c, pipe)),
  );

/** The base alone of a pipe's stated design pressure, in Pa, with the step that gives it. */
export function statedBase(c: Context, pipe: Pipe): { base: number; step: () => Text } {
  const [point, rule] = inputsOf(c, pipe, () => statedPointOf(c, pipe));
  const head = baseLevel(c, pipe, point, rule);
  return {
    base: Math.max(0, WATER_WEIGHT * (head - point.level)),
    step: () => pressureStep(rule.base, head, point),
  };
}

/** At a node, as the worst of the pipes that meet there has it. */
export const designPressureAtNode: Analysis<DesignPressure, Node> = (c, node) => {
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  if (pipes.length === 0) throw brokenNetwork([node.source.cells.id]);
  return highest(
    c.each(pipes, (pipe) => {
      const [point, rule] = inputsOf(c, pipe, () => ({ node, level: centreLevelOf(c, node) }));
      return pressureAt(c, pipe, point, rule, node);
    }),
  );
};
