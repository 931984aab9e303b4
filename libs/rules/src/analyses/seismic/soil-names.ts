import { type Deposit } from '@pipeaudit/design';

export type SoilKind = 'gravel' | 'sand' | 'clay' | 'rock';

const KINDS: readonly (readonly [SoilKind, string])[] = [
  ['rock', '岩(?!屑|砕|ず|ズ)|土丹|基盤|rock|(?:sand|mud|silt|lime)stone|shale|tuff|granite'],
  ['gravel', '礫|れき|レキ|玉石|gravel|cobble'],
  ['sand', '砂|しらす|シラス|まさ|マサ|sand'],
  ['clay', '粘|シルト|泥炭|ピート|腐植|有機質|ローム|clay|silt|peat|loam|cohesive|organic'],
];
const WORDS = new RegExp(KINDS.map(([, words]) => `(${words})`).join('|'), 'g');

function lastNoun(name: string): RegExpExecArray | undefined {
  const plain = name.normalize('NFKC').toLowerCase();
  return [...plain.replace(/ with .*/, '').matchAll(WORDS)].at(-1);
}

/** A soil is named by its last noun: シルト質砂 and silty sand are sand. Undefined for a name such as 盛土. */
export function soilKindOf(name: string): SoilKind | undefined {
  const last = lastNoun(name);
  return last && KINDS[last.slice(1).findIndex(Boolean)][0];
}

/** A silt counts as a clay for its stiffness, but may be too little plastic to be safe from liquefaction. */
export function isSilt(name: string): boolean {
  return /シルト|silt/.test(lastNoun(name)?.[0] ?? '');
}

export function depositIn(name: string): Deposit | undefined {
  if (/洪積|diluvial|pleistocene/i.test(name)) return 'diluvial';
  return /沖積|alluvial|holocene/i.test(name) ? 'alluvial' : undefined;
}
