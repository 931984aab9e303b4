import type { AmendmentSummary, Finding, Revision } from '@pipeaudit/audit';
import { BASIS_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Fact } from '../ui/fact';
import type { Shown } from './shown';
import { Standing } from './standing';

interface RevisionProps {
  finding: Finding;
  revision: Revision;
  amendments: AmendmentSummary[];
}

function BeforeAndAfter({ finding, revision, amendments }: RevisionProps): ReactNode {
  const { t } = useLang();
  const { baselineStatus, baselineValue, baselineLimit } = revision;
  return (
    <table className="before-after">
      <thead>
        <tr>
          <td />
          <th scope="col">{t(HEADERS.before)}</th>
          <th scope="col">{t(HEADERS.after)}</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">{t(HEADERS.status)}</th>
          <td>
            <Standing {...finding} status={baselineStatus} value={baselineValue} limit={baselineLimit} />
          </td>
          <td>
            <Standing {...finding} />
          </td>
        </tr>
        {revision.amendments.map((id) => {
          const amendment = amendments.find((one) => one.id === id);
          return (
            <tr key={id}>
              <th scope="row">
                {amendment?.title}
                <span className="lines">{amendment?.clause ?? id}</span>
              </th>
              <td>{amendment?.before}</td>
              <td>{amendment?.after}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** The rows of a finding's list of facts. `cells` is the row that shows its cells. */
export function FindingFacts({
  finding,
  shown,
  cells,
}: {
  finding: Finding;
  shown: Shown;
  cells: ReactNode;
}): ReactNode {
  const { t } = useLang();
  const { message, clause, basis, working, remedy, missing, revision } = finding;
  const comma = t('、', ', ');
  return (
    <>
      <Fact name={t('内容', 'Finding')}>{message}</Fact>
      {cells}
      <Fact name={t(HEADERS.clause)}>
        <div className="row">
          {clause}
          <Badge label={BASIS_LABELS[basis]} />
        </div>
        {basis !== 'printed' && (
          <small>
            {t(
              '原典で確認できていない値を用いています。お手元の基準書で確認してください。',
              "It rests on a value not confirmed in the standard's own text. Check it against your copy.",
            )}
          </small>
        )}
      </Fact>
      <Fact name={t(HEADERS.working)}>{working && <span className="lines working">{working}</span>}</Fact>
      <Fact name={t('記入が必要な列', 'Columns to fill in')}>
        {missing?.flatMap(({ sheet, column, unread }) => (unread ? [] : `${sheet}: ${column}`)).join(comma)}
      </Fact>
      <Fact name={t(HEADERS.revision)}>
        {revision?.change === 'unchanged'
          ? t('改定前の基準でも同じ結果です。', 'The result is the same under the earlier standard.')
          : revision && (
              <BeforeAndAfter finding={finding} revision={revision} amendments={shown.overview.amendments} />
            )}
      </Fact>
      <Fact name={t(HEADERS.remedy)}>{remedy && <b className="lines">{remedy}</b>}</Fact>
    </>
  );
}
