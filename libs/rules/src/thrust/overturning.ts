import { parameter, type Rule, severity } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { hasBlock } from '../analyses/fittings';
import { OVERTURNING } from '../analyses/thrust/overturning';
import { attemptOrStop } from '../analyses/unreadable';
import { thrustOutcome } from './outcome';
import { eachFitting, type Site } from './subjects';

const SEVERITY = parameter(
  'thrust.overturning.severity',
  text(
    'ブロックの転倒に対する安全率が足りないときの判定',
    'What too low a safety factor against overturning is',
  ),
  '',
  severity,
);
const QUANTITY = text('転倒に対する安全率', 'The safety factor against overturning');

export const overturning: Rule<Site> = {
  id: 'thrust.overturning',
  title: text('スラストブロックの転倒', 'Overturning of a thrust block'),
  summary: text(
    'スラストブロックが、重量と受働土圧で転倒に対する安全率を満たすこと。基準パックで必須としない限り、助言にとどめる。',
    'Weight and passive pressure keep each thrust block upright with the safety factor. This is advice, unless a pack demands it.',
  ),
  subjects: (design) =>
    eachFitting(design).filter(({ item }) => item && 'fitting' in item && hasBlock(item.fitting)),
  evaluate(site, c) {
    if (c.read(SEVERITY) === 'fail') return thrustOutcome(c, overturning, OVERTURNING, QUANTITY, site);
    // Advice asks for nothing. Sliding has the same inputs, and asks for those that are blank.
    return attemptOrStop(c, () => thrustOutcome(c, overturning, OVERTURNING, QUANTITY, site, 'advisory'));
  },
};
