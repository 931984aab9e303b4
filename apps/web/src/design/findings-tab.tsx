import type { Finding } from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { formatLimit, formatValue } from '../lang/format';
import { useLang } from '../lang/lang';
import { isFromEarlier, StatusBadge } from '../review/item-badges';
import { cellsOf, subjectsOf } from '../review/item-detail';
import { ItemList } from '../review/item-list';
import { OwnFindingButton } from '../review/own-finding-button';
import { Badge } from '../ui/badge';
import { NoMatch } from '../ui/filter-bar';
import { Empty } from '../ui/notice';
import { useFilters } from '../ui/use-filters';
import { FINDING_FILTERS, FindingFilters } from './finding-filters';
import type { Shown } from './shown';

function Remarks({ revision, inheritedFrom, subject }: Finding): ReactNode {
  const { t } = useLang();
  return (
    <>
      {revision && revision.change !== 'unchanged' && (
        <div>
          <Badge label={CHANGE_LABELS[revision.change]} />
        </div>
      )}
      {inheritedFrom && (
        <small className="lines">
          {inheritedFrom === subject
            ? t('同じ対象の別の誤りの影響', 'Inherited from another error here')
            : t(`${inheritedFrom} の誤りの影響`, `Inherited from ${inheritedFrom}`)}
        </small>
      )}
    </>
  );
}

export function FindingsTab(shown: Shown): ReactNode {
  const { t, lang } = useLang();
  const filters = useFilters(...FINDING_FILTERS);
  return (
    <>
      <FindingFilters filters={filters} overview={shown.overview} />
      <div className="heading">
        <p className="quiet">
          {!filters.values.status &&
            t(
              '適合・未照査・対象外の項目は、上の判定にチェックを付けると表示します。',
              'To see passes, or what was not checked or does not apply, tick that status above.',
            )}
        </p>
        {shown.canDecide && <OwnFindingButton shown={shown} />}
      </div>
      <ItemList
        shown={shown}
        label={t('照査結果', 'Findings')}
        params={{ ...filters.values, page: filters.page, kind: 'finding,own' }}
        empty={
          filters.isFiltered ? (
            <NoMatch />
          ) : (
            <Empty title={t('不適合や助言はありません', 'There is no failure and no advisory')} />
          )
        }
        columns={[
          {
            header: t(HEADERS.status),
            kind: 'tight',
            cell: (item) => (
              <div className="stack close">
                <div>
                  <StatusBadge item={item} />
                </div>
                {item.finding && !isFromEarlier(item) && <Remarks {...item.finding} />}
              </div>
            ),
          },
          { header: t(HEADERS.check), kind: 'wide', opens: true, cell: ({ title }) => title },
          { header: t(HEADERS.subject), cell: (item) => subjectsOf(item, lang) },
          {
            header: t(HEADERS.value),
            kind: 'number',
            cell: ({ finding }) => finding && formatValue(finding),
          },
          {
            header: t(HEADERS.limit),
            kind: 'number',
            cell: ({ finding }) => finding && formatLimit(finding),
          },
          { header: t(HEADERS.cell), cell: (item) => cellsOf(item)[0] },
        ]}
      />
    </>
  );
}
