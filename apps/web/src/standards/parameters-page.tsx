import type { Text } from '@pipeaudit/design';
import type { ParameterView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../api/hooks';
import { formatCount } from '../lang/format';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { plural, text } from '../lang/text';
import { Checkbox, Select } from '../ui/fields';
import { FilterBar, NoMatch } from '../ui/filter-bar';
import { Notice } from '../ui/notice';
import { Section } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { SearchField } from '../ui/search-field';
import { useFilters } from '../ui/use-filters';
import { ParameterTable } from './parameter-table';
import { NO_VALUE } from './parameter-value';
import { matches, type Shown, standardAddress, StandardScreen } from './standard-screen';
import { useCorrections } from './use-corrections';

const PAGE_SIZE = 50;

const isUnconfirmed = ({ basis }: ParameterView): boolean => basis !== null && basis !== 'printed';

const GROUPS: { name: string; words: Text; has: (parameter: ParameterView) => boolean }[] = [
  { name: 'unconfirmed', words: text('原典で未確認', 'Not confirmed'), has: isUnconfirmed },
  {
    name: 'confirmed',
    words: text('事務所で確認済み', 'Confirmed by the office'),
    has: ({ page }) => page !== null,
  },
  {
    name: 'printed',
    words: text('基準に記載', 'Printed in the standard'),
    has: ({ basis }) => basis === 'printed',
  },
  { name: 'unknown', words: NO_VALUE, has: ({ basis }) => basis === null },
];

function Parameters({ id, standard }: Shown): ReactNode {
  const { t } = useLang();
  const isAdmin = useUser().role === 'admin';
  const corrections = useCorrections(id);
  const filters = useFilters('search', 'group', 'full');
  const { page, values } = filters;
  const group = GROUPS.find(({ name }) => name === values.group);
  const found = standard.items.filter((one) => matches(one, values.search) && (group?.has(one) ?? true));
  const items = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const doubtful = standard.items.filter((one) => one.designs > 0 && isUnconfirmed(one)).length;
  const entered = corrections.all.length;
  const canEdit = isAdmin && standard.editable;
  return (
    <Section
      title={t(standard.title)}
      about={t(
        `この基準による設計は ${formatCount(standard.designs)} 件です。その判定は、原典で未確認の ${doubtful} 項目に基づいています。`,
        `${plural(standard.designs, 'design')} on this standard. Their verdicts rest on ${plural(doubtful, 'unconfirmed value')}.`,
      )}
    >
      {standard.uncounted > 0 && (
        <Notice
          tone="busy"
          role="status"
          title={t(
            `関係する設計を数えています（残り ${formatCount(standard.uncounted)} 件）`,
            `Counting the designs: ${formatCount(standard.uncounted)} to go`,
          )}
        />
      )}
      {!canEdit && (
        <p className="quiet">
          {isAdmin
            ? t(
                'この基準パックは使用されていないため、表示のみです。',
                'This pack is not in use, so it can only be read.',
              )
            : t(
                '確認・訂正ができるのは管理者だけです。',
                'Only an administrator can confirm or correct a value.',
              )}
        </p>
      )}
      <FilterBar filters={filters}>
        <SearchField label={t('名称・条項で検索', 'Search by title or clause')} {...filters.bind('search')} />
        <Select
          label={t('根拠', 'Basis')}
          blank={t(WORDS.all)}
          options={GROUPS.map(({ name, words }) => [name, t(words)])}
          {...filters.bind('group')}
        />
        <Checkbox {...filters.bindFlag('full')}>{t('表の中身も表示', 'Show tables in full')}</Checkbox>
      </FilterBar>
      <PagedList list={{ items, total: found.length, page, pageSize: PAGE_SIZE }} empty={<NoMatch />}>
        <ParameterTable
          items={items}
          inFull={values.full === 'true'}
          corrections={canEdit ? corrections : undefined}
        />
      </PagedList>
      {canEdit && entered > 0 && (
        <div className="row end entered">
          <span role="status">
            {t(
              `${entered} 項目を入力しました（未採用）`,
              `${plural(entered, 'value')} entered, not yet adopted`,
            )}
          </span>
          <Link className="button primary" to={standardAddress('corrections', id)}>
            {t('試算と採用へ進む', 'Go on to preview and adopt')}
          </Link>
        </div>
      )}
    </Section>
  );
}

export function ParametersPage(): ReactNode {
  const { t } = useLang();
  return (
    <StandardScreen
      screen="parameters"
      about={t(
        '多くの設計の判定に関わる数値から順に並べています。お手元の基準書と同じであればページを入力し、違っていれば名称を選んで値を直してください。',
        'The numbers that the most designs depend on come first. If one agrees with your copy of the standard, enter its page. If not, choose its title and correct it.',
      )}
      body={Parameters}
    />
  );
}
