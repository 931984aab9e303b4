import type { Text } from '@pipeaudit/design';
import type { ReactNode } from 'react';
import { ApiError } from '../api/client';
import { useLang } from '../lang/lang';
import { text } from '../lang/text';
import { Notice } from './notice';

const UNREACHABLE = text(
  'サービスに接続できません。しばらくしてからやり直してください。続く場合は、pipeaudit が起動しているか管理者に確認してください。',
  'The service does not answer. Try again shortly. If it goes on, ask your administrator whether pipeaudit is running.',
);
const UNEXPECTED = text(
  'やり直しても解消しない場合は、行った操作と時刻を管理者に連絡してください。',
  'If trying again does not help, pass this message to your administrator.',
);
const ADVICE: Partial<Record<number, Text>> = {
  0: UNREACHABLE,
  400: text('指定した内容を確認して、やり直してください。', 'Check what was entered, and try again.'),
  401: text('アクセストークンを確認して、サインインしてください。', 'Check your access token, and sign in.'),
  403: text(
    'この操作の権限については、管理者に確認してください。',
    'Ask your administrator for the right to do this.',
  ),
  404: text(
    'アドレスを確認するか、一覧から選び直してください。',
    'Check the address, or choose again from a list.',
  ),
  409: text('最新の内容を確認して、やり直してください。', 'Look at how things stand now, and try again.'),
  413: text('ファイルを分けて提出してください。', 'Send fewer or smaller files at a time.'),
  429: text('1 分ほど待ってからやり直してください。', 'Wait a minute, and try again.'),
  502: UNREACHABLE,
  504: UNREACHABLE,
};

interface FailureProps {
  error: Error | null;
  /** What could not be done. */
  title: string;
  children?: ReactNode;
}

/** An error, its cause and what to do about it. */
export function Failure({ error, title, children }: FailureProps): ReactNode {
  const { t, lang } = useLang();
  if (!error) return null;
  const view = error instanceof ApiError ? error.view : undefined;
  // A browser's or a library's own message is in English.
  const cause = view?.text ? t(view.text) : lang === 'en' && error.message;
  return (
    <Notice tone="bad" role="alert" title={title}>
      {cause && <p className="lines">{cause}</p>}
      {view?.problemTexts && (
        <ul>
          {view.problemTexts.map((problem, index) => (
            <li key={index}>{t(problem)}</li>
          ))}
        </ul>
      )}
      <p>{t(ADVICE[view?.statusCode ?? -1] ?? UNEXPECTED)}</p>
      {children}
    </Notice>
  );
}
