import { listOf } from '@pipeaudit/audit/labels';
import type { RepliesView } from '@pipeaudit/service/answers';
import { type ReactNode, useSyncExternalStore } from 'react';
import { Link, useLocation } from 'react-router';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';

// An upload leads to another screen, so what became of its replies is kept outside any one of them.
let received: readonly RepliesView[] = [];
const watchers = new Set<() => void>();

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

function show(views: readonly RepliesView[]): void {
  received = views;
  for (const watcher of watchers) watcher();
}

export function announceReplies(views: readonly RepliesView[]): void {
  const names = new Set(views.map(({ fileName }) => fileName));
  show([...received.filter(({ fileName }) => !names.has(fileName)), ...views]);
}

function Outcome({ view }: { view: RepliesView }): ReactNode {
  const { t, lang } = useLang();
  const { pathname } = useLocation();
  const { fileName, design, attached, repeated, unmatched, refusal } = view;
  const path = design && `/designs/${design.submissionId}`;
  const title = refusal
    ? t(`${fileName} の回答は取り込めませんでした`, `The replies in ${fileName} could not be taken in`)
    : attached.length > 0
      ? t(
          `${fileName} から回答 ${attached.length} 件を取り込みました`,
          `Replies taken in from ${fileName}: ${attached.length}`,
        )
      : t(`${fileName} に新しい回答はありません`, `${fileName} holds no new reply`);
  return (
    <Notice
      tone={attached.length > 0 && unmatched.length === 0 ? 'good' : 'warning'}
      role="status"
      title={title}
    >
      {refusal && <p>{t(refusal)}</p>}
      {attached.length > 0 && <p>{`No. ${listOf(attached, lang)}`}</p>}
      {repeated > 0 && <p>{t(`${repeated} 件は取り込み済みです。`, `Taken in already: ${repeated}.`)}</p>}
      {unmatched.length > 0 && (
        <>
          <p>
            {t(
              '次の記入は、どの指摘のものか分からないため、指摘には付けていません。内容は「履歴」に残ります。',
              'These rows were not attached, since their findings are not known. The history keeps them.',
            )}
          </p>
          <ul>
            {unmatched.map(({ number, text }, at) => (
              <li key={at} className="lines">
                {number ? `No. ${number}: ${text}` : text}
              </li>
            ))}
          </ul>
        </>
      )}
      <div className="row">
        {path && !pathname.startsWith(path) && (
          <Link to={path}>
            {t(`${design.fileName} の審査を開く`, `Open the review of ${design.fileName}`)}
          </Link>
        )}
        <Button onClick={() => show(received.filter((one) => one !== view))}>
          {t('確認しました', 'Dismiss')}
        </Button>
      </div>
    </Notice>
  );
}

/** What became of each returned letter or report, until the reviewer dismisses it. */
export function ReceivedReplies(): ReactNode {
  return useSyncExternalStore(watch, () => received).map((view) => (
    <Outcome key={view.fileName} view={view} />
  ));
}
