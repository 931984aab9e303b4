import { eachPipe, exceeds, numberParameter, num, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { highestStatic } from '../analyses/known-static';
import { WATER_WEIGHT } from '../analyses/water';

const HIGH_PRESSURE = numberParameter(
  'static-head.high-pressure',
  text('高圧パイプラインとなる静水頭', 'The static head from which a pipeline is high-pressure'),
  'm',
);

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
    const { value: pressure, isLowerBound, why, cell, working } = highestStatic(c, pipe);
    const value = pressure / WATER_WEIGHT;
    const high = !exceeds(limit, value);
    if (isLowerBound && !high) throw why!;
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
        working: [
          ...working(),
          text(`静水頭 = P/w0 = ${num(value)} m`, `Static head = P/w0 = ${num(value)} m`),
          `${num(value)} m ${high ? '≥' : '<'} ${limit} m`,
        ],
        remedy: text(
          `減圧水槽などで静水頭を ${limit} m 未満にするか、管と弁類の耐圧を確認してください。`,
          `Bring the static head under ${limit} m with a break-pressure tank, or confirm the ratings of the pipes and valves.`,
        ),
      }),
    };
  },
};
