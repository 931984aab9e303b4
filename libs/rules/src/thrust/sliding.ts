import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { SLIDING } from '../analyses/thrust/sliding';
import { thrustOutcome } from './outcome';
import { eachFittingAndNode, type Site } from './subjects';

export const sliding: Rule<Site> = {
  id: 'thrust.sliding',
  title: text('スラスト力による滑動', 'Sliding under thrust'),
  summary: text(
    '曲管、分岐、片落管、弁、栓が、裸管又はスラストブロックの抵抗で滑動に対する安全率を満たすこと。管路の分岐、末端、口径の変化、急な勾配の変化には、それに合う異形管の記載があること。',
    'Each bend, tee, reducer, valve and cap, bare or in a block, resists the level part of its thrust with the safety factor. Each branch, dead end, change of size and sharp change of slope has a fitting listed that matches it.',
  ),
  subjects: eachFittingAndNode,
  evaluate: (site, c) =>
    thrustOutcome(c, sliding, SLIDING, text('滑動に対する安全率', 'The safety factor against sliding'), site),
};
