import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { SLIDING } from '../analyses/thrust/sliding';
import { thrustOutcome } from './outcome';
import { deniedFittings, eachFittingOrGap, type Site } from './subjects';

export const sliding: Rule<Site> = {
  id: 'thrust.sliding',
  title: text('スラスト力による滑動', 'Sliding under thrust'),
  summary: text(
    '曲管、分岐、片落管、弁、栓が、裸管又はスラストブロックの抵抗で滑動に対する安全率を満たすこと。',
    'Each bend, tee, reducer, valve and cap, bare or in a block, resists the level part of its thrust with the safety factor.',
  ),
  subjects: eachFittingOrGap,
  evaluate: (site, c) =>
    (site ? undefined : deniedFittings(c)) ??
    thrustOutcome(c, sliding, SLIDING, text('滑動に対する安全率', 'The safety factor against sliding'), site),
};
