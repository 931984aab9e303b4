import type { Paged } from '@pipeaudit/service/answers';
import { type ReactNode, useRef } from 'react';
import { formatCount } from '../lang/format';
import { useLang } from '../lang/lang';
import { Button } from './button';
import { Empty } from './notice';
import { useFilters } from './use-filters';

interface PagerProps {
  list: Paged<unknown>;
  onPage: (page: number) => void;
}

function Pager({ list: { page, pageSize, total }, onPage }: PagerProps): ReactNode {
  const { t } = useLang();
  const last = Math.ceil(total / pageSize);
  if (last <= 1) return null;
  const step = (to: number, words: string): ReactNode => (
    <Button unavailable={to === page || to < 1 || to > last} onClick={() => onPage(to)}>
      {words}
    </Button>
  );
  return (
    <div className="pager" role="group" aria-label={t('ページ送り', 'Pages')}>
      {step(1, t('最初', 'First'))}
      {step(page - 1, t('前へ', 'Previous'))}
      <span>
        {formatCount(page)} / {formatCount(last)}
      </span>
      {step(page + 1, t('次へ', 'Next'))}
      {step(last, t('最後', 'Last'))}
    </div>
  );
}

interface PagedListProps {
  list: Paged<unknown>;
  empty: ReactNode;
  /** The table of this page's items. */
  children: ReactNode;
}

export function PagedList({ list, empty, children }: PagedListProps): ReactNode {
  const { t } = useLang();
  const { setPage } = useFilters();
  const top = useRef<HTMLParagraphElement>(null);
  if (list.total === 0) return empty;
  if (list.items.length === 0) {
    return (
      <Empty title={t('このページには項目がありません', 'The list ends before this page')}>
        <button onClick={() => setPage(1)}>{t('最初のページへ', 'Go to the first page')}</button>
      </Empty>
    );
  }
  const skipped = (list.page - 1) * list.pageSize;
  const [from, to, total] = [skipped + 1, skipped + list.items.length, list.total].map(formatCount);
  const turnFromBelow = (page: number): void => {
    setPage(page);
    top.current?.focus();
  };
  return (
    <div className="stack close">
      <div className="heading">
        <p className="quiet" role="status" ref={top} tabIndex={-1}>
          {t(`${total} 件中 ${from}〜${to} 件`, `${from}–${to} of ${total}`)}
        </p>
        <Pager list={list} onPage={setPage} />
      </div>
      {children}
      <Pager list={list} onPage={turnFromBelow} />
    </div>
  );
}
