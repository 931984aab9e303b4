import { exceeds, num } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { outerDiameterOf } from '../analyses/dimensions';
import { backfillOf, countermeasureRemedy } from '../analyses/seismic/countermeasure';
import { levelsDue, liquefactionSeverity } from '../analyses/seismic/importance';
import { siteOf } from '../analyses/seismic/site';
import { waterAt } from '../analyses/seismic/water-table';
import { ruleOf, type Study } from './study';

const SAFE = text(
  '地下水位以下の埋戻しは、液状化しない材料です。',
  'The backfill below the water table does not liquefy.',
);
const LOOSE = text(
  '地下水位以下の埋戻しが液状化するおそれがあります。周りの地盤が液状化しなくても、埋戻し土は液状化します。',
  'The backfill below the water table may liquefy. Backfill does so even in ground that does not.',
);

/** The clause applies "where seismic measures are needed", which is what an importance class says. */
const severity: Study['severity'] = (c, pipe) =>
  levelsDue(c, pipe).length > 0 ? liquefactionSeverity(c) : 'advisory';

export const backfill = ruleOf({
  id: 'seismic.backfill',
  title: text('埋戻し土の液状化', 'Liquefaction of the backfill'),
  summary: text(
    '地盤が液状化しなくても、地下水位以下となる埋戻しは液状化しない材料であること。',
    'Even in ground that does not liquefy, backfill below the water table is of a kind that does not either.',
  ),
  isSecondary: true,
  severity,
  shared: siteOf,
  evaluate(pipe, c) {
    const breach = severity(c, pipe);
    if (breach === 'advisory' && pipe.backfill === undefined && !pipe.source.bad?.includes('backfill'))
      return undefined;
    const site = siteOf(c, pipe);
    if (site?.liquefies) return undefined;
    const [water, { cover }, outer] = c.all(
      () =>
        site?.profile
          ? waterAt(c, pipe, site.profile.log)
          : c.need(pipe, 'groundwaterDepth').groundwaterDepth,
      () => c.need(pipe, 'cover'),
      () => outerDiameterOf(c, pipe),
    );
    if (!exceeds(cover + outer, water)) return undefined;
    const { holds, cell, working } = c.use(backfillOf, pipe);
    const isClay = (pipe.backfill === 'excavated' ? c.given(pipe, 'soil') : pipe.backfill) === 'clay';
    const depths = `${num(water)} m < ${num(cover + outer)} m`;
    return {
      status: holds || isClay ? 'pass' : breach,
      cells: [cell],
      explain: () => ({
        message: holds || isClay ? SAFE : LOOSE,
        working: [
          text(`地下水位 < 管底の深さ: ${depths}`, `Water table < underside of the pipe: ${depths}`),
          ...working,
        ],
        remedy: () => countermeasureRemedy(c),
      }),
    };
  },
});
