import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Failure } from './failure';

export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="waiting" role="status">
      {children}
    </p>
  );
}

interface LoadedProps<Answer> {
  query: UseQueryResult<Answer>;
  children: (answer: Answer) => ReactNode;
}

/** Shows an answer, or the wait for it, or why there is none. A failed refresh keeps what was there. */
export function Loaded<Answer>({ query, children }: LoadedProps<Answer>): ReactNode {
  const { t } = useLang();
  const { data, error, isPending, isPlaceholderData, refetch } = query;
  if (isPending) return <Waiting>{t('読み込んでいます…', 'Loading…')}</Waiting>;
  const title =
    data === undefined
      ? t('読み込めませんでした', 'This could not be loaded')
      : t(
          '表示を更新できませんでした。以下は最後に取得した内容です',
          'This could not be refreshed, and may be out of date',
        );
  return (
    <>
      <Failure error={error} title={title}>
        <button onClick={() => void refetch()}>{t('もう一度読み込む', 'Try again')}</button>
      </Failure>
      {data !== undefined && (
        <div className="stack" aria-busy={isPlaceholderData}>
          {children(data)}
        </div>
      )}
    </>
  );
}
