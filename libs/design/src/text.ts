export const LANGS = ['ja', 'en'] as const;
export type Lang = (typeof LANGS)[number];

/** Words in both of the product's languages. */
export type Text = Readonly<Record<Lang, string>>;

export function text(ja: string, en: string): Text {
  return { ja, en };
}

/** A plain string stands for words that are the same in both languages, such as a formula. */
export function inLang(words: Text | string, lang: Lang): string {
  return typeof words === 'string' ? words : words[lang];
}

export function joinTexts(parts: readonly (Text | string)[], separator: Text | string): Text {
  const join = (lang: Lang): string => parts.map((part) => inLang(part, lang)).join(inLang(separator, lang));
  return text(join('ja'), join('en'));
}
