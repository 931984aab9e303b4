import { type Text, text } from '@pipeaudit/design';

/** One thing in a source that a design could be held to, in our own words. */
export interface Clause {
  /** As a pack writes it, such as "table 3.7.3". */
  where: string;
  asks: Text;
  rules: readonly string[];
  /** Why it has no rule, or what its rules leave out. */
  gap?: Text;
}

export interface Source {
  title: Text;
  about: Text;
  /** The built-in packs that apply it. */
  packs: readonly string[];
  clauses: readonly Clause[];
}

/** `rules` are ids, with spaces between them. */
export function checked(where: string, ja: string, en: string, rules: string, gap?: Text): Clause {
  return { where, asks: text(ja, en), rules: rules.split(' '), gap };
}

export function unchecked(where: string, ja: string, en: string, gap: Text): Clause {
  return { where, asks: text(ja, en), rules: [], gap };
}

export const COST = text('工事費や維持費の資料は読み取りません。', 'Costs are not read.');
export const JUDGEMENT = text(
  '判定の基準がなく、技術者の判断によります。',
  "It sets no test, and is the engineer's judgement.",
);
export const ON_SITE = text(
  '施工時の管理事項で、設計書では確認できません。',
  'It is controlled on site, and no workbook shows it.',
);
export const DRAWINGS = text('図面でしか確認できません。', 'Only the drawings show it.');
export const NO_TEXT = text('本文を参照できませんでした。', 'Its text was not available.');
export const BY_WORD = text('設計者の記載をそのまま採用します。', "The designer's word is taken for it.");
export const NO_VALUE = text(
  '数値の規定がないため、目安による助言です。',
  'It gives no value, so a usual one is only advised.',
);
export const BY_PRACTICE = text(
  '本文を参照できず、他の資料や慣行の方法によります。',
  'Its text was not available, so the method is from other sources or usual practice.',
);
