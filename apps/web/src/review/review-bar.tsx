import { DECISION_LABELS, PROGRESS_LABELS, REVIEW_STATE_LABELS } from '@pipeaudit/audit/labels';
import type { ReviewView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { keysOf, type PageLabel } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { AssignButton, MoveButton, SignOffButton } from './closing-buttons';
import { REVIEW_WORDS } from './labels';
import { Signed } from './signed';

function Tally<Key extends string>({
  labels,
  counts,
}: {
  labels: Record<Key, PageLabel>;
  counts: Record<Key, number>;
}): ReactNode {
  return keysOf(labels).map(
    (key) => counts[key] > 0 && <Badge key={key} label={labels[key]} count={counts[key]} />,
  );
}

function Undecided({ id, review: { undecided, state } }: { id: string; review: ReviewView }): ReactNode {
  const { t } = useLang();
  const { findings, questions } = undecided;
  if (findings + questions === 0)
    return (
      state !== 'signed-off' && (
        <span>{t('未判断の不適合・確認事項はありません。', 'No failure or question is undecided.')}</span>
      )
    );
  return (
    <>
      <span>
        {state === 'signed-off'
          ? t('完了後に未判断となった項目:', 'Undecided since the sign-off:')
          : t('完了の前に判断が必要:', 'To decide before signing off:')}
      </span>
      {findings > 0 && (
        <Link to={`/designs/${id}/findings?decision=awaited`}>
          {t(`不適合 ${findings} 件`, `Failures: ${findings}`)}
        </Link>
      )}
      {questions > 0 && (
        <Link to={`/designs/${id}/questions?decision=awaited`}>
          {t(`確認事項 ${questions} 件`, `Questions: ${questions}`)}
        </Link>
      )}
    </>
  );
}

/** Where the review of a design's latest result stands, and its next steps. `children` are more of those steps. */
export function ReviewBar({ id, children }: { id: string; children?: ReactNode }): ReactNode {
  const { t } = useLang();
  const query = useApi<ReviewView>(api('submissions', id, 'review'));
  return (
    <section className="card" aria-label={t('審査', 'Review')}>
      <Loaded query={query}>
        {(review) => (
          <>
            {review.flagged && (
              <Notice
                tone="bad"
                title={t(
                  '審査の完了後、再照査で新たな不適合が見つかりました',
                  'A re-check has found a new failure since the sign-off',
                )}
              >
                <p>
                  {t(
                    '審査を再開し、未判断の不適合を判断してください。値や基準値が変わり、以前の判断が失効した不適合も含みます。',
                    'Reopen the review, and decide on the undecided failures. A failure whose value or limit has changed needs a new decision too.',
                  )}
                </p>
              </Notice>
            )}
            <div className="heading">
              <div className="stack close">
                <div className="row">
                  <h2>{t('審査', 'Review')}</h2>
                  <span role="status">
                    <Badge label={REVIEW_STATE_LABELS[review.state]} />
                  </span>
                  {review.signOff && <Signed {...review.signOff} />}
                  {review.state !== 'signed-off' && <MoveButton id={id} review={review} />}
                  <span>{`${t(REVIEW_WORDS.assignee)}: ${review.assignee ?? t('なし', 'nobody')}`}</span>
                  <AssignButton id={id} review={review} />
                </div>
                {review.signOff?.note && <p className="lines">{review.signOff.note}</p>}
                <div className="row">
                  <Undecided id={id} review={review} />
                  <Tally labels={DECISION_LABELS} counts={review.decisions} />
                  <Tally labels={PROGRESS_LABELS} counts={review.progress} />
                </div>
              </div>
              <div className="row">
                {children}
                {review.state === 'signed-off' ? (
                  <MoveButton id={id} review={review} />
                ) : (
                  <SignOffButton id={id} review={review} />
                )}
              </div>
            </div>
          </>
        )}
      </Loaded>
    </section>
  );
}
