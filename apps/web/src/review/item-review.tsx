import { DECISION_LABELS } from '@pipeaudit/audit/labels';
import type { DecisionView, ItemView, NoteView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { api, request } from '../api/client';
import type { Shown } from '../design/shown';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Fact } from '../ui/fact';
import { CommentButton } from './comment-button';
import { DecideButtons } from './decide-buttons';
import { DecisionBadge, ProgressBadge } from './item-badges';
import { REVIEW_WORDS } from './labels';
import { OwnFindingButton } from './own-finding-button';
import { Signed } from './signed';

function WithdrawButton({ id, decision }: { id: string; decision: DecisionView }): ReactNode {
  const { t } = useLang();
  return (
    <DialogButton
      className="small"
      label={t('判断を取り消す', 'Withdraw the decision')}
      confirm={t('取り消す', 'Withdraw')}
      act={() => request(api('submissions', id, 'decisions', decision.id), { method: 'DELETE' })}
    >
      <p>
        {t(
          '未判断に戻します。判断とその取消しは、どちらも履歴に残ります。',
          'It becomes undecided again. The history keeps both the decision and its withdrawal.',
        )}
      </p>
    </DialogButton>
  );
}

function Notes({ name, notes }: { name: string; notes: NoteView[] }): ReactNode {
  return (
    <Fact name={name}>
      {notes.length > 0 &&
        notes.map(({ id, text, file, by, at }) => (
          <p key={id} className="note">
            <span className="lines">{text}</span>
            <Signed by={file ?? by} at={at} />
          </p>
        ))}
    </Fact>
  );
}

/** The replies, comments and decision of one item, as rows of its list of facts, and the buttons that add to them. */
export function ItemReview({ item, shown }: { item: ItemView; shown: Shown }): ReactNode {
  const { t } = useLang();
  const { decision, lapsed, isOpen, progress, own } = item;
  const made = decision ?? lapsed;
  const canDecide = shown.canDecide && isOpen;
  const canComment = shown.isCurrent && (isOpen || progress !== undefined);
  return (
    <>
      <Notes name={t('設計者の回答', "Consultant's reply")} notes={item.replies} />
      <Fact name={t(REVIEW_WORDS.progress)}>
        {progress && (
          <div className="row">
            <ProgressBadge item={item} />
            {progress === 'answered' &&
              t(
                '回答はありますが、照査では解消していません。',
                'There is a reply, but the check does not show it fixed.',
              )}
            {progress === 'unverified' &&
              t(
                '照査できなかった、対象が見当たらない、値が消されて既定値で照査した、別の設計のように見える、のいずれかのため、解消とはみなしません。ご自身で修正を確認できた場合は「対応を確認済み」とします。',
                'It could not be checked, its subject is gone, a default stands in for a deleted value, or the file looks like another design. That does not count as fixed. If you can see that it is, mark it Settled.',
              )}
          </div>
        )}
      </Fact>
      <Notes name={t(REVIEW_WORDS.comment)} notes={item.comments} />
      <Fact name={t(REVIEW_WORDS.decision)}>
        {(made ?? (canDecide || canComment)) && (
          <div className="stack close">
            <div className="row" role="status">
              <DecisionBadge item={item} />
              {lapsed &&
                t(
                  `以前の判断: ${DECISION_LABELS[lapsed.kind].ja}`,
                  `It was: ${DECISION_LABELS[lapsed.kind].en}`,
                )}
              {made?.reason && <span className="lines">{made.reason}</span>}
              {made && <Signed {...made} />}
            </div>
            <div className="row">
              {canDecide && <DecideButtons items={[item]} shown={shown} />}
              {canComment && <CommentButton id={shown.id} items={[item]} />}
              {canDecide && own && <OwnFindingButton shown={shown} own={own} />}
              {shown.canDecide && made && <WithdrawButton id={shown.id} decision={made} />}
            </div>
          </div>
        )}
      </Fact>
    </>
  );
}
