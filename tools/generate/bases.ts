import { type Lang, text } from '@pipeaudit/design';
import { type Entry } from '@pipeaudit/audit';
import { BASIS_LABELS } from '@pipeaudit/audit/labels';

/** An English page gives a basis as a pack file spells it. */
export function basisOf({ basis }: Entry, lang: Lang): string {
  return text(BASIS_LABELS[basis].ja, basis)[lang];
}
