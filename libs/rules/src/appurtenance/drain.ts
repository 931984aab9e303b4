import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { provisionOf, type Site } from './provision';

export const drain: Rule<Site> = {
  id: 'appurtenance.drain',
  title: text('排泥工の配置', 'Drains'),
  summary: text(
    '管路の凹部に排泥工があること。基準パックで必須としない限り、助言にとどめる。',
    'There is a drain at each low point. This is advice, unless a pack demands it.',
  ),
  ...provisionOf('drain'),
};
