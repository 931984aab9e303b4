import { HEADERS } from '@pipeaudit/audit/labels';
import type { DeliveryView, MailView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, request } from '../api/client';
import { useApi } from '../api/hooks';
import { type PageLabel, SCREENS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { ActionButton } from '../ui/action-button';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { Section } from '../ui/page';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { MailForm } from './mail-form';

const STATES: Record<DeliveryView['state'], PageLabel> = {
  pending: { tone: 'busy', ...text('送信待ち', 'Waiting') },
  sent: { tone: 'good', ...text('送信済み', 'Sent') },
  skipped: { tone: 'muted', ...text('送信せず', 'Not sent') },
  failed: { tone: 'bad', ...text('送信失敗', 'Failed') },
};

function Deliveries({ deliveries }: { deliveries: DeliveryView[] }): ReactNode {
  const { t } = useLang();
  return (
    <Table
      label={t('最近の送信', 'Recent messages')}
      items={deliveries}
      keyOf={({ recheckId }) => recheckId}
      columns={[
        {
          header: t(SCREENS.rechecks),
          kind: 'tight',
          cell: ({ recheckId, createdAt }) => (
            <Link to={`/rechecks/${recheckId}`}>
              <Time at={createdAt} />
            </Link>
          ),
        },
        { header: t(WORDS.state), kind: 'tight', cell: ({ state }) => <Badge label={STATES[state]} /> },
        { header: t('送信できた宛先', 'Sent to'), cell: ({ delivered }) => delivered.join(', ') },
        { header: t(HEADERS.cause), cell: ({ error }) => error && t(error) },
      ]}
    />
  );
}

function TestButton(): ReactNode {
  const { t } = useLang();
  const [isSent, setSent] = useState(false);
  const send = (): Promise<Response> => {
    setSent(false);
    return request(api('mail', 'test'), { method: 'POST' });
  };
  return (
    <>
      <span role="status">
        {isSent && t('保存済みの宛先に送信しました。', 'Sent to the saved recipients.')}
      </span>
      <ActionButton
        label={t('テストメールを送る', 'Send a test message')}
        act={send}
        onDone={() => setSent(true)}
      />
    </>
  );
}

export function MailSection(): ReactNode {
  const { t } = useLang();
  const query = useApi<MailView>(api('mail'), {}, ({ deliveries }) =>
    deliveries.some(({ state }) => state === 'pending'),
  );
  return (
    <Section
      title={t('再照査の結果をメールで送る', 'The digest by e-mail')}
      about={t(
        '再照査が終わると、結果の要約と Excel の一覧を送ります。対象の設計がなかった日は送りません。',
        'When a re-check ends, its summary is sent with the digest as Excel. Nothing is sent when no design needed checking.',
      )}
      actions={query.data?.hasServer && query.data.recipients.length > 0 && <TestButton />}
    >
      <Loaded query={query}>
        {(mail) => (
          <>
            {!mail.hasServer && (
              <Notice
                tone="warning"
                title={t(
                  'メールサーバーが未設定のため、送信されません',
                  'No mail server is set, so nothing is sent',
                )}
              >
                <p>
                  {t(
                    'pipeaudit を設置した担当者に、メールサーバー（PIPEAUDIT_SMTP_URL）の設定を依頼してください。',
                    'Ask whoever installed pipeaudit to set the mail server (PIPEAUDIT_SMTP_URL).',
                  )}
                </p>
              </Notice>
            )}
            <MailForm saved={mail} />
            {mail.deliveries.length > 0 && <Deliveries deliveries={mail.deliveries} />}
          </>
        )}
      </Loaded>
    </Section>
  );
}
