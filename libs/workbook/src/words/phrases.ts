import { terms } from './data';
import { fold } from './fold';

const LONGEST = 200;

const PHRASES = Object.entries(terms.phrases).map(([key, choices]) => ({
  key,
  choices: Object.entries(choices).map(([choice, pattern]) => [choice, new RegExp(pattern)] as const),
}));

/** Words that turn a phrase round, or set several side by side. */
const UNSURE = /以外|除[くき]|ではな|しない|比較|場合|または|又は|\bnot\b|except/;

/** The choices that everyday words name, by column: 町道（舗装） is a paved public road. One named twice is left out. */
export function choicesIn(typed: string): Record<string, string> {
  const folded = typed.length > LONGEST ? '' : fold(typed);
  const said: Record<string, string> = {};
  if (UNSURE.test(folded)) return said;
  for (const { key, choices } of PHRASES) {
    const named = choices.filter(([, pattern]) => pattern.test(folded));
    if (named.length === 1) said[key] = named[0][0];
  }
  return said;
}
