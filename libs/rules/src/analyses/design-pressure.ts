import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { type Analysis, type Context, mpa, num } from '../kit';
import { asSubmitted } from './as-submitted';
import { type EmpiricalRule, empiricalRuleOf } from './empirical-hammer';
import { brokenNetwork, endsOf, pipesByNode } from './graph';
import { centreLevelOf, lowestPointOf, type PipePoint, statedPointOf } from './levels';
import { staticLevelOf } from './static-level';
import { WATER_WEIGHT } from './water';

/** The design pressure (設計水圧) and its parts, in Pa. */
export interface DesignPressure {
  /** The static pressure, or the running pressure where the standard builds on that. */
  base: number;
  hammer: number;
  total: number;
  static: number;
  /** What the rule of thumb gives, where the standard has one. */
  empirical?: number;
  working: () => (Text | string)[];
}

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

function pressureAt(c: Context, pipe: Pipe, point: PipePoint, rule: EmpiricalRule): DesignPressure {
  const staticLevel = staticLevelOf(c, pipe);
  const head = rule.base === 'running' ? c.use(asSubmitted).head(point.node) : staticLevel;
  const pressureOf = (level: number): number => Math.max(0, WATER_WEIGHT * (level - point.level));
  const base = pressureOf(head);
  const empirical = rule.hammer?.(base);
  if (empirical === undefined) throw c.missingTable('transients', 'name', 'operation');
  const hammer = empirical;
  const sum = `${num(mpa(base))} + ${num(mpa(hammer))} = ${num(mpa(base + hammer))} MPa`;
  return {
    base,
    hammer,
    total: base + hammer,
    static: pressureOf(staticLevel),
    empirical,
    working: () => [
      pressureStep(rule.base, head, point),
      rule.working!(base),
      text(`設計水圧 = ${sum}`, `Design pressure = ${sum}`),
    ],
  };
}

function highest(pressures: readonly DesignPressure[]): DesignPressure {
  return pressures.reduce((most, each) => (each.total > most.total ? each : most));
}

function inputsOf(c: Context, pipe: Pipe, pointOf: () => PipePoint): [PipePoint, EmpiricalRule, number] {
  return c.all(
    pointOf,
    () => empiricalRuleOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
}

/** What a pipe must be strong enough for: at its lowest point, or wherever else the pressure is higher. */
export const designPressure: Analysis<DesignPressure, Pipe> = (c, pipe) => {
  const [lowest, rule] = inputsOf(c, pipe, () => lowestPointOf(c, pipe));
  const ends =
    rule.base === 'running'
      ? endsOf(c, pipe).map((node) => ({ node, level: centreLevelOf(c, node) }))
      : [lowest];
  return highest(ends.map((point) => pressureAt(c, pipe, point, rule)));
};

/** The same, where the designer states a pipe's pressures. */
export const statedPressure: Analysis<DesignPressure, Pipe> = (c, pipe) => {
  const [point, rule] = inputsOf(c, pipe, () => statedPointOf(c, pipe));
  return pressureAt(c, pipe, point, rule);
};

/** At a node, as the worst of the pipes that meet there has it. */
export const designPressureAtNode: Analysis<DesignPressure, Node> = (c, node) => {
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  if (pipes.length === 0) throw brokenNetwork([node.source.cells.id]);
  return highest(
    c.each(pipes, (pipe) => {
      const [point, rule] = inputsOf(c, pipe, () => ({ node, level: centreLevelOf(c, node) }));
      return pressureAt(c, pipe, point, rule);
    }),
  );
};
