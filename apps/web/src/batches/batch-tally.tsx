import { VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { BatchView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { formatCount } from '../lang/format';
import { keysOf, PROGRESS } from '../lang/labels';
import { VOIDED } from '../archive/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

export function BatchTally({
  batch: { verdicts, failed, limited, voidedFiles, state },
}: {
  batch: BatchView;
}): ReactNode {
  const { t } = useLang();
  const count = formatCount(limited);
  return (
    <div className="row">
      {keysOf(VERDICT_LABELS)
        .filter((verdict) => verdicts[verdict] > 0)
        .map((verdict) => (
          <Badge key={verdict} label={VERDICT_LABELS[verdict]} count={verdicts[verdict]} />
        ))}
      {failed > 0 && <Badge label={PROGRESS[state === 'cancelled' ? state : 'failed']} count={failed} />}
      {voidedFiles > 0 && <Badge label={VOIDED} count={voidedFiles} />}
      {limited > 0 && (
        <small>{t(`${count} 件は分野を限定した照査`, `${count} limited to some disciplines`)}</small>
      )}
    </div>
  );
}
