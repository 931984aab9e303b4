import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { UPLIFT } from '../analyses/thrust/uplift';
import { thrustOutcome } from './outcome';
import { eachFitting, type Site } from './subjects';

export const uplift: Rule<Site> = {
  id: 'thrust.uplift',
  title: text('スラスト力による浮上', 'Uplift under thrust'),
  summary: text(
    '上向きのスラスト力を受ける鉛直曲管・合成曲管が、重量と側面の摩擦で浮上に対する安全率を満たすこと。',
    'Weight and friction on the flanks hold each bend that turns downwards in place with the safety factor.',
  ),
  subjects: eachFitting,
  evaluate: (site, c) =>
    thrustOutcome(c, uplift, UPLIFT, text('浮上に対する安全率', 'The safety factor against uplift'), site),
};
