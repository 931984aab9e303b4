import { type ReactNode, useState } from 'react';
import { api, refusalOf, request } from '../api/client';
import { useAction } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { Field } from '../ui/fields';
import { Page } from '../ui/page';

/** The token is traded for a cookie that scripts cannot read, and is kept nowhere else. */
async function signIn(typed: string): Promise<void> {
  // An input method may have made the characters full-width.
  const token = typed.normalize('NFKC').trim();
  if (!/^[ -~]+$/.test(token)) throw refusalOf(401);
  await request(api('session'), { method: 'POST', headers: { Authorization: `Bearer ${token}` } });
}

export function SignInPage(): ReactNode {
  const { t } = useLang();
  const [token, setToken] = useState('');
  const action = useAction(signIn);
  return (
    <form
      className="card stack sign-in"
      onSubmit={(event) => {
        event.preventDefault();
        action.mutate(token);
      }}
    >
      <Page title={t('サインイン', 'Sign in')}>
        <Field
          label={t('アクセストークン', 'Access token')}
          hint={t(
            '管理者から受け取った文字列を貼り付けてください。お持ちでない場合は、管理者に発行を依頼してください。',
            'Paste the token that your administrator gave you. If you have none, ask them for one.',
          )}
        >
          {(attributes) => (
            <input
              {...attributes}
              type="password"
              autoComplete="current-password"
              autoFocus
              required
              value={token}
              onChange={({ target }) => setToken(target.value)}
            />
          )}
        </Field>
        <Failure error={action.error} title={t('サインインできませんでした', 'You could not be signed in')} />
        <Button type="submit" className="primary" busy={action.isPending}>
          {t('サインイン', 'Sign in')}
        </Button>
      </Page>
    </form>
  );
}
