import { FLAGGED, HEADERS, REVIEW_STATE_LABELS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { api, withParams } from '../api/client';
import { useApi, usePacks, useRules } from '../api/hooks';
import { keysOf, WORDS } from '../lang/labels';
import { UNASSIGNED } from './labels';
import { useLang } from '../lang/lang';
import { useAmendmentName } from '../standards/amendment-name';
import { Checkbox, Select } from '../ui/fields';
import { FilterBar } from '../ui/filter-bar';
import { SearchField } from '../ui/search-field';
import type { Bound, Filters } from '../ui/use-filters';

export const ARCHIVE_FILTERS = [
  'search',
  'verdict',
  'review',
  'assignee',
  'unassigned',
  'flagged',
  'voided',
  'amendment',
  'rule',
  'failing',
  'standard',
  'superseded',
  'sort',
] as const;
type Name = (typeof ARCHIVE_FILTERS)[number];

export function archiveAddress(filters: Partial<Record<Name, string | boolean>>): string {
  return withParams('/designs', filters);
}

export function VerdictFilter(bound: Bound): ReactNode {
  const { t } = useLang();
  const options = keysOf(VERDICT_LABELS).map((verdict): [string, string] => [
    verdict,
    t(VERDICT_LABELS[verdict]),
  ]);
  return <Select label={t(HEADERS.verdict)} blank={t(WORDS.all)} options={options} {...bound} />;
}

function ReviewFilters({ filters: { bind, values, set } }: { filters: Filters<Name> }): ReactNode {
  const { t } = useLang();
  const people = useApi<HomeView>(api('home')).data?.reviews.flatMap(({ assignee }) => assignee ?? []) ?? [];
  // A name has no space at either end, so this value is nobody's.
  const nobody = ' ';
  return (
    <>
      <Select
        label={t(HEADERS.review)}
        blank={t(WORDS.all)}
        options={keysOf(REVIEW_STATE_LABELS).map((state) => [state, t(REVIEW_STATE_LABELS[state])])}
        {...bind('review')}
      />
      <Select
        label={t(HEADERS.assignee)}
        blank={t(WORDS.all)}
        options={[...people.map((name): [string, string] => [name, name]), [nobody, t(UNASSIGNED)]]}
        value={values.unassigned === 'true' ? nobody : values.assignee}
        onChange={(name) => set({ assignee: name.trim(), unassigned: name === nobody ? 'true' : '' })}
      />
    </>
  );
}

export function ArchiveFilters({ filters }: { filters: Filters<Name> }): ReactNode {
  const { t } = useLang();
  const amendmentName = useAmendmentName();
  const packs = usePacks().data ?? [];
  const rules = (useRules().data ?? []).map(({ id, title }): [string, string] => [id, t(title)]);
  const amendments = new Map(
    packs
      .flatMap((pack) => pack.amendments)
      .filter(({ movesFindings }) => movesFindings)
      .map(({ id }) => [id, amendmentName(id)]),
  );
  const blank = t(WORDS.all);
  const { bind } = filters;
  return (
    <FilterBar filters={filters}>
      <SearchField label={t('ファイル名・地区名', 'File or project')} {...bind('search')} />
      <VerdictFilter {...bind('verdict')} />
      <ReviewFilters filters={filters} />
      <Select label={t(HEADERS.amendment)} blank={blank} options={[...amendments]} {...bind('amendment')} />
      <Select
        label={t('指摘のある照査項目', 'Check that fails or advises')}
        blank={blank}
        options={rules}
        {...bind('rule')}
      />
      <Select
        label={t('不適合の照査項目', 'Check that fails')}
        blank={blank}
        options={rules}
        {...bind('failing')}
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
      <Checkbox {...filters.bindFlag('flagged')}>{t(FLAGGED)}</Checkbox>
      <Checkbox {...filters.bindFlag('voided')}>{t('無効にした提出のみ', 'Voided uploads only')}</Checkbox>
      <Checkbox {...filters.bindFlag('superseded')}>
        {t('再提出前の版も表示', 'Earlier submissions too')}
      </Checkbox>
    </FilterBar>
  );
}
