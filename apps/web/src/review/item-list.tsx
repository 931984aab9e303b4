import type { ItemView, Paged } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'react-router';
import { api, type Params } from '../api/client';
import { useApi } from '../api/hooks';
import type { Shown } from '../design/shown';
import { useLang } from '../lang/lang';
import { Checkbox } from '../ui/fields';
import { Loaded } from '../ui/loaded';
import { PagedList } from '../ui/paged-list';
import { type Column, Table } from '../ui/table';
import { CommentButton } from './comment-button';
import { DecideButtons } from './decide-buttons';
import { DecisionBadge, ProgressBadge } from './item-badges';
import { ItemDetail } from './item-detail';
import { REVIEW_WORDS } from './labels';

export function ItemLink({
  id,
  number,
  children,
}: {
  id: string;
  number: string;
  children?: ReactNode;
}): ReactNode {
  const { search } = useLocation();
  const tab = number.startsWith('Q') ? 'questions' : 'findings';
  return (
    <Link
      to={{ pathname: `/designs/${id}/${tab}/${number}`, search }}
      aria-label={children ? undefined : `No. ${number}`}
    >
      {children ?? number}
    </Link>
  );
}

function ReviewCell({ item }: { item: ItemView }): ReactNode {
  const { t } = useLang();
  const [reply, comments] = [item.replies.at(-1), item.comments.length];
  return (
    <>
      <div className="row">
        <ProgressBadge item={item} />
        <DecisionBadge item={item} />
        {comments > 0 && <small>{t(`コメント ${comments} 件`, `Comments: ${comments}`)}</small>}
      </div>
      {reply && <small className="excerpt">{t(`回答: ${reply.text}`, `Reply: ${reply.text}`)}</small>}
    </>
  );
}

interface ItemListProps {
  shown: Shown;
  label: string;
  /** The filters and the page. */
  params: Params;
  /** Those between the number and the review. */
  columns: (Column<ItemView> | false)[];
  empty: ReactNode;
}

/** Findings or questions, with the buttons that act on all the ticked ones at once. */
export function ItemList({ shown, label, params, columns, empty }: ItemListProps): ReactNode {
  const { t, lang } = useLang();
  const { id, canDecide, overview } = shown;
  const query = useApi<Paged<ItemView>>(api('submissions', id, 'items'), {
    ...params,
    pageSize: 100,
    lang,
    run: overview.runId,
  });
  const [ticked, setTicked] = useState<string[]>([]);
  const open = canDecide ? (query.data?.items.filter(({ isOpen }) => isOpen) ?? []) : [];
  const chosen = open.filter(({ key }) => ticked.includes(key));
  const tick = ({ key, number, isOpen }: ItemView): ReactNode =>
    isOpen && (
      <label className="checkbox">
        <input
          type="checkbox"
          aria-label={t(`No. ${number} を選択`, `Select No. ${number}`)}
          checked={ticked.includes(key)}
          onChange={({ target }) =>
            setTicked(target.checked ? [...ticked, key] : ticked.filter((one) => one !== key))
          }
        />
      </label>
    );
  return (
    <Loaded query={query}>
      {(list) => (
        <PagedList list={list} empty={empty}>
          {open.length > 0 && (
            <div className="row bulk" role="group" aria-label={t('まとめて判断', 'Decide on several')}>
              <Checkbox
                checked={chosen.length === open.length}
                onChange={(isOn) => setTicked(isOn ? open.map(({ key }) => key) : [])}
              >
                {t('このページをすべて選択', 'Select all on this page')}
              </Checkbox>
              {chosen.length > 0 && (
                <>
                  <b>{t(`選択した ${chosen.length} 件を`, `${chosen.length} selected:`)}</b>
                  <DecideButtons items={chosen} shown={shown} onDone={() => setTicked([])} />
                  <CommentButton id={id} items={chosen} />
                </>
              )}
            </div>
          )}
          <Table
            label={label}
            items={list.items}
            keyOf={({ key }) => key}
            columns={[
              open.length > 0 && { header: t('選択', 'Select'), kind: 'tight', cell: tick },
              {
                header: t(REVIEW_WORDS.number),
                kind: 'number',
                cell: ({ number }) => number && <ItemLink id={id} number={number} />,
              },
              ...columns,
              { header: t('審査', 'Review'), cell: (item) => <ReviewCell item={item} /> },
            ]}
            detail={(item) => <ItemDetail item={item} shown={shown} />}
          />
        </PagedList>
      )}
    </Loaded>
  );
}
