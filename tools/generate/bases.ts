import { type Lang, text } from '@pipeaudit/design';
import { type Entry } from '@pipeaudit/audit';

const JAPANESE = { printed: '基準に記載', secondary: '二次資料による', unconfirmed: '原典未確認' };

/** An English page gives a basis as a pack file spells it. */
export function basisOf({ basis }: Entry, lang: Lang): string {
  return text(JAPANESE[basis], basis)[lang];
}
