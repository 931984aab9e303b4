import { eachPipe } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { meanVelocity } from '@pipeaudit/engine';
import { asSubmitted } from '../analyses/as-submitted';
import { velocityWorking } from '../analyses/outcomes/head-working';
import { flowIsWrong } from './flow';
import { type ByNetwork, isWrong, judgePair, pairOf } from './result-pair';

export const velocityByNetwork: ByNetwork<Pipe> = {
  each: eachPipe,
  keys: ['velocity'],
  evaluate(pipe, c) {
    c.need(pipe, 'velocity');
    const solution = c.use(asSubmitted);
    const followsFlow =
      flowIsWrong(solution, pipe) &&
      !isWrong(pairOf(pipe, 'velocity', meanVelocity(pipe.flow!, solution.modelOf(pipe).diameter)));
    return judgePair(pairOf(pipe, 'velocity', solution.speed(pipe)), {
      quantity: text('流速', 'The velocity'),
      unit: 'm/s',
      decimals: 3,
      cell: pipe.source.cells.velocity,
      inheritedFrom: followsFlow ? pipe.id : undefined,
      working: () => [velocityWorking(solution, pipe)],
    });
  },
};
