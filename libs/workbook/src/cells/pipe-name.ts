import { canonicalClass, JOINTS, LININGS, MATERIALS } from '@pipeaudit/design';
import { synonyms } from '../words/data';
import { fold, plain } from '../words/fold';

type Facts = Partial<Record<'material' | 'pipeClass' | 'lining' | 'joint', string>>;
export type PipeName = Facts & { size?: number };

const WORDS = new Map<string, Facts>(synonyms.pipeNames.other.map((word) => [fold(word), {}]));
for (const [key, choices] of [
  ['material', MATERIALS],
  ['lining', LININGS],
] as const) {
  for (const [choice, { ja, en }] of Object.entries(choices)) {
    for (const word of [ja, en, ...(synonyms.choices[key]?.[choice] ?? [])])
      WORDS.set(fold(word), { [key]: choice });
  }
}
for (const [joint, { ja }] of Object.entries(JOINTS)) {
  if (!ja.includes('形')) continue;
  // Only ductile iron has these joints.
  for (const word of [ja, ja.replace('形', '型')]) WORDS.set(fold(word), { joint, material: 'ductile-iron' });
  WORDS.set(fold(ja.replace('形', '')), { joint });
}
for (const [material, classes] of Object.entries(synonyms.pipeNames.classes)) {
  for (const word of classes) {
    WORDS.set(fold(word), { pipeClass: canonicalClass(word), ...(material === 'any' ? {} : { material }) });
  }
}

/** Splits a text into known words, the longest first. */
function wordsIn(folded: string, deadEnds = new Set<string>()): Facts[] | undefined {
  if (folded === '') return [];
  if (deadEnds.has(folded)) return undefined;
  for (let length = folded.length; length > 0; length--) {
    const facts = WORDS.get(folded.slice(0, length));
    const rest = facts && wordsIn(folded.slice(length), deadEnds);
    if (rest) return [facts, ...rest];
  }
  deadEnds.add(folded);
  return undefined;
}

/** Reads a trade name such as 塩ビ管 VP or DCIP K形 3種 φ300, only if every word is known and they agree. */
export function parsePipeName(typed: string): PipeName | undefined {
  if (typed.length > 100) return undefined;
  const name: PipeName = {};
  const rest = plain(typed)
    .replace(/(?:JIS|JWWA|JDPA|JSWAS)\s*[A-Z][\s-]*\d+(?:-\d+)?/gi, ' ')
    .replace(/(?:φ|DN)\s*(\d+)(?:\s*mm)?(?![\d.種])|\b(\d+)A\b/i, (_, after?: string, before?: string) => {
      name.size = Number(after ?? before);
      return ' ';
    })
    .replace(/[[\]/]/g, ' ');
  const words = wordsIn(fold(rest));
  if (!words) return undefined;
  for (const facts of words) {
    for (const [key, value] of Object.entries(facts) as [keyof Facts, string][]) {
      if ((name[key] ??= value) !== value) return undefined;
    }
  }
  return name;
}
