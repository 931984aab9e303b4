import {
  type Context,
  eachPipe,
  exceeds,
  numberParameter,
  type NotChecked,
  num,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { staticInstead } from '../analyses/known-static';
import { lowestPointOf } from '../analyses/levels';
import { staticLevelOf } from '../analyses/static-level';
import { WATER_WEIGHT } from '../analyses/water';

const HIGH_PRESSURE = numberParameter(
  'static-head.high-pressure',
  text('高圧パイプラインとなる静水頭', 'The static head from which a pipeline is high-pressure'),
  'm',
);

interface StaticHead {
  value: number;
  cell?: string;
  working: () => Text[];
}

function byLevels(c: Context, pipe: Pipe): StaticHead {
  const [{ node, level }, staticLevel] = c.all(
    () => lowestPointOf(c, pipe),
    () => staticLevelOf(c, pipe),
  );
  const value = staticLevel - level;
  const working = (): Text[] => {
    const sum = `${num(staticLevel)} − ${num(level)} = ${num(value)} m`;
    return [
      text(
        `静水頭 = 静水位 − 管中心高 = ${sum}（節点 ${node.id}）`,
        `Static head = static level − pipe centre = ${sum} (node ${node.id})`,
      ),
    ];
  };
  return { value, cell: node.source.cells.centreLevel, working };
}

function withoutLevels(c: Context, pipe: Pipe, limit: number, why: NotChecked): StaticHead {
  const known = staticInstead(c, pipe, why);
  const value = known.value / WATER_WEIGHT;
  if (known.isLowerBound && exceeds(limit, value)) throw why;
  return { ...known, value };
}

export const staticHead: Rule<Pipe> = {
  id: 'hydraulics.static-head',
  title: text('静水頭と水圧区分', 'Static head and pressure class'),
  summary: text(
    '管路の最も低い点の静水頭が、高圧パイプラインの区分に達すれば助言。',
    "An advisory where the static head at a pipe's lowest point reaches the high-pressure class.",
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const limit = c.read(HIGH_PRESSURE);
    const { value, cell, working } = c.otherwise(
      () => byLevels(c, pipe),
      (why) => withoutLevels(c, pipe, limit, why),
    );
    const high = !exceeds(limit, value);
    // A distribution system is classed by the pressure that its outlets need, not by this head.
    const classed = c.design.conditions.system === 'conveyance';
    return {
      status: high ? 'advisory' : 'pass',
      value,
      limit,
      bound: 'max',
      cells: [cell],
      explain: () => ({
        message: text(
          `静水頭 ${num(value)} m は ${limit} m ${high ? '以上' : '未満'}です${classed ? `（${high ? '高圧' : '低圧'}パイプライン）` : ''}。`,
          `The static head of ${num(value)} m is ${high ? 'not ' : ''}below ${limit} m${classed ? ` (a ${high ? 'high' : 'low'}-pressure pipeline)` : ''}.`,
        ),
        working: [...working(), `${num(value)} m ${high ? '≥' : '<'} ${limit} m`],
        remedy: text(
          `減圧水槽などで静水頭を ${limit} m 未満にするか、管と弁類の耐圧を確認してください。`,
          `Bring the static head under ${limit} m with a break-pressure tank, or confirm the ratings of the pipes and valves.`,
        ),
      }),
    };
  },
};
