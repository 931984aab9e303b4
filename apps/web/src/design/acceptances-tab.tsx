import { ACCEPTANCE_LABELS, HEADERS, TITLES } from '@pipeaudit/audit/labels';
import type { AcceptanceView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { formatSubject } from '../lang/format';
import { WITHDRAWN, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Empty } from '../ui/notice';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { WithdrawButton } from './finding-review';
import type { Shown } from './shown';

function Signed({ by, at }: { by: string; at: string }): ReactNode {
  return (
    <>
      {by} <Time at={at} />
    </>
  );
}

export function AcceptancesTab({ id, isCurrent, overview: { acceptances, rules } }: Shown): ReactNode {
  const { t, lang } = useLang();
  if (acceptances.length === 0) {
    return (
      <Empty title={t('承認した指摘はありません', 'No finding has been accepted')}>
        <p>
          {t(
            '指摘を承認するには、「照査結果」でその項目を開き、理由を記入します。',
            'To accept one, open it under “Findings” and give a reason.',
          )}
        </p>
      </Empty>
    );
  }
  const withdrawal = (one: AcceptanceView): ReactNode =>
    one.withdrawn ? <Signed {...one.withdrawn} /> : isCurrent && <WithdrawButton id={id} acceptance={one} />;
  return (
    <>
      <p className="quiet">
        {t(
          '承認は再照査や再提出の後も引き継がれ、指摘の根拠となる値が変わると失効します。',
          'An acceptance carries over re-checks and resubmissions, and lapses when the values behind its finding change.',
        )}
      </p>
      <Table
        label={t(TITLES.acceptances)}
        items={acceptances}
        keyOf={(one) => one.id}
        columns={[
          {
            header: t(WORDS.state),
            kind: 'tight',
            cell: ({ state, withdrawn }) => (
              <Badge label={withdrawn ? WITHDRAWN : ACCEPTANCE_LABELS[state]} />
            ),
          },
          { header: t(HEADERS.check), cell: ({ rule }) => rules[rule] ?? rule },
          { header: t(HEADERS.subject), cell: (one) => formatSubject(one, lang) },
          {
            header: t(HEADERS.reason),
            kind: 'wide',
            cell: ({ reason }) => <span className="lines">{reason}</span>,
          },
          { header: t('承認者・日時', 'Accepted by'), cell: ({ by, at }) => <Signed by={by} at={at} /> },
          { header: t('取消し', 'Withdrawal'), cell: withdrawal },
        ]}
      />
    </>
  );
}
