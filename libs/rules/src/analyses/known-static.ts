import { type Context, mpa, type NotChecked, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { endsOf } from './graph';
import { centreLevelOf, lowestPointOf } from './levels';
import { ownPressure } from './own-pressure';
import { pressureStep, statedStep } from './pressure-parts';
import { staticLevelOf } from './static-level';
import { attemptOrDoubt } from './unreadable';
import { WATER_WEIGHT } from './water';

/** What a submission shows of a pipe's static pressure, when it may lack the levels. */
export interface KnownStatic {
  /** Pa */
  value: number;
  /** It is the pressure at the ground, and the pipe lies deeper by an unknown depth. */
  isLowerBound: boolean;
  cell?: string;
  working: () => Text[];
}

const STATIC_PRESSURE = text('静水圧', 'static pressure');

const AS_STATED = text(
  '標高から静水圧を求められない管は、設計者の静水圧を用いました。地盤高から求めた値の方が大きければ、それによります。',
  "Where the levels do not give a pipe's static pressure, the designer's is used, or that at the ground level if it is higher.",
);

function atNode(c: Context, head: number, node: Node): KnownStatic | undefined {
  const centre = attemptOrDoubt(c, () => centreLevelOf(c, node));
  const level = centre ?? c.given(node, 'groundLevel');
  if (level === undefined) return undefined;
  const isLowerBound = centre === undefined;
  const value = Math.max(0, WATER_WEIGHT * (head - level));
  const working = (): Text[] => {
    const name = isLowerBound ? text('地盤高', 'ground level') : text('管中心高', 'pipe centre');
    const sum = `${mpa(WATER_WEIGHT)} × (${num(head)} − ${num(level)}) = ${num(mpa(value))} MPa`;
    return [
      text(
        `w0 ×（静水位 − ${name.ja}）= ${sum}（節点 ${node.id}）`,
        `w0 × (static level − ${name.en}) = ${sum} (node ${node.id})`,
      ),
    ];
  };
  return {
    value,
    isLowerBound,
    cell: node.source.cells[isLowerBound ? 'groundLevel' : 'centreLevel'],
    working,
  };
}

/** The static pressure for a rule that could not get it from the levels. `why` says what was missing. */
function staticInstead(c: Context, pipe: Pipe, why: NotChecked): KnownStatic {
  const known = why.isForBlanks ? knownStatic(c, pipe) : undefined;
  if (!known) throw why;
  return known;
}

function byLevels(c: Context, pipe: Pipe): KnownStatic {
  const [point, level] = c.all(
    () => lowestPointOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
  const ours = Math.max(0, WATER_WEIGHT * (level - point.level));
  const stated = ownPressure(c, pipe, 'staticPressure') ?? 0;
  return {
    value: Math.max(ours, stated),
    isLowerBound: false,
    cell: stated > ours ? pipe.source.cells.staticPressure : point.node.source.cells.centreLevel,
    working: () => [
      pressureStep('static', level, point),
      ...(stated > ours ? [statedStep(STATIC_PRESSURE, stated)!] : []),
    ],
  };
}

/** At the pipe's lowest point, or the designer's if that is higher. `why` says what kept the levels from giving it. */
export function highestStatic(c: Context, pipe: Pipe): KnownStatic & { why?: NotChecked } {
  return c.otherwise(
    () => byLevels(c, pipe),
    (why) => ({ ...staticInstead(c, pipe, why), why }),
  );
}

/** At the pipe's lower end, or `only` at one node. Undefined when neither levels nor the designer give one. */
export function knownStatic(c: Context, pipe: Pipe, only?: Node): KnownStatic | undefined {
  const points =
    attemptOrDoubt(c, () => {
      const nodes = only ? [only] : endsOf(c, pipe);
      const head = staticLevelOf(c, pipe);
      return nodes.map((node) => atNode(c, head, node));
    }) ?? [];
  const [highest] = points.filter((point) => point !== undefined).sort((a, b) => b.value - a.value) as (
    KnownStatic | undefined
  )[];
  const isKnown = highest && points.every((point) => point && !point.isLowerBound);
  if (isKnown && (only || (ownPressure(c, pipe, 'staticPressure') ?? 0) <= highest.value)) return highest;
  const stated = c.given(pipe, 'staticPressure');
  if (stated === undefined) return highest && { ...highest, isLowerBound: true };
  c.assume(AS_STATED, pipe, 'staticPressure');
  return {
    value: Math.max(stated, highest?.value ?? 0),
    isLowerBound: false,
    cell: highest && highest.value > stated ? highest.cell : pipe.source.cells.staticPressure,
    working: () => [statedStep(STATIC_PRESSURE, stated)!, ...(highest?.working() ?? [])],
  };
}
