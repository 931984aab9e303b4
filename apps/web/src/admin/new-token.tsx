import type { NewTokenView } from '@pipeaudit/service/answers';
import { type ReactNode, useRef, useState } from 'react';
import { api, post } from '../api/client';
import { useUser } from '../api/hooks';
import { ROLES } from '../shell/labels';
import { useLang } from '../lang/lang';
import { TextField } from '../review/text-field';
import { DialogButton } from '../ui/action-button';
import { Field, Select } from '../ui/fields';
import { Notice } from '../ui/notice';

export function NewTokenButton({ onDone }: { onDone: (token: NewTokenView) => void }): ReactNode {
  const { t } = useLang();
  const { signIn, name: ownName } = useUser();
  const [name, setName] = useState('');
  const [role, setRole] = useState('');
  return (
    <DialogButton
      className="primary"
      label={t('トークンを発行', 'Make a token')}
      confirm={t('発行する', 'Make it')}
      onOpen={() => {
        setName(signIn ? '' : ownName);
        setRole('');
      }}
      act={() => post<NewTokenView>(api('tokens'), { name, role: signIn ? role : 'admin' })}
      onDone={onDone}
    >
      {!signIn && (
        <Notice
          tone="warning"
          title={t('以後、全員にサインインが必要になります', 'Everyone will then have to sign in')}
        >
          <p>
            {t(
              '最初のトークンは、ご自身の管理者トークンです。次回のサインインに使うため、必ず控えてください。',
              "The first token is an administrator's, for yourself. Keep it: you will need it at your next sign-in.",
            )}
          </p>
        </Notice>
      )}
      <TextField
        label={t('使う人の名前', "Holder's name")}
        hint={t(
          '審査の記録と担当者の欄に、この名前が残ります。',
          'Reviews and their history show this name.',
        )}
        required
        maxLength={100}
        value={name}
        onChange={setName}
      />
      {signIn && (
        <Select
          label={t('権限', 'Role')}
          hint={t(
            '管理者は、基準の採用、データの削除、トークンの発行もできます。',
            'An administrator can also adopt standards, erase data and make tokens.',
          )}
          blank={t(ROLES.reviewer)}
          options={[['admin', t(ROLES.admin)]]}
          value={role}
          onChange={setRole}
        />
      )}
    </DialogButton>
  );
}

export function NewToken({ token, onClose }: { token: NewTokenView; onClose: () => void }): ReactNode {
  const { t } = useLang();
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => {
    input.current?.select();
    // navigator.clipboard exists only over HTTPS, and offices serve the page over plain HTTP.
    setCopied(document.execCommand('copy'));
  };
  return (
    <Notice
      tone="good"
      role="status"
      title={t(`「${token.name}」のトークンを発行しました`, `The token of ${token.name} is ready`)}
    >
      <Field
        label={t('発行したトークン', 'The new token')}
        hint={t(
          '表示されるのは今回だけです。コピーして本人に渡し、安全な場所に保管してください。',
          'It is shown only this once. Copy it, give it to its holder, and keep it somewhere safe.',
        )}
      >
        {(attributes) => <input {...attributes} ref={input} readOnly size={60} value={token.secret} />}
      </Field>
      <div className="row">
        <button onClick={copy}>{isCopied ? t('コピーしました', 'Copied') : t('コピー', 'Copy')}</button>
        <button onClick={onClose}>{t('控えたので閉じる', 'I have kept it')}</button>
      </div>
    </Notice>
  );
}
