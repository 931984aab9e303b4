import { type Context, numberParameter } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { meanVelocity } from '@pipeaudit/engine';
import { asSubmitted } from './as-submitted';
import { byStandard } from './by-standard';
import { allowedDiameter } from './diameter';
import { type CaseName } from './flow-cases';
import { standsAlone } from './graph';
import { fillsTankByPump } from './pumped';
import { doubtIfUnreadable } from './unreadable';

export const HIGHEST_VELOCITY = numberParameter(
  'velocity.max',
  text('許容最大流速', 'Highest velocity'),
  'm/s',
);

/** In m³/s, m and m/s, whichever way the water flows. */
export interface PipeFlow {
  flow: number;
  diameter: number;
  speed: number;
}

const AS_STATED = text(
  '管路網の計算で流量を求められない管は、設計者の流量で照査しました。',
  "Where the network does not give a pipe's flow, the designer's flow is used.",
);

/** By the standard's solution. Where there is none for the pipe, by the design flow that it states. */
export function flowIn(c: Context, pipe: Pipe, flowCase?: CaseName): PipeFlow {
  const through = (flow: number, diameter: number): PipeFlow => ({
    flow: Math.abs(flow),
    diameter,
    speed: Math.abs(meanVelocity(flow, diameter)),
  });
  return c.otherwise(
    () => {
      if (standsAlone(pipe)) throw c.missing(pipe, 'from', 'to');
      const solution = c.use(byStandard, flowCase);
      // A pump that is larger than what its tank needs runs at its own duty point, for part of the time.
      const duty = fillsTankByPump(c, pipe) ? Math.abs(c.use(asSubmitted).flow(pipe)) : 0;
      return through(Math.max(Math.abs(solution.flow(pipe)), duty), solution.modelOf(pipe).diameter);
    },
    (why) => {
      const stated = flowCase === undefined ? c.given(pipe, 'flow') : undefined;
      if (stated === undefined) throw why;
      doubtIfUnreadable(c, why);
      c.assume(AS_STATED, pipe, 'flow');
      return through(stated, allowedDiameter(c, pipe));
    },
  );
}
