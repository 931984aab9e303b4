import type { Finding } from '@pipeaudit/audit';
import { HEADERS, PHRASES, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { formatLimit, formatValue } from '../lang/format';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

type StandingProps = Partial<Pick<Finding, 'status' | 'value' | 'limit' | 'bound' | 'unit'>>;

/** A finding's status and numbers on one side of a comparison. */
export function Standing({ status, ...numbers }: StandingProps): ReactNode {
  const { t } = useLang();
  if (!status) return <span className="quiet">{t(PHRASES.noFinding)}</span>;
  const [value, limit] = [formatValue(numbers), formatLimit(numbers)];
  return (
    <div className="row">
      <Badge label={STATUS_LABELS[status]} />
      {value && <span>{value}</span>}
      {limit && <span className="quiet">{`${t(HEADERS.limit)} ${limit}`}</span>}
    </div>
  );
}
