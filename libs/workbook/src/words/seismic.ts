// The words in which firms give the results of a seismic calculation.
import { type QuakeLevel } from '@pipeaudit/design';
import { plain } from './fold';

export type Aspect = 'stress' | 'expansion' | 'jointAngle' | 'strain';

export const SEISMIC = /耐震|地震|応答変位|seismic|earthquake/i;
export const ALLOWANCE = /許容|照査用|限界|allow|limit/i;
export const JUDGEMENT = /判定|照査結果|評価|可否|judge?ment|verdict/i;

const ASPECTS: readonly (readonly [Aspect, RegExp])[] = [
  ['expansion', /伸縮量|伸び量|抜け?出し量|joint (?:expansion|movement|opening)/i],
  ['jointAngle', /屈曲角|継手の?曲げ角|joint angle/i],
  ['strain', /ひずみ|歪|strain/i],
  ['stress', /応力|stress/i],
];

/** The ground's own strain, and the strength of a material, are no results. */
export function aspectIn(words: string): Aspect | undefined {
  if (/地盤の?(?:ひずみ|歪|応力)|ground strain|降伏|yield|proof|係数/i.test(words)) return undefined;
  return ASPECTS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The one level that the words name. */
export function levelIn(typed: string): QuakeLevel | undefined {
  const words = plain(typed);
  const named = [...words.matchAll(/(?:レベル|level|(?<![a-z])Lv?\.?)\s*([12]|II?)(?![\da-z])/gi)];
  const levels = new Set(named.map(([, level]): QuakeLevel => (/2|II/i.test(level) ? '2' : '1')));
  return levels.size === 1 && !/1\s*[・,、/&]\s*2/.test(words) ? [...levels][0] : undefined;
}
