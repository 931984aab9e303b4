import { HEADERS } from '@pipeaudit/audit/labels';
import type { AmendmentView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Count } from '../ui/badge';
import { Table } from '../ui/table';
import { DesignCount } from './design-count';

export function AmendmentTable({ amendments }: { amendments: AmendmentView[] }): ReactNode {
  const { t } = useLang();
  const touched = ({ id, movesFindings, designs }: AmendmentView): ReactNode =>
    movesFindings ? (
      <DesignCount count={designs} filter={{ amendment: id }} />
    ) : (
      <small>{t('文言のみ', 'Wording only')}</small>
    );
  const name = ({ title, clause }: AmendmentView): ReactNode => (
    <>
      <b>{t(title ?? clause)}</b>
      {title && <small className="lines">{t(clause)}</small>}
    </>
  );
  return (
    <Table
      label={t('改定項目', 'Amendments')}
      items={amendments.toSorted((a, b) => b.designs - a.designs || +b.movesFindings - +a.movesFindings)}
      keyOf={({ id }) => id}
      columns={[
        { header: t(HEADERS.amendment), cell: name },
        { header: t(HEADERS.before), cell: ({ before }) => t(before) },
        { header: t(HEADERS.after), cell: ({ after }) => t(after) },
        { header: t('影響する設計', 'Touches'), kind: 'number', cell: touched },
        {
          header: t('うち不適合が生じる', 'Fails anew in'),
          kind: 'number',
          cell: (one) => one.movesFindings && <Count value={one.designsNewlyFailing} tone="revision" />,
        },
      ]}
    />
  );
}

/** The latest first. */
export function CorrectionTable({ corrections }: { corrections: AmendmentView[] }): ReactNode {
  const { t } = useLang();
  return (
    <Table
      label={t('確認・訂正', 'Confirmations and corrections')}
      items={corrections.toReversed()}
      keyOf={({ id }) => id}
      columns={[
        { header: t(HEADERS.statement), kind: 'wide', cell: ({ title, clause }) => t(title ?? clause) },
        { header: t(HEADERS.clause), cell: ({ clause }) => t(clause) },
        { header: t('基準書のページ', 'Page in the book'), kind: 'tight', cell: ({ page }) => page },
        { header: t('それまでの値', 'Earlier value'), cell: ({ before }) => t(before) },
        { header: t('基準書の値', 'In the book'), cell: ({ after }) => t(after) },
      ]}
    />
  );
}
