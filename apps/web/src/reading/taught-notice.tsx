import { taughtInBrief } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { Shown } from '../design/shown';
import { useLang } from '../lang/lang';
import { Notice } from '../ui/notice';

/** Says that a result rests on what a reviewer told the reader. */
export function TaughtNotice({ id, overview: { taught = [] } }: Pick<Shown, 'id' | 'overview'>): ReactNode {
  const { t, lang } = useLang();
  const { search } = useLocation();
  if (taught.length === 0) return null;
  return (
    <Notice
      tone="revision"
      title={t(
        'この結果は、審査者の指定や入力に基づいています',
        'This result rests on what a reviewer told the reader',
      )}
    >
      <ul>
        {taughtInBrief(taught, lang).map((statement, index) => (
          <li key={index}>{statement}</li>
        ))}
      </ul>
      <Link to={{ pathname: `/designs/${id}/reading`, search }}>
        {t('読み取りを確認する', 'See the reading')}
      </Link>
    </Notice>
  );
}
