import { eachPipe } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { type Solution } from '../analyses/solution';
import { frictionWorking, lossWorking } from '../hydraulics/head-working';
import { audited, type ByNetwork, type Figure, figureOf, isWrong } from './figures';
import { flowIsWrong } from './flow';

type Key = 'frictionLoss' | 'headLoss';

function lossFigure(solution: Solution, pipe: Pipe, key: Key, flow?: number): Figure {
  return figureOf(pipe, key, key === 'headLoss' ? solution.loss(pipe, flow) : solution.friction(pipe, flow));
}

/** The friction comes first on a row, so it is the one to point at when it is wrong. */
function auditedKey(solution: Solution, pipe: Pipe): Key {
  const frictionIsWrong =
    pipe.frictionLoss !== undefined && isWrong(lossFigure(solution, pipe, 'frictionLoss'));
  return frictionIsWrong || pipe.headLoss === undefined ? 'frictionLoss' : 'headLoss';
}

/** By how much the designer's loss exceeds ours, in m, when it is wrong. */
export function lossError(solution: Solution, pipe: Pipe): number | undefined {
  const key = auditedKey(solution, pipe);
  if (pipe[key] === undefined || !isWrong(lossFigure(solution, pipe, key))) return undefined;
  if (pipe.headLoss !== undefined) return Math.abs(pipe.headLoss) - solution.loss(pipe);
  return (Math.abs(pipe.frictionLoss!) - solution.friction(pipe)) * solution.modelOf(pipe).lossFactor;
}

export const lossByNetwork: ByNetwork<Pipe> = {
  each: eachPipe,
  keys: ['frictionLoss', 'headLoss'],
  evaluate(pipe, c) {
    for (const stated of ['frictionLoss', 'headLoss'] as const) c.given(pipe, stated);
    const solution = c.use(asSubmitted);
    const key = auditedKey(solution, pipe);
    const followsFlow = flowIsWrong(solution, pipe) && !isWrong(lossFigure(solution, pipe, key, pipe.flow));
    return audited(lossFigure(solution, pipe, key), {
      quantity:
        key === 'headLoss' ? text('損失水頭', 'The head loss') : text('摩擦損失水頭', 'The friction loss'),
      unit: 'm',
      decimals: 3,
      cell: pipe.source.cells[key],
      inheritedFrom: followsFlow ? pipe.id : undefined,
      working: () => [
        frictionWorking(solution, pipe),
        key === 'headLoss' ? lossWorking(solution, pipe) : undefined,
      ],
    });
  },
};
