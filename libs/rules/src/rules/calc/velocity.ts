import { type Pipe, text } from '@pipeaudit/design';
import { meanVelocity } from '@pipeaudit/engine';
import { asSubmitted } from '../../analyses/as-submitted';
import { eachPipe, type Rule } from '../../kit';
import { velocityWorking } from '../hydraulics/head-working';
import { audited, figureOf, isWrong, NO_FIGURES, stating } from './figures';
import { flowIsWrong } from './flow';

export const velocity: Rule<Pipe | undefined> = {
  id: 'calc.velocity',
  title: text('流速の検算', 'Velocity arithmetic'),
  summary: text(
    '設計者の流速が、最終桁の半分 + 2% 以内で検算値と合うこと。',
    "The designer's velocity agrees with the recalculation, within half its last digit plus 2%.",
  ),
  unit: 'm/s',
  subjects: (design) => stating(eachPipe(design), 'velocity'),
  check(pipe, c) {
    if (!pipe) return NO_FIGURES;
    c.need(pipe, 'velocity');
    const solution = c.use(asSubmitted);
    const followsFlow =
      flowIsWrong(solution, pipe) &&
      !isWrong(figureOf(pipe, 'velocity', meanVelocity(pipe.flow!, solution.modelOf(pipe).diameter)));
    return audited(figureOf(pipe, 'velocity', solution.speed(pipe)), {
      quantity: text('流速', 'The velocity'),
      unit: 'm/s',
      decimals: 3,
      cell: pipe.source.cells.velocity,
      inheritedFrom: followsFlow ? pipe.id : undefined,
      working: () => [velocityWorking(solution, pipe)],
    });
  },
};
