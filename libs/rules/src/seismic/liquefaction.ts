import { text } from '@pipeaudit/design';
import { liquefactionSeverity } from '../analyses/seismic/importance';
import { judgeLiquefaction, needWholeStudy } from '../analyses/seismic/judge-liquefaction';
import { siteOf } from '../analyses/seismic/site';
import { ruleOf } from './study';

export const liquefaction = ruleOf({
  id: 'seismic.liquefaction',
  title: text('地盤の液状化と対策', 'Liquefaction and its countermeasure'),
  summary: text(
    '柱状図の各層の FL が 1 を超えること。液状化する地盤では、埋戻し又は地盤改良が対策になっていること。',
    'FL is above 1 in every layer of the boring log. Where it is not, the backfill or improved ground is a countermeasure.',
  ),
  severity: liquefactionSeverity,
  shared(c, pipe) {
    const site = siteOf(c, pipe);
    if (site?.profile && !site.liquefies) needWholeStudy(c, pipe, site.profile);
  },
  evaluate: judgeLiquefaction,
});
