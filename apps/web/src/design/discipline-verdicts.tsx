import { DISCIPLINE_VERDICT_LABELS, STATUS_LABELS, DISCIPLINES } from '@pipeaudit/audit/labels';
import type { OverviewView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { formatCount } from '../lang/format';
import { keysOf } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

const COUNTED = ['fail', 'advisory', 'not-checked', 'pass'] as const;

export function DisciplineVerdicts({ disciplines }: Pick<OverviewView, 'disciplines'>): ReactNode {
  const { t } = useLang();
  if (!disciplines) return null;
  return (
    <ul className="disciplines" aria-label={t('判定の内訳', 'Verdict by discipline')}>
      {keysOf(DISCIPLINES).map((discipline) => {
        const { verdict, counts, reason } = disciplines[discipline];
        const tally = COUNTED.filter((status) => counts[status] > 0)
          .map((status) => `${t(STATUS_LABELS[status])}\u00a0${formatCount(counts[status])}`)
          .join(t('、', ', '));
        return (
          <li key={discipline}>
            <div className="row">
              <b>{t(DISCIPLINES[discipline])}</b>
              <Badge label={DISCIPLINE_VERDICT_LABELS[verdict]} />
            </div>
            {verdict !== 'not-submitted' && <small>{reason ?? tally}</small>}
          </li>
        );
      })}
    </ul>
  );
}
