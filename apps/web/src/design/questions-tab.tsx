import { HEADERS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { formatCount } from '../lang/format';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { AnswerLink } from '../reading/answer-link';
import { subjectsOf } from '../review/item-detail';
import { ItemList } from '../review/item-list';
import { REVIEW_FILTERS, ReviewFilters } from '../review/review-filters';
import { FilterBar, NoMatch } from '../ui/filter-bar';
import { Empty } from '../ui/notice';
import { useFilters } from '../ui/use-filters';
import type { Shown } from './shown';

export function QuestionsTab(shown: Shown): ReactNode {
  const { t, lang } = useLang();
  const filters = useFilters(...REVIEW_FILTERS);
  return (
    <>
      <p className="quiet">
        {t(
          '照査を終えるために設計者へ確認する事項です。未判断と「要修正」のものは、指摘事項一覧に回答欄付きで載ります。',
          'Ask the consultant these to finish the review. The letter has those that are undecided or “Must fix”, with a column for the reply.',
        )}
      </p>
      <FilterBar filters={filters}>
        <ReviewFilters bind={filters.bind} />
      </FilterBar>
      <ItemList
        shown={shown}
        label={t(WORDS.questions)}
        params={{ ...filters.values, page: filters.page, kind: 'question' }}
        empty={
          filters.isFiltered ? (
            <NoMatch />
          ) : (
            <Empty title={t('確認事項はありません', 'There is no question')} />
          )
        }
        columns={[
          { header: t(WORDS.questions), kind: 'wide', opens: true, cell: ({ title }) => title },
          { header: t(HEADERS.subject), cell: (item) => subjectsOf(item, lang) },
          {
            header: t(HEADERS.count),
            kind: 'number',
            cell: ({ question }) => question && formatCount(question.count),
          },
          {
            header: t('審査者による解消', 'Answer it yourself'),
            cell: ({ question }) =>
              shown.canDecide && question && <AnswerLink id={shown.id} question={question} />,
          },
        ]}
      />
    </>
  );
}
