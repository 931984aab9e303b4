import { HEADERS } from '@pipeaudit/audit/labels';
import type { AmendmentView, PackView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Count } from '../ui/badge';
import { Table } from '../ui/table';
import { DesignCount } from './design-count';

export function AmendmentTable({ pack }: { pack: PackView }): ReactNode {
  const { t } = useLang();
  const touched = ({ id, movesFindings, designs }: AmendmentView): ReactNode =>
    movesFindings ? (
      <DesignCount count={designs} filter={{ amendment: id }} />
    ) : (
      <small>{t('文言のみ', 'Wording only')}</small>
    );
  const name = ({ id, clause }: AmendmentView): ReactNode => (
    <>
      <b>{id}</b>
      <small className="lines">{t(clause)}</small>
    </>
  );
  return (
    <Table
      label={t('改定項目', 'Amendments')}
      items={pack.amendments.toSorted((a, b) => b.designs - a.designs || +b.movesFindings - +a.movesFindings)}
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
