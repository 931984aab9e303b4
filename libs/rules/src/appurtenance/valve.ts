import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { provisionOf, type Site } from './provision';

export const valve: Rule<Site> = {
  id: 'appurtenance.valve',
  title: text('制水弁の配置', 'Section valves'),
  summary: text(
    '管路の分岐に制水弁があること。基準パックで必須としない限り、助言にとどめる。',
    'There is a section valve at each branch. This is advice, unless a pack demands it.',
  ),
  ...provisionOf('valve'),
};
