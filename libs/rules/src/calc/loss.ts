import { eachPipe } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { frictionWorking, lossWorking } from '../analyses/outcomes/head-working';
import { type Solution } from '../analyses/solution';
import { flowIsWrong } from './flow';
import { type ByNetwork, isWrong, judgePair, pairOf, type ResultPair } from './result-pair';

type Key = 'frictionLoss' | 'headLoss';

function lossPair(solution: Solution, pipe: Pipe, key: Key, flow?: number): ResultPair {
  return pairOf(pipe, key, key === 'headLoss' ? solution.loss(pipe, flow) : solution.friction(pipe, flow));
}

/** The friction comes first on a row, so it is the one to point at when it is wrong. */
function comparedKey(solution: Solution, pipe: Pipe): Key {
  const frictionIsWrong =
    pipe.frictionLoss !== undefined && isWrong(lossPair(solution, pipe, 'frictionLoss'));
  return frictionIsWrong || pipe.headLoss === undefined ? 'frictionLoss' : 'headLoss';
}

/** By how much the designer's loss exceeds ours, in m, when it is wrong. */
export function lossError(solution: Solution, pipe: Pipe): number | undefined {
  const key = comparedKey(solution, pipe);
  if (pipe[key] === undefined || !isWrong(lossPair(solution, pipe, key))) return undefined;
  if (pipe.headLoss !== undefined) return Math.abs(pipe.headLoss) - solution.loss(pipe);
  return (Math.abs(pipe.frictionLoss!) - solution.friction(pipe)) * solution.modelOf(pipe).lossFactor;
}

export const lossByNetwork: ByNetwork<Pipe> = {
  each: eachPipe,
  keys: ['frictionLoss', 'headLoss'],
  evaluate(pipe, c) {
    for (const stated of ['frictionLoss', 'headLoss'] as const) c.given(pipe, stated);
    const solution = c.use(asSubmitted);
    const key = comparedKey(solution, pipe);
    const followsFlow = flowIsWrong(solution, pipe) && !isWrong(lossPair(solution, pipe, key, pipe.flow));
    return judgePair(lossPair(solution, pipe, key), {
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
