import type { UserView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/hooks';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Button } from '../ui/button';
import { Page } from '../ui/page';
import type { Bound } from '../ui/use-filters';
import { TextField } from './text-field';

/** The longest that a browser keeps a cookie. */
const KEPT_SECONDS = 400 * 24 * 3600;

/** A cookie goes with every request, uploads and downloads too. */
function remember(name: string): Promise<void> {
  document.cookie = `pipeaudit_name=${encodeURIComponent(name.trim())}; path=/; max-age=${KEPT_SECONDS}; samesite=strict`;
  return Promise.resolve();
}

function NameField(bound: Bound): ReactNode {
  const { t } = useLang();
  return (
    <TextField
      label={t('あなたの氏名', 'Your name')}
      hint={t(
        '提出や判断の記録と報告書に載ります。このブラウザーが記憶し、画面右上でいつでも変更できます。',
        'The history and the reports show it beside what you do. This browser remembers it, and you can change it at the top right.',
      )}
      required
      maxLength={100}
      {...bound}
    />
  );
}

/** Where the service has no sign-in, this is asked once, so that the history can say who did each thing. */
export function NamePage(): ReactNode {
  const { t } = useLang();
  const [name, setName] = useState('');
  const action = useAction(remember);
  return (
    <form
      className="card stack sign-in"
      onSubmit={(event) => {
        event.preventDefault();
        action.mutate(name);
      }}
    >
      <Page title={t('はじめに', 'Before you start')}>
        <NameField value={name} onChange={setName} />
        <Button type="submit" className="primary">
          {t('はじめる', 'Start')}
        </Button>
      </Page>
    </form>
  );
}

export function NameButton({ user }: { user: UserView }): ReactNode {
  const { t } = useLang();
  const [name, setName] = useState('');
  return (
    <DialogButton
      label={t(`${user.name}（氏名を変更）`, `${user.name} (change name)`)}
      confirm={t('保存する', 'Save')}
      onOpen={() => setName(user.name)}
      act={() => remember(name)}
    >
      <NameField value={name} onChange={setName} />
    </DialogButton>
  );
}
