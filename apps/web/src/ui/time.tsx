import type { ReactNode } from 'react';
import { formatTime } from '../lang/format';
import { useLang } from '../lang/lang';

export function Time({ at }: { at: string | null }): ReactNode {
  const { lang } = useLang();
  return at && <time dateTime={at}>{formatTime(at, lang)}</time>;
}
