import type { ItemInListView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import type { Shown } from '../design/shown';
import { formatLimit, formatValue } from '../lang/format';
import { useLang } from '../lang/lang';
import { Loaded } from '../ui/loaded';
import { StatusBadge } from './item-badges';
import { ItemDetail, subjectsOf } from './item-detail';
import { ItemLink } from './item-list';

/** One finding or question at an address of its own. */
export function ItemPage({ shown, tab, number }: { shown: Shown; tab: string; number: string }): ReactNode {
  const { t, lang } = useLang();
  const { search } = useLocation();
  const { id, overview } = shown;
  const query = useApi<ItemInListView>(api('submissions', id, 'items', number), {
    lang,
    run: overview.runId,
  });
  const { before, after } = query.data ?? {};
  return (
    <>
      <nav className="heading" aria-label={t('前後の指摘', 'Other findings')}>
        <Link className="parent" to={{ pathname: `/designs/${id}/${tab}`, search }}>
          {t('一覧に戻る', 'Back to the list')}
        </Link>
        {before && (
          <ItemLink id={id} number={before}>
            {t(`前へ（No. ${before}）`, `Previous (No. ${before})`)}
          </ItemLink>
        )}
        {after && (
          <ItemLink id={id} number={after}>
            {t(`次へ（No. ${after}）`, `Next (No. ${after})`)}
          </ItemLink>
        )}
      </nav>
      <Loaded query={query}>
        {(item) => (
          <>
            <h2>{`No. ${item.number} ${item.title}`}</h2>
            <div className="row">
              <StatusBadge item={item} />
              <span>{subjectsOf(item, lang)}</span>
              {item.finding && <b>{formatValue(item.finding)}</b>}
              {item.finding?.limit !== undefined &&
                t(`（基準値 ${formatLimit(item.finding)}）`, `(limit ${formatLimit(item.finding)})`)}
              {!item.isOpen &&
                !item.progress &&
                t('この照査結果では指摘されていません。', 'It is not open in this result.')}
            </div>
            <ItemDetail key={item.key} item={item} shown={shown} />
          </>
        )}
      </Loaded>
    </>
  );
}
