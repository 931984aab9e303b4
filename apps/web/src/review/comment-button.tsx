import type { ItemView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, post } from '../api/client';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Named } from './decide-buttons';
import { REVIEW_WORDS } from './labels';
import { TextField } from './text-field';

export function CommentButton({ id, items }: { id: string; items: ItemView[] }): ReactNode {
  const { t } = useLang();
  const [text, setText] = useState('');
  return (
    <DialogButton
      label={t('コメントを追加', 'Add a comment')}
      confirm={t('追加する', 'Add')}
      unavailable={items.length === 0}
      act={() =>
        post(api('submissions', id, 'comments'), { numbers: items.map(({ number }) => number), text })
      }
      onDone={() => setText('')}
    >
      <Named items={items} />
      <TextField
        label={t(REVIEW_WORDS.comment)}
        hint={t(
          '審査者どうしのメモです。設計者に送る指摘事項一覧には載りません。',
          'It is for reviewers. The letter to the consultant leaves it out.',
        )}
        required
        rows={3}
        value={text}
        onChange={setText}
      />
    </DialogButton>
  );
}
