import { DECISION_LABELS, listOf, REVIEW_STATE_LABELS } from '@pipeaudit/audit/labels';
import type { Text } from '@pipeaudit/design';
import type { ActivityView } from '@pipeaudit/service/answers';
import { Fragment, type ReactNode } from 'react';
import { api } from '../api/client';
import { useApi, useRules } from '../api/hooks';
import { formatSubject } from '../lang/format';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Loaded } from '../ui/loaded';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { ItemLink } from './item-list';

const MOST_LINKS = 10;

function moved({ from, to = 'open', count }: ActivityView): Text {
  if (to === 'signed-off')
    return count
      ? text(`審査を完了（要修正 ${count} 件の修正が条件）`, `Signed off, on condition of fixes: ${count}`)
      : text('審査を完了', 'Signed off');
  if (from === 'signed-off') return text('審査を再開', 'Reopened the review');
  const { ja, en } = REVIEW_STATE_LABELS[to];
  return text(`状況を「${ja}」に変更`, `Moved the review to “${en}”`);
}

function described(entry: ActivityView): Text {
  const { decision = 'waived', assignee, count } = entry;
  const { ja, en } = DECISION_LABELS[decision];
  return {
    uploaded: text('ファイルを提出', 'Uploaded'),
    decided: text(`「${ja}」と判断`, `Decided “${en}”`),
    withdrawn: text(`「${ja}」の判断を取消し`, `Withdrew “${en}”`),
    commented: text('コメントを追加', 'Commented'),
    replied: text('設計者の回答を登録', "Took in the consultant's reply"),
    unmatched: text('どの指摘にも該当しない記入を受領', 'Received a row that matches no finding'),
    added: text('指摘を追加', 'Added a finding'),
    edited: text('指摘を編集（右は編集前）', 'Reworded a finding, which had said'),
    moved: moved(entry),
    assigned: assignee
      ? text(`担当者を ${assignee} に変更`, `Assigned it to ${assignee}`)
      : text('担当者を解除', 'Removed the assignee'),
    flagged: text(`完了後の再照査で新たな不適合 ${count} 件`, `New failures since the sign-off: ${count}`),
    taught: text('読み取りを修正', 'Corrected the reading'),
    voided: text('提出を無効化', 'Voided'),
    restored: text('提出を元に戻した', 'Restored'),
    erased: text('提出を完全に削除', 'Erased'),
  }[entry.action];
}

/** Who did what to a design. */
export function Activity({ id }: { id: string }): ReactNode {
  const { t, lang } = useLang();
  const query = useApi<ActivityView[]>(api('submissions', id, 'activity'));
  const rules = useRules().data;
  const subject = ({ numbers, file, finding }: ActivityView): ReactNode => {
    if (finding)
      return `${formatSubject(finding, lang)} ${rules?.find((rule) => rule.id === finding.rule)?.title[lang] ?? ''}`;
    if (numbers.length > MOST_LINKS) return `No. ${listOf(numbers, lang, MOST_LINKS)}`;
    if (numbers.length === 0) return file;
    return numbers.map((number) => (
      <Fragment key={number}>
        <ItemLink id={id} number={number}>{`No. ${number}`}</ItemLink>{' '}
      </Fragment>
    ));
  };
  return (
    <section className="stack close">
      <h2>{t('操作の記録', 'Who did what')}</h2>
      <Loaded query={query}>
        {(entries) => (
          <Table
            label={t('操作の記録', 'Who did what')}
            items={entries}
            columns={[
              { header: t('日時', 'When'), kind: 'tight', cell: ({ at }) => <Time at={at} /> },
              { header: t('操作者', 'Who'), cell: ({ by }) => by ?? t('（自動）', '(automatic)') },
              { header: t('操作', 'What'), cell: (entry) => t(described(entry)) },
              { header: t('対象', 'Subject'), cell: subject },
              {
                header: t('理由・内容', 'Reason or words'),
                kind: 'wide',
                cell: (entry) => <span className="lines">{entry.words ? t(entry.words) : entry.text}</span>,
              },
            ]}
          />
        )}
      </Loaded>
    </section>
  );
}
