import type { ReactNode } from 'react';
import { useUser } from '../api/hooks';
import { ADMINISTRATION } from '../shell/labels';
import { useLang } from '../lang/lang';
import { Empty } from '../ui/notice';
import { Page } from '../ui/page';
import { MailSection } from './mail-section';
import { TokensSection } from './tokens-section';

export function AdminPage(): ReactNode {
  const { t } = useLang();
  const { role } = useUser();
  return (
    <Page title={t(ADMINISTRATION)}>
      {role === 'admin' ? (
        <>
          <TokensSection />
          <MailSection />
        </>
      ) : (
        <Empty title={t('この画面は管理者だけが使えます', 'This screen is for administrators')} />
      )}
    </Page>
  );
}
