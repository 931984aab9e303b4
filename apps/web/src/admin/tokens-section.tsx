import type { NewTokenView, TokenView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, request } from '../api/client';
import { useApi, useUser } from '../api/hooks';
import { WORDS } from '../lang/labels';
import { ROLES } from '../shell/labels';
import { useLang } from '../lang/lang';
import { DialogButton } from '../ui/action-button';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Section } from '../ui/page';
import { type Column, Table } from '../ui/table';
import { Time } from '../ui/time';
import { NewToken, NewTokenButton } from './new-token';

function Revoke({ token: { id, name, fixed }, onDone }: { token: TokenView; onDone: () => void }): ReactNode {
  const { t } = useLang();
  const user = useUser();
  if (user.signIn && user.name === name) return <small>{t('使用中（ご自身）', 'Yours, in use')}</small>;
  if (fixed) return <small>{t('サービスの設定で指定', "In the service's settings")}</small>;
  return (
    <DialogButton
      className="small"
      label={t('失効', 'Revoke')}
      confirm={t('失効させる', 'Revoke it')}
      act={() => request(api('tokens', id), { method: 'DELETE' })}
      onDone={onDone}
    >
      <p>
        {t(
          `「${name}」のトークンは、サインイン中の画面も含めて直ちに使えなくなります。審査の記録は残ります。`,
          `The token of ${name} stops working at once, also where it is signed in. The records of reviews are kept.`,
        )}
      </p>
    </DialogButton>
  );
}

export function TokensSection(): ReactNode {
  const { t } = useLang();
  // A second token must not hide one that has not been copied yet.
  const [made, setMade] = useState<NewTokenView[]>([]);
  const forget = ({ id }: TokenView): void => setMade((all) => all.filter((one) => one.id !== id));
  const title = t('アクセストークン', 'Access tokens');
  const columns: Column<TokenView>[] = [
    { header: t('名前', 'Name'), kind: 'wide', cell: ({ name }) => name },
    { header: t('権限', 'Role'), cell: ({ role }) => t(ROLES[role]) },
    { header: t('発行者', 'Made by'), cell: ({ createdBy }) => createdBy },
    { header: t('発行日時', 'Made'), kind: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
    {
      header: t(WORDS.actions),
      kind: 'tight',
      cell: (one) => <Revoke token={one} onDone={() => forget(one)} />,
    },
  ];
  return (
    <Section
      title={title}
      about={t(
        'サインインに使う文字列を、1 人に 1 つ発行します。',
        'Each person signs in with a token of their own.',
      )}
      actions={<NewTokenButton onDone={(token) => setMade((all) => [...all, token])} />}
    >
      {made.map((token) => (
        <NewToken key={token.id} token={token} onClose={() => forget(token)} />
      ))}
      <Loaded query={useApi<TokenView[]>(api('tokens'))}>
        {(tokens) =>
          tokens.length > 0 ? (
            <Table label={title} items={tokens} keyOf={({ id }) => id} columns={columns} />
          ) : (
            <Empty title={t('トークンはありません', 'There are no tokens')}>
              <p>
                {t(
                  '現在は、このパソコンからだけ、サインインなしで使えます。',
                  'The service can be used from this computer only, with no sign-in.',
                )}
              </p>
            </Empty>
          )
        }
      </Loaded>
    </Section>
  );
}
