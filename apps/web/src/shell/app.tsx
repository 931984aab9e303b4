import type { UserView } from '@pipeaudit/service/answers';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import { AdminPage } from '../admin/admin-page';
import { api, statusOf } from '../api/client';
import { useApi } from '../api/hooks';
import { ArchivePage } from '../archive/archive-page';
import { ProblemsPage } from '../archive/problems-page';
import { BatchPage } from '../batches/batch-page';
import { DesignPage } from '../design/design-page';
import { setTimeZone } from '../lang/format';
import { HomePage } from '../home/home-page';
import { useLang } from '../lang/lang';
import { ReceivedReplies } from '../letter/received';
import { MappingsPage } from '../reading/mappings-page';
import { RecheckPage } from '../rechecks/recheck-page';
import { RechecksPage } from '../rechecks/rechecks-page';
import { NamePage } from '../review/your-name';
import { StandardsScreens } from '../standards/standards-screens';
import { Loaded } from '../ui/loaded';
import { UploadPage } from '../upload/upload-page';
import { CrashGuard, NotFoundPage } from './dead-ends';
import { SignInPage } from './sign-in-page';
import { TopBar } from './top-bar';

function Screens(): ReactNode {
  // Each batch, design or pack starts afresh; the tabs of one design do not.
  const screen = useLocation().pathname.split('/').slice(0, 3).join('/');
  return (
    <CrashGuard key={screen}>
      <Routes>
        <Route index element={<HomePage />} />
        <Route path="upload" element={<UploadPage />} />
        <Route path="batches/:id" element={<BatchPage />} />
        <Route path="designs" element={<ArchivePage />} />
        <Route path="designs/:id/:tab?/:number?" element={<DesignPage />} />
        <Route path="failed" element={<ProblemsPage />} />
        <Route path="standards/*" element={<StandardsScreens />} />
        <Route path="mappings" element={<MappingsPage />} />
        <Route path="rechecks" element={<RechecksPage />} />
        <Route path="rechecks/:id" element={<RecheckPage />} />
        <Route path="admin" element={<AdminPage />} />
        <Route path="*" element={<NotFoundPage />} />
      </Routes>
    </CrashGuard>
  );
}

/**
 * Keeps the last answer during a refetch, so that a half-typed token is not lost after a visit to another window.
 */
function useSignedOut({ error, isPending }: UseQueryResult<UserView>): boolean {
  const [was, setWas] = useState(false);
  const is = isPending ? was : statusOf(error) === 401;
  if (is !== was) setWas(is);
  return is;
}

export function App(): ReactNode {
  const { t } = useLang();
  const me = useApi<UserView>(api('me'));
  const isSignedOut = useSignedOut(me);
  const user = isSignedOut ? undefined : me.data;
  setTimeZone(user?.timeZone);
  return (
    <>
      <a className="skip" href="#main">
        {t('本文へ移動', 'Skip to the content')}
      </a>
      <TopBar user={user} />
      <main id="main" className="stack" tabIndex={-1}>
        {isSignedOut ? (
          <SignInPage />
        ) : user ? (
          user.signIn || user.named ? (
            <>
              <ReceivedReplies />
              <Screens />
            </>
          ) : (
            <NamePage />
          )
        ) : (
          <Loaded query={me}>{() => null}</Loaded>
        )}
      </main>
    </>
  );
}
