// Specifications give a bound in place of a value: 90%以上, qu ≧ 200.
import { plain } from '../words/fold';

/** Inputs whose least value is the one to check. */
const SAFE_AT_LEAST = new Set([
  'backfillCompaction',
  'backfillMeanGrain',
  'backfillFineGrain',
  'unconfinedStrength',
  'allowableBearing',
  'allowableExpansion',
  'jointDeflection',
  'proofStress',
  'allowableStrain1',
  'allowableStrain2',
]);
const AT_LEAST =
  /^(?:[A-Za-z]\w{0,3}\s*)?(?:[≧≥]|>=?)|^(?:at least|min\.?|最低)|(?:以上(?:とする)?|or more)$/i;
const AT_MOST = /^(?:[A-Za-z]\w{0,3}\s*)?(?:[≦≤]|<=?)|^(?:at most|max\.?)|(?:以下(?:とする)?|未満|or less)$/i;

/** The number of a lower bound, where that is the safe side of the input. Any other text is left as it is. */
export function withoutSafeBound(key: string, typed: string): string {
  return SAFE_AT_LEAST.has(key) && AT_LEAST.test(plain(typed))
    ? plain(typed).replace(AT_LEAST, '').trim()
    : typed;
}

export function isBound(typed: string): boolean {
  const words = plain(typed);
  return /\d/.test(words) && (AT_LEAST.test(words) || AT_MOST.test(words));
}
