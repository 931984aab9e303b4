import { HEADERS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { usePacks, useRules } from '../api/hooks';
import { keysOf, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Checkbox, Select } from '../ui/fields';
import { FilterBar } from '../ui/filter-bar';
import { SearchField } from '../ui/search-field';
import type { Bound, Filters } from '../ui/use-filters';

export const ARCHIVE_FILTERS = [
  'search',
  'verdict',
  'amendment',
  'rule',
  'standard',
  'superseded',
  'sort',
] as const;
type Name = (typeof ARCHIVE_FILTERS)[number];

export function VerdictFilter(bound: Bound): ReactNode {
  const { t } = useLang();
  const options = keysOf(VERDICT_LABELS).map((verdict): [string, string] => [
    verdict,
    t(VERDICT_LABELS[verdict]),
  ]);
  return <Select label={t(HEADERS.verdict)} blank={t(WORDS.all)} options={options} {...bound} />;
}

export function ArchiveFilters({ filters }: { filters: Filters<Name> }): ReactNode {
  const { t } = useLang();
  const packs = usePacks().data ?? [];
  const rules = useRules().data ?? [];
  const amendments = new Map(
    packs
      .flatMap((pack) => pack.amendments)
      .filter(({ movesFindings }) => movesFindings)
      .map(({ id, after }) => [id, `${id}: ${t(after)}`]),
  );
  const blank = t(WORDS.all);
  const { bind } = filters;
  return (
    <FilterBar filters={filters}>
      <SearchField label={t('ファイル名・地区名', 'File or project')} {...bind('search')} />
      <VerdictFilter {...bind('verdict')} />
      <Select label={t(HEADERS.amendment)} blank={blank} options={[...amendments]} {...bind('amendment')} />
      <Select
        label={t('指摘のある照査項目', 'Check that fails or advises')}
        blank={blank}
        options={rules.map(({ id, title }) => [id, `${t(title)} (${id})`])}
        {...bind('rule')}
      />
      <Select
        label={t(HEADERS.standard)}
        blank={blank}
        options={packs.map(({ id, title }) => [id, t(title)])}
        {...bind('standard')}
      />
      <Select
        label={t('並び順', 'Order')}
        blank={t('新しい順', 'Newest first')}
        options={[
          ['oldest', t('古い順', 'Oldest first')],
          ['severity', t('不適合の多い順', 'Worst first')],
          ['name', t('ファイル名順', 'By name')],
        ]}
        {...bind('sort')}
      />
      <Checkbox {...filters.bindFlag('superseded')}>
        {t('再提出前の版も表示', 'Earlier submissions too')}
      </Checkbox>
    </FilterBar>
  );
}
