import { DIGEST_CHANGES, HEADERS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { DigestEntry } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRules } from '../api/hooks';
import { useComparedColumns } from '../design/compared-columns';
import { PROGRESS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { useAmendmentName } from '../standards/amendment-name';
import { Badge, Count } from '../ui/badge';
import { Table } from '../ui/table';

function EntryChanges({ entry }: { entry: DigestEntry }): ReactNode {
  const { t } = useLang();
  const columns = useComparedColumns(t('変更前', 'Before'), t('変更後', 'After'));
  const amendmentName = useAmendmentName();
  const titles = new Map(useRules().data?.map(({ id, title }) => [id, t(title)]));
  const { changes, error, newlyFailing, newlyPassing, submissionId } = entry;
  return (
    <div className="stack close">
      {error && (
        <p className="lines">{`${error}\n${t('以前の結果がそのまま残っています。', 'Its earlier result stands.')}`}</p>
      )}
      {changes.length > 0 && (
        <Table
          label={t('変化した項目', 'Findings that changed')}
          items={changes.map((one) => ({ ...one, title: titles.get(one.rule) ?? one.title }))}
          columns={[
            {
              header: t('変化', 'Change'),
              kind: 'tight',
              cell: ({ change }) => <Badge label={DIGEST_CHANGES[change]} />,
            },
            ...columns,
            {
              header: t(HEADERS.amendment),
              cell: ({ amendments }) => amendments.map(amendmentName).join(t('、', ', ')),
            },
          ]}
        />
      )}
      {changes.length < newlyFailing + newlyPassing && (
        <small>
          {t(`最初の ${changes.length} 項目を表示しています。`, `These are the first ${changes.length}.`)}
        </small>
      )}
      <p>
        <Link to={`/designs/${submissionId}`}>
          {t('この設計の現在の結果を見る', "See this design's present result")}
        </Link>
      </p>
    </div>
  );
}

export function DigestTable({ entries }: { entries: DigestEntry[] }): ReactNode {
  const { t } = useLang();
  return (
    <Table
      label={t('変化のあった設計', 'Designs that changed')}
      items={entries}
      keyOf={({ submissionId }) => submissionId}
      detail={(entry) => <EntryChanges entry={entry} />}
      columns={[
        { header: t(HEADERS.file), kind: 'wide', opens: true, cell: ({ fileName }) => fileName },
        { header: t(HEADERS.project), cell: ({ project }) => project },
        {
          header: t('変更前の判定', 'Verdict before'),
          kind: 'tight',
          cell: ({ verdictBefore }) => <Badge label={VERDICT_LABELS[verdictBefore]} />,
        },
        {
          header: t('変更後の判定', 'Verdict after'),
          kind: 'tight',
          cell: ({ verdictAfter }) => (
            <Badge label={verdictAfter ? VERDICT_LABELS[verdictAfter] : PROGRESS.failed} />
          ),
        },
        {
          header: t(DIGEST_CHANGES['newly-failing']),
          kind: 'number',
          cell: ({ newlyFailing }) => <Count value={newlyFailing} tone="bad" />,
        },
        {
          header: t(DIGEST_CHANGES['newly-passing']),
          kind: 'number',
          cell: ({ newlyPassing }) => <Count value={newlyPassing} tone="good" />,
        },
      ]}
    />
  );
}
