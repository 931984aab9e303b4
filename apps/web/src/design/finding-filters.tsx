import { HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { OverviewView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { PREFIXES, keysOf, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { REVIEW_FILTERS, ReviewFilters } from '../review/review-filters';
import { Badge } from '../ui/badge';
import { Checkbox, Select } from '../ui/fields';
import { FilterBar } from '../ui/filter-bar';
import { SearchField } from '../ui/search-field';
import type { Bound, Filters } from '../ui/use-filters';

export const FINDING_FILTERS = [
  'status',
  'revised',
  'family',
  'rule',
  'amendment',
  'search',
  ...REVIEW_FILTERS,
] as const;

function StatusFilter({ value, onChange, counts }: Bound & Pick<OverviewView, 'counts'>): ReactNode {
  const { t } = useLang();
  const statuses = keysOf(STATUS_LABELS);
  const chosen = value.split(',');
  return (
    <div className="row" role="group" aria-label={t(HEADERS.status)}>
      {statuses.map((status) => (
        <Checkbox
          key={status}
          checked={chosen.includes(status)}
          onChange={(isOn) =>
            onChange(statuses.filter((one) => (one === status ? isOn : chosen.includes(one))).join())
          }
        >
          <Badge label={STATUS_LABELS[status]} count={counts[status]} />
        </Checkbox>
      ))}
    </div>
  );
}

interface FindingFiltersProps {
  filters: Filters<(typeof FINDING_FILTERS)[number]>;
  overview: OverviewView;
}

export function FindingFilters({ filters, overview }: FindingFiltersProps): ReactNode {
  const { t } = useLang();
  const { bind, values } = filters;
  const { counts, families: prefixes, rules, amendments, baseline } = overview;
  const blank = t(WORDS.all);
  return (
    <FilterBar filters={filters}>
      <div className="row whole">
        <StatusFilter counts={counts} {...bind('status')} />
        {(baseline || values.revised) && (
          <Checkbox {...filters.bindFlag('revised')}>
            <b>{t('改定の影響がある項目のみ', 'Changed by the revision')}</b>
          </Checkbox>
        )}
      </div>
      <ReviewFilters bind={bind} />
      <Select
        label={t('分類', 'Family')}
        blank={blank}
        options={prefixes.map((prefix) => [prefix, t(PREFIXES[prefix] ?? { ja: prefix, en: prefix })])}
        {...bind('family')}
      />
      <Select
        label={t(HEADERS.check)}
        blank={blank}
        options={Object.entries(rules).filter(([id]) => id.startsWith(values.family))}
        {...bind('rule')}
      />
      {(baseline || values.amendment) && (
        <Select
          label={t(HEADERS.amendment)}
          blank={blank}
          options={amendments
            .filter((one) => one.movesFindings)
            .map(({ id, title, clause, after }) => [id, title ?? `${clause} ${after}`])}
          {...bind('amendment')}
        />
      )}
      <SearchField label={t('対象（管路・節点の番号）', 'Subject (pipe or node)')} {...bind('search')} />
    </FilterBar>
  );
}
