import type { Question } from '@pipeaudit/audit';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { withParams } from '../api/client';
import { useLang } from '../lang/lang';
import { conditionFor, useMeanings } from './meanings';

/** Leads from a question to the place where the reviewer can answer it, if the reviewer can. */
export function AnswerLink({
  id,
  question: { kind, missing },
}: {
  id: string;
  question: Question;
}): ReactNode {
  const { t } = useLang();
  const { data: meanings } = useMeanings();
  const path = `/designs/${id}/reading`;
  const cell = missing.find(({ unread }) => unread)?.unread?.cell;
  if (cell)
    return (
      <Link to={withParams(path, { cell })}>{t('この列の内容を指定する', 'Say what this column is')}</Link>
    );
  if (kind === 'discipline')
    return <Link to={path}>{t('未読取のシートがないか確認する', 'Look for a sheet that was not read')}</Link>;
  const supply = meanings && missing.flatMap((input) => conditionFor(input, meanings) ?? [])[0]?.id;
  return (
    supply && (
      <Link to={withParams(path, { supply })}>{t('審査者が値を入力する', 'Supply the value yourself')}</Link>
    )
  );
}
