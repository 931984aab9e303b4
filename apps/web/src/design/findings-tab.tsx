import { ACCEPTANCE_LABELS, CHANGE_LABELS, HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { FindingView, Paged } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { formatLimit, formatSubject, formatValue } from '../lang/format';
import { keysOf } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { NoMatch } from '../ui/filter-bar';
import { Loaded } from '../ui/loaded';
import { PagedList } from '../ui/paged-list';
import { type Column, Table } from '../ui/table';
import { useFilters } from '../ui/use-filters';
import { FindingDetail } from './finding-detail';
import { FINDING_FILTERS, FindingFilters } from './finding-filters';
import type { Shown } from './shown';

function keyOf(finding: FindingView): string {
  return JSON.stringify([finding.rule, finding.subjectType, finding.subject, finding.case]);
}

function Remarks({ revision, acceptance, inheritedFrom, subject }: FindingView): ReactNode {
  const { t } = useLang();
  return (
    <div className="row">
      {revision && revision.change !== 'unchanged' && <Badge label={CHANGE_LABELS[revision.change]} />}
      {acceptance && <Badge label={ACCEPTANCE_LABELS[acceptance.state]} />}
      {inheritedFrom && (
        <small>
          {inheritedFrom === subject
            ? t('同じ対象の別の誤りの影響', 'Inherited from another error here')
            : t(`${inheritedFrom} の誤りの影響`, `Inherited from ${inheritedFrom}`)}
        </small>
      )}
    </div>
  );
}

export function FindingsTab(shown: Shown): ReactNode {
  const { t, lang } = useLang();
  const { search } = useLocation();
  const filters = useFilters(...FINDING_FILTERS);
  // A discipline that was not submitted has a not-checked finding for every pipe and rule, and one question.
  const isFolded =
    !filters.isFiltered &&
    shown.overview.questions?.some(({ kind, count }) => kind === 'discipline' && count > 0);
  const status = isFolded
    ? keysOf(STATUS_LABELS)
        .filter((one) => one !== 'not-checked')
        .join()
    : filters.values.status;
  const params = {
    ...filters.values,
    status,
    page: filters.page,
    pageSize: 100,
    lang,
    run: shown.overview.runId,
  };
  const query = useApi<Paged<FindingView>>(api('submissions', shown.id, 'findings'), params);
  const columns: Column<FindingView>[] = [
    {
      header: t(HEADERS.status),
      kind: 'tight',
      cell: ({ status }) => <Badge label={STATUS_LABELS[status]} />,
    },
    { header: t(HEADERS.check), kind: 'wide', opens: true, cell: ({ title }) => title },
    { header: t(HEADERS.subject), cell: (finding) => formatSubject(finding, lang) },
    { header: t(HEADERS.value), kind: 'number', cell: formatValue },
    { header: t(HEADERS.limit), kind: 'number', cell: formatLimit },
    { header: t(HEADERS.cell), cell: ({ cells }) => cells[0] },
    { header: t('改定・承認', 'Revision, review'), cell: (finding) => <Remarks {...finding} /> },
  ];
  return (
    <>
      <FindingFilters filters={filters} overview={shown.overview} />
      {isFolded && (
        <p className="quiet">
          {t(
            '未提出の分野があるため、未照査の項目は「未照査」を選んだときに表示します。',
            'Some disciplines were not submitted, so this list shows what was not checked only when you tick “Not checked”. ',
          )}
          <Link to={{ pathname: `/designs/${shown.id}/questions`, search: search }}>
            {t('確認事項を見る', 'See the questions')}
          </Link>
        </p>
      )}
      <Loaded query={query}>
        {(list) => (
          <PagedList list={list} empty={<NoMatch />}>
            <Table
              label={t('照査結果', 'Findings')}
              items={list.items}
              keyOf={keyOf}
              columns={columns}
              detail={(finding) => <FindingDetail finding={finding} shown={shown} />}
            />
          </PagedList>
        )}
      </Loaded>
    </>
  );
}
