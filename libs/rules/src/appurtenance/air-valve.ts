import { type Rule } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { provisionOf, type Site } from './provision';

export const airValve: Rule<Site> = {
  id: 'appurtenance.air-valve',
  title: text('空気弁の配置', 'Air valves'),
  summary: text(
    '管路の凸部、長い水平区間、凸部のない制水弁の間では高い方の弁の直下に、空気弁があること。基準パックで必須としない限り、助言にとどめる。',
    'There is an air valve at each summit, at intervals on a long level run, and just below the higher of two section valves with no summit between them. This is advice, unless a pack demands it.',
  ),
  ...provisionOf('air-valve'),
};
