import type { MailView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { api, put } from '../api/client';
import { useAction } from '../api/hooks';
import { useLang } from '../lang/lang';
import { TextField } from '../review/text-field';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { Select } from '../ui/fields';
import type { Bound } from '../ui/use-filters';

export function MailForm({ saved }: { saved: MailView }): ReactNode {
  const { t } = useLang();
  const [draft, setDraft] = useState({
    recipients: saved.recipients.join('\n'),
    sender: saved.sender ?? '',
    lang: saved.lang === 'ja' ? '' : saved.lang,
    pageUrl: saved.pageUrl ?? (saved.recipients.length === 0 ? window.location.origin : ''),
  });
  const save = useAction(() => {
    // An input method may have made the characters full-width.
    const recipients = draft.recipients
      .normalize('NFKC')
      .split(/[\s,;\u3001]+/)
      .filter(Boolean);
    return put<MailView>(api('mail'), {
      ...draft,
      recipients,
      sender: draft.sender.normalize('NFKC').trim(),
    });
  });
  const change = (name: keyof typeof draft, value: string): void => {
    save.reset();
    setDraft({ ...draft, [name]: value });
  };
  const bind = (name: keyof typeof draft): Bound => ({
    value: draft[name],
    onChange: (value) => change(name, value),
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <div className="columns even">
        <TextField
          label={t('宛先', 'Recipients')}
          hint={t(
            '1 行に 1 つのメールアドレス。空欄にすると送信しません。',
            'One address on each line. With none, nothing is sent.',
          )}
          rows={8}
          {...bind('recipients')}
        />
        <div className="stack close">
          <TextField
            label={t('差出人のアドレス', "Sender's address")}
            hint={t('空欄の場合は、最初の宛先を使います。', 'If it is blank, the first recipient is used.')}
            {...bind('sender')}
          />
          <TextField
            label={t('この画面のアドレス', "This page's address")}
            hint={t('メールに載せるリンクに使います。', 'For the link in each message.')}
            {...bind('pageUrl')}
          />
          <Select
            label={t('メールの言語', 'Language of the messages')}
            blank={t('日本語', 'Japanese')}
            options={[['en', t('英語', 'English')]]}
            {...bind('lang')}
          />
        </div>
      </div>
      <Failure error={save.error} title={t('保存できませんでした', 'The settings were not saved')} />
      <div className="row">
        <Button type="submit" className="primary" busy={save.isPending}>
          {t('保存する', 'Save')}
        </Button>
        <span role="status">{save.isSuccess && t('保存しました。', 'Saved.')}</span>
      </div>
    </form>
  );
}
