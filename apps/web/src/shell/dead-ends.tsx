import { Component, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useLang } from '../lang/lang';
import { Failure } from '../ui/failure';
import { Empty } from '../ui/notice';
import { Page } from '../ui/page';

export function NotFoundPage(): ReactNode {
  const { t } = useLang();
  return (
    <Page title={t('ページが見つかりません', 'Page not found')}>
      <Empty title={t('このアドレスに該当するものはありません', 'There is nothing at this address')}>
        <Link to="/designs">{t('設計一覧から探す', 'Look in the archive')}</Link>
      </Empty>
    </Page>
  );
}

function Crash({ error }: { error: Error }): ReactNode {
  const { t } = useLang();
  return (
    <Failure error={error} title={t('画面を表示できませんでした', 'This screen could not be shown')}>
      <button onClick={() => window.location.reload()}>{t('再読み込み', 'Reload')}</button>
    </Failure>
  );
}

/** Keeps a fault in one screen from blanking the whole page. */
export class CrashGuard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? <Crash error={this.state.error} /> : this.props.children;
  }
}
