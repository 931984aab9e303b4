import { DECISION_LABELS, ITEM_LABELS, PROGRESS_LABELS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { ItemView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { LAPSED, UNDECIDED } from './labels';

/** A finding that has gone from the result comes with the words and numbers that it last had. */
export function isFromEarlier({ isOpen, progress, finding, question }: ItemView): boolean {
  return (
    (!isOpen || progress === 'unverified') &&
    (question !== undefined || finding?.status === 'fail' || finding?.status === 'advisory')
  );
}

export function StatusBadge({ item }: { item: ItemView }): ReactNode {
  const { t } = useLang();
  if (isFromEarlier(item)) return <small>{t('前回の指摘', 'Raised last time')}</small>;
  if (item.kind !== 'finding') return <Badge label={ITEM_LABELS[item.kind]} />;
  return item.finding && <Badge label={STATUS_LABELS[item.finding.status]} />;
}

export function DecisionBadge({
  item: { decision, lapsed, isOpen, finding },
}: {
  item: ItemView;
}): ReactNode {
  if (decision) return <Badge label={DECISION_LABELS[decision.kind]} />;
  if (lapsed) return <Badge label={LAPSED} />;
  return isOpen && finding?.status !== 'advisory' && <Badge label={UNDECIDED} />;
}

export function ProgressBadge({ item: { progress } }: { item: ItemView }): ReactNode {
  return progress && <Badge label={PROGRESS_LABELS[progress]} />;
}
