import { REVIEW_STATE_LABELS } from '@pipeaudit/audit/labels';
import type { ReviewView } from '@pipeaudit/service/answers';
import { type ReactNode, useId, useState } from 'react';
import { api, post, put } from '../api/client';
import { useApi, useUser } from '../api/hooks';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Checkbox, Select } from '../ui/fields';
import { Notice } from '../ui/notice';
import { REVIEW_WORDS } from './labels';
import { TextField } from './text-field';

interface ReviewProps {
  id: string;
  review: ReviewView;
}

function People({ id }: { id: string }): ReactNode {
  const people = useApi<string[]>(api('people')).data;
  return (
    <datalist id={id}>
      {people?.map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
}

export function AssignButton({ id, review }: ReviewProps): ReactNode {
  const { t } = useLang();
  const [list, me] = [useId(), useUser().name];
  const [assignee, setAssignee] = useState('');
  return (
    <DialogButton
      className="small"
      label={t('担当者を変更', 'Change the assignee')}
      confirm={t('保存する', 'Save')}
      onOpen={() => setAssignee(review.assignee ?? me)}
      act={() => put(api('submissions', id, 'review', 'assignee'), { assignee })}
    >
      <TextField
        label={t(REVIEW_WORDS.assignee)}
        hint={t(
          '候補から選ぶか、氏名を入力します。空欄にすると担当者なしになります。',
          'Choose a name or type one. Leave it blank for nobody.',
        )}
        list={list}
        maxLength={100}
        value={assignee}
        onChange={setAssignee}
      />
      <People id={list} />
    </DialogButton>
  );
}

/** Reopens a signed-off review, or records a letter or an answer that did not pass through the page. */
export function MoveButton({ id, review: { state: now, runId } }: ReviewProps): ReactNode {
  const { t } = useLang();
  const [state, setState] = useState('');
  const [note, setNote] = useState('');
  const isSignedOff = now === 'signed-off';
  return (
    <DialogButton
      className={isSignedOff ? undefined : 'small'}
      label={isSignedOff ? t('審査を再開', 'Reopen the review') : t('状況を変更', 'Change the state')}
      confirm={isSignedOff ? t('再開する', 'Reopen') : t('保存する', 'Save')}
      onOpen={() => setState(isSignedOff || now === 'open' ? '' : now)}
      act={() => put(api('submissions', id, 'review', 'state'), { state: state || 'open', note, runId })}
      onDone={() => setNote('')}
    >
      {isSignedOff ? (
        <p>
          {t(
            '判断を変更できるようになります。完了の記録は履歴に残ります。',
            'Decisions can then be changed. The sign-off stays in the history.',
          )}
        </p>
      ) : (
        <Select
          label={t('審査の状況', 'State of the review')}
          hint={t(
            '送付や回答を、紙や電話で済ませた場合などに使います。',
            'Use this when the letter or the answer went by paper or by telephone.',
          )}
          blank={t(REVIEW_STATE_LABELS.open)}
          options={(['sent', 'answered'] as const).map((one) => [one, t(REVIEW_STATE_LABELS[one])])}
          value={state}
          onChange={setState}
        />
      )}
      <TextField label={t(REVIEW_WORDS.note)} rows={2} value={note} onChange={setNote} />
    </DialogButton>
  );
}

export function SignOffButton({ id, review: { runId, undecided, decisions } }: ReviewProps): ReactNode {
  const { t } = useLang();
  const [conditional, setConditional] = useState(false);
  const [note, setNote] = useState('');
  const toFix = decisions['must-fix'];
  return (
    <DialogButton
      className="primary"
      label={t('審査を完了', 'Sign off')}
      confirm={t('完了する', 'Sign off the review')}
      unavailable={undecided.findings + undecided.questions > 0}
      onOpen={() => setConditional(false)}
      act={() => post(api('submissions', id, 'review', 'sign-off'), { runId, conditional, note })}
    >
      <p>
        {t(
          'あなたの氏名と日時で審査の完了を記録します。照査の判定は変わりません。',
          "This closes the review under your name. The checker's verdict stays as it is.",
        )}
      </p>
      {toFix > 0 && (
        <Notice
          tone="warning"
          title={t(`「要修正」の指摘が ${toFix} 件残っています`, `Items that must still be fixed: ${toFix}`)}
        >
          <Checkbox checked={conditional} onChange={setConditional}>
            {t('修正を条件として完了する', 'Sign off on condition that they are fixed')}
          </Checkbox>
        </Notice>
      )}
      <TextField label={t(REVIEW_WORDS.note)} rows={2} value={note} onChange={setNote} />
    </DialogButton>
  );
}
