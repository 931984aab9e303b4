// What readers know things by. An id stands in only where there is no title.
import { type AmendmentSummary, type PackSummary } from '@pipeaudit/audit';
import { type Lang, text } from '@pipeaudit/design';
import { PackLibrary, RULES } from '@pipeaudit/rules';

export function ruleTitle(id: string, lang: Lang): string {
  return RULES.find((rule) => rule.id === id)?.title[lang] ?? id;
}

/** `packs` are those that are not built in. */
export function packTitle(id: string, packs: readonly PackSummary[], lang: Lang): string {
  const given = packs.find((pack) => pack.id === id)?.title;
  return given ?? (PackLibrary.builtIn().has(id) ? PackLibrary.builtIn().get(id).title[lang] : id);
}

const LONGEST_NAME = 60;

/** An amendment with no title is known by its clause and by what it now says. */
export function amendmentName({
  title,
  clause,
  after,
}: Pick<AmendmentSummary, 'title' | 'clause' | 'after'>): string {
  return title ?? `${clause}: ${after.length > LONGEST_NAME ? `${after.slice(0, LONGEST_NAME)}…` : after}`;
}

export function amendmentNames(ids: readonly string[], known: readonly AmendmentSummary[]): string[] {
  return ids.map((id) => {
    const amendment = known.find((one) => one.id === id);
    return amendment ? amendmentName(amendment) : id;
  });
}

/** What moves a finding when the two standards are not editions of one guideline. */
export const OTHER_STANDARD = text('適用基準の変更', 'A change of standard');
