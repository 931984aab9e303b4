import type { OwnFinding } from '@pipeaudit/audit';
import { HEADERS } from '@pipeaudit/audit/labels';
import type { ItemView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, post, put } from '../api/client';
import type { Shown } from '../design/shown';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import type { Bound } from '../ui/use-filters';
import { TextField } from './text-field';

type Words = Record<'message' | 'subject' | 'cell' | 'clause' | 'remedy', string>;

function wordsOf({
  message = '',
  subject = '',
  cell = '',
  clause = '',
  remedy = '',
}: Partial<Words> = {}): Words {
  return { message, subject, cell, clause, remedy };
}

/** Adds a finding of the reviewer's own, or rewords `own`. */
export function OwnFindingButton({ shown, own }: { shown: Shown; own?: OwnFinding }): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const [words, setWords] = useState(wordsOf(own));
  const bind = (name: keyof Words): Bound => ({
    value: words[name],
    onChange: (value) => setWords({ ...words, [name]: value }),
  });
  const url = api('submissions', shown.id, 'own-findings');
  const body = { ...words, runId: shown.overview.runId };
  return (
    <DialogButton<ItemView>
      label={own ? t('指摘を編集', 'Edit the finding') : t('指摘を追加', 'Add a finding')}
      confirm={own ? t('保存する', 'Save') : t('追加する', 'Add')}
      onOpen={() => own && setWords(wordsOf(own))}
      act={() => (own ? put(`${url}/${own.id}`, body) : post(url, body))}
      onDone={({ number }) => !own && navigate(`/designs/${shown.id}/findings/${number}`)}
    >
      <TextField
        label={t('指摘の内容', 'What is wrong')}
        hint={t(
          '「要修正」として指摘事項一覧に載ります。照査の判定は変わりません。以下の欄は任意です。',
          'It goes into the letter as “Must fix”. The verdict does not change. The other fields are optional.',
        )}
        required
        rows={3}
        {...bind('message')}
      />
      <TextField
        label={t('対象（管路、節点、図面など）', 'Subject (a pipe, a node or a drawing)')}
        maxLength={200}
        {...bind('subject')}
      />
      <TextField
        label={t(HEADERS.cell)}
        hint={t(
          'シート名!セル番地の形で記入します（例: 管路!D5）。',
          'The sheet and the cell, such as Pipes!D5.',
        )}
        maxLength={400}
        {...bind('cell')}
      />
      <TextField label={t(HEADERS.clause)} maxLength={1000} {...bind('clause')} />
      <TextField label={t('求める対応', 'What the consultant should do')} rows={2} {...bind('remedy')} />
    </DialogButton>
  );
}
