import type { UserView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { api, request } from '../api/client';
import { SCREENS } from '../lang/labels';
import { ADMINISTRATION, HOME, ROLES } from './labels';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { NameButton } from '../review/your-name';
import { MAPPINGS } from '../reading/words';
import { ActionButton } from '../ui/action-button';

const LINKS = [
  ['/', HOME],
  ['/upload', SCREENS.upload],
  ['/designs', SCREENS.archive],
  ['/failed', SCREENS.problems],
  ['/mappings', MAPPINGS],
  ['/standards', SCREENS.standards],
  ['/rechecks', SCREENS.rechecks],
] as const;

const LANGUAGE_NAMES = text('日本語', 'English');

/** Loading the page anew leaves nothing of this user's in memory. */
function forget(): void {
  sessionStorage.clear();
  window.location.assign('/');
}

export function TopBar({ user }: { user?: UserView }): ReactNode {
  const { t, lang, setLang } = useLang();
  const other = lang === 'ja' ? 'en' : 'ja';
  return (
    <header className="top-bar">
      <span className="brand">
        <img src="/icon.svg" alt="" width={22} height={22} />
        pipeaudit
        <small>{t('パイプライン設計照査', 'Pipeline design review')}</small>
      </span>
      {user && (
        <nav aria-label={t('メニュー', 'Main')}>
          {LINKS.map(([to, words]) => (
            <NavLink key={to} to={to}>
              {t(words)}
            </NavLink>
          ))}
          {user.role === 'admin' && <NavLink to="/admin">{t(ADMINISTRATION)}</NavLink>}
        </nav>
      )}
      <div className="row">
        {user?.named && <NameButton user={user} />}
        {user?.signIn && (
          <>
            <span>{`${user.name} (${t(ROLES[user.role])})`}</span>
            <ActionButton
              label={t('サインアウト', 'Sign out')}
              act={() => request(api('session'), { method: 'DELETE' })}
              onDone={forget}
            />
          </>
        )}
        <button lang={other} onClick={() => setLang(other)}>
          {LANGUAGE_NAMES[other]}
        </button>
      </div>
    </header>
  );
}
