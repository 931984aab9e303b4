import { DECISION_LABELS, PROGRESS_LABELS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { keysOf, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Select } from '../ui/fields';
import type { Filters } from '../ui/use-filters';
import { REVIEW_WORDS, UNDECIDED } from './labels';

export const REVIEW_FILTERS = ['decision', 'progress'] as const;

export function ReviewFilters({ bind }: Pick<Filters<(typeof REVIEW_FILTERS)[number]>, 'bind'>): ReactNode {
  const { t } = useLang();
  return (
    <>
      <Select
        label={t(REVIEW_WORDS.decision)}
        blank={t(WORDS.all)}
        options={[
          ['awaited', t(UNDECIDED)],
          ['none', t('未判断（助言を含む）', 'Undecided, advisories too')],
          ...keysOf(DECISION_LABELS).map((kind): [string, string] => [kind, t(DECISION_LABELS[kind])]),
        ]}
        {...bind('decision')}
      />
      <Select
        label={t(REVIEW_WORDS.progress)}
        blank={t(WORDS.all)}
        options={keysOf(PROGRESS_LABELS).map((progress) => [progress, t(PROGRESS_LABELS[progress])])}
        {...bind('progress')}
      />
    </>
  );
}
