// A water table is written as a depth, as an elevation, or as not found.
import { plain } from '../words/fold';

/** The column of a boring log that the words fill, and its value. */
export type WaterTable = ['waterDepth' | 'waterLevel', number] | ['waterFound', 'no'];

const NUMBER = String.raw`(\d+(?:\.\d+)?)m?`;
const FROM_GROUND = new RegExp(
  `^G\\.?L\\.?=?([-ー▲+±])${NUMBER}(?:[~〜](?:G\\.?L\\.?)?-?${NUMBER})?(?:付近)?$`,
  'i',
);
const ELEVATION = new RegExp(`^(?:E\\.?L|[TAO]\\.?P|標高)\\.?[=:]?([-▲+±]?)${NUMBER}$`, 'i');
const DRY =
  /^(?:(?:孔内|地下)?水位?は?)?(?:なし|無し?|(?:確認され|認められ)(?:ず|ない))$|^(?:dry|none|nowater|not(?:found|encountered))$/i;

/** Without spaces, or a date in brackets. */
const bare = (typed: string): string => plain(typed.slice(0, 100)).replace(/\s|(?<=.)\([^()]*\)$/g, '');

export function elevationIn(typed: string): number | undefined {
  const [, sign, size] = ELEVATION.exec(bare(typed)) ?? [];
  return size ? Number(size) * (/[-▲]/.test(sign) ? -1 : 1) : undefined;
}

/** Whether a header or a label says that its numbers are elevations. */
export const namesElevation = (typed: string): boolean =>
  /標高|elevation|(?<![a-z])(?:E\.?L|[TAO]\.?P)(?![a-ln-z])/i.test(plain(typed));

/** Undefined for a plain number. Of a range the higher water counts, and water above the ground is at its surface. */
export function waterTableIn(typed: string): WaterTable | undefined {
  const [words, level] = [bare(typed), elevationIn(typed)];
  if (level !== undefined) return ['waterLevel', level];
  if (DRY.test(words)) return ['waterFound', 'no'];
  const [, sign, from, to = from] = FROM_GROUND.exec(words) ?? [];
  return from ? ['waterDepth', /[+±]/.test(sign) ? 0 : Math.min(Number(from), Number(to))] : undefined;
}
