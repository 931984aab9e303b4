import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { SETTLEMENT } from '../analyses/thrust/settlement';
import { thrustOutcome } from './outcome';
import { eachFitting, type Site } from './subjects';

export const thrustSettlement: Rule<Site> = {
  id: 'thrust.settlement',
  title: text('スラスト力による沈下', 'Bearing under thrust'),
  summary: text(
    '下向きのスラスト力を受ける鉛直曲管・合成曲管とスラストブロックが、許容支持力度に対する安全率を満たすこと。',
    'The ground bears each bend that turns upwards, and each thrust block, with the safety factor.',
  ),
  subjects: eachFitting,
  evaluate: (site, c) =>
    thrustOutcome(
      c,
      thrustSettlement,
      SETTLEMENT,
      text('沈下に対する安全率', 'The safety factor against settlement'),
      site,
    ),
};
