// Mistakes that arise when a message is put together from pieces.
import { type Result } from '@pipeaudit/audit';
import { type Lang } from '@pipeaudit/design';

type Faults = Record<string, RegExp>;

const IN_ANY_TEXT: Record<Lang, Faults> = {
  en: {
    'a preposition or an article before a comma': /\b(?:of|for|at|to|by|with|from|than|an?|[Tt]he),/,
    'an article or a conjunction before a full stop': / (?:an?|the|than|and|or|of)\.(?: |$)/,
    'a doubled word': /\b([a-z]{2,}) \1\b|The the\b/,
    'a doubled space': /\S {2,}\S/,
    'a space before punctuation': / [,.;:)](?: |$)/,
    'doubled punctuation': /[,;:]\s?[,.;:](?!\d)|(?<!\.)\.\.(?!\.)|(?<![A-Z])\(\)/,
    'no space after a sentence': /[a-z]{2}\.[A-Z][a-z]/,
    'Japanese punctuation': /[、。「」]/,
    'a word that is not plain': /(?<![.-])\b(?:figures?|mend(?:s|ed)?|at hand|for want of)\b/,
  },
  ja: {
    'doubled punctuation': /[、。]{2}|（）|「」/,
    'a space after punctuation': /[、。] /,
    'a doubled particle': /をを|がが|のの|はは|にに/,
  },
};

const IN_SENTENCES: Record<Lang, Faults> = {
  // A sentence may start with an id, such as `input.cell`, or with a symbol, such as e′.
  en: { 'no capital': /(?:^|[a-z]{2}\. )[a-z]{2,} /, 'no full stop': /[^.?]$/ },
  ja: { 'no full stop': /[^。]$/ },
};

/** What is quoted comes from the workbook, in any language and any style. */
function withoutQuotes(words: string, lang: Lang): string {
  return lang === 'en' ? words.replace(/"[^"]*"/g, '"X"') : words.replace(/「[^「」]+」/g, '「X」');
}

function faultsOf(words: string, lang: Lang, faults: Faults): string[] {
  const own = withoutQuotes(words, lang);
  return Object.entries(faults).flatMap(([fault, pattern]) =>
    pattern.test(own) ? `${fault}: ${words}` : [],
  );
}

/** For a title, a note or a line of working. */
export function phraseFaults(words: string, lang: Lang): string[] {
  return faultsOf(words, lang, IN_ANY_TEXT[lang]);
}

export function sentenceFaults(words: string, lang: Lang): string[] {
  return [...phraseFaults(words, lang), ...faultsOf(words, lang, IN_SENTENCES[lang])];
}

/** The faults in all that a result says to its reader. */
export function wordingFaultsIn(result: Result): string[] {
  const { findings, questions = [], assumptions, unconfirmed, calculations, rules, lang } = result;
  const sentences = new Set([
    ...findings.flatMap(({ message, remedy }) => [message, remedy]),
    ...questions.map(({ text }) => text),
    ...assumptions.map(({ statement }) => statement),
  ]);
  const phrases = new Set([
    ...findings.flatMap(({ working }) => working.split('\n').map((line) => line.replace(/ {2,}/g, ' '))),
    ...unconfirmed.map(({ title }) => title),
    ...calculations.flatMap(({ title, notes }) => [title, ...notes]),
    ...Object.values(rules),
  ]);
  return [
    ...[...sentences].flatMap((words) => sentenceFaults(words, lang)),
    ...[...phrases].flatMap((words) => phraseFaults(words, lang)),
  ];
}
