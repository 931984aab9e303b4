import { ACCEPTANCE_LABELS } from '@pipeaudit/audit/labels';
import type { AcceptanceView, FindingView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, post, request } from '../api/client';
import { useUser } from '../api/hooks';
import { formatSubject } from '../lang/format';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Badge } from '../ui/badge';
import { Fact } from '../ui/fact';
import { Field } from '../ui/fields';
import { Time } from '../ui/time';
import { useStored } from '../ui/use-stored';
import type { Shown } from './shown';

interface ReviewProps {
  finding: FindingView;
  shown: Shown;
}

function AcceptButton({ finding, shown }: ReviewProps): ReactNode {
  const { t, lang } = useLang();
  const { signIn } = useUser();
  const [by, setBy] = useStored('localStorage', 'reviewer');
  const [reason, setReason] = useState('');
  const { rule, subject, subjectType } = finding;
  const body = { rule, subject, subjectType, case: finding.case, reason, runId: shown.overview.runId };
  return (
    <DialogButton
      label={t('この指摘を承認', 'Accept this finding')}
      confirm={t('承認する', 'Accept')}
      act={() => post(api('submissions', shown.id, 'acceptances'), signIn ? body : { ...body, by })}
    >
      <p>
        <b>{`${finding.title}: ${formatSubject(finding, lang)}`}</b>
        <span className="lines">{finding.message}</span>
      </p>
      <Field
        label={t('承認の理由', 'Reason')}
        hint={t(
          '理由は氏名・日時とともに報告書に載ります。承認しても判定は変わらず、根拠となる値が変わると承認は失効します。',
          'It goes into the report with your name and the time. Accepting does not change the verdict, and lapses when the values behind the finding change.',
        )}
      >
        {(attributes) => (
          <textarea
            {...attributes}
            required
            rows={4}
            maxLength={4000}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
        )}
      </Field>
      {!signIn && (
        <Field label={t('審査者の氏名', 'Your name')}>
          {(attributes) => (
            <input
              {...attributes}
              required
              maxLength={100}
              value={by}
              onChange={({ target }) => setBy(target.value)}
            />
          )}
        </Field>
      )}
    </DialogButton>
  );
}

export function WithdrawButton({ id, acceptance }: { id: string; acceptance: AcceptanceView }): ReactNode {
  const { t } = useLang();
  return (
    <DialogButton
      className="small"
      label={t('承認を取り消す', 'Withdraw the acceptance')}
      confirm={t('取り消す', 'Withdraw')}
      act={() => request(api('submissions', id, 'acceptances', acceptance.id), { method: 'DELETE' })}
    >
      <p>
        {t(
          '承認とその取消しは、どちらも記録に残ります。',
          'Both the acceptance and its withdrawal stay on record.',
        )}
      </p>
    </DialogButton>
  );
}

/** A finding's acceptance, or the means to give one. */
export function FindingReview({ finding, shown }: ReviewProps): ReactNode {
  const { t } = useLang();
  const { acceptance, status } = finding;
  const isInForce = acceptance?.state === 'in-force';
  const canAccept = shown.isCurrent && !isInForce && status !== 'pass' && status !== 'not-applicable';
  if (!acceptance && !canAccept) return null;
  return (
    <Fact name={t('審査', 'Review')}>
      <div className="stack close">
        {acceptance && (
          <div className="row" role="status">
            <Badge label={ACCEPTANCE_LABELS[acceptance.state]} />
            <span className="lines">{acceptance.reason}</span>
            <small>
              {acceptance.by} <Time at={acceptance.at} />
            </small>
            {isInForce && shown.isCurrent && <WithdrawButton id={shown.id} acceptance={acceptance} />}
          </div>
        )}
        {canAccept && (
          <div>
            <AcceptButton finding={finding} shown={shown} />
          </div>
        )}
      </div>
    </Fact>
  );
}
