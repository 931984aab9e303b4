import type { Finding } from '@pipeaudit/audit';
import type { ReactNode } from 'react';
import { formatLimit, formatValue } from '../lang/format';
import { STATUSES, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

type StandingProps = Partial<Pick<Finding, 'status' | 'value' | 'limit' | 'bound' | 'unit'>>;

/** A finding's status and figures on one side of a comparison. */
export function Standing({ status, ...figures }: StandingProps): ReactNode {
  const { t } = useLang();
  if (!status) return <span className="quiet">{t('項目なし', 'No finding')}</span>;
  const [value, limit] = [formatValue(figures), formatLimit(figures)];
  return (
    <div className="row">
      <Badge label={STATUSES[status]} />
      {value && <span>{value}</span>}
      {limit && <span className="quiet">{`${t(WORDS.limit)} ${limit}`}</span>}
    </div>
  );
}
