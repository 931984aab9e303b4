import { plain } from '../words/fold';

/** In cm: the penetration for which blows are counted. */
const DRIVE = 30;

/**
 * What a soil report writes in place of a number: 50/12 for 50 blows that went 12 cm, 自沈 for none, and NP for a
 * soil that is not plastic. A short drive is not scaled up, which is on the safe side.
 */
export function parseSoilTest(key: string, typed: string): number | undefined {
  if (key === 'plasticity') return /^N\.?P\.?$/i.test(plain(typed)) ? 0 : undefined;
  if (key !== 'nValue') return undefined;
  const words = plain(typed).replace(/\s/g, '');
  if (/^(?:ロッド|ハンマー?|モンケン)?自沈$/.test(words)) return 0;
  const [, blows, drive] = /^[>≧≥]?(\d{1,3})(?:\/(\d{1,3})|以上|[<+])?$/.exec(words) ?? [];
  return blows ? Number(blows) * Math.min(1, DRIVE / Number(drive ?? DRIVE)) : undefined;
}
