import { tidy } from '@pipeaudit/design';
import { plain } from '../words/fold';
import { elevationIn, waterTableIn } from './water-table';

/** In cm: the penetration for which blows are counted. */
const DRIVE = 30;

/** 50/12 is 50 blows that went 12 cm, and 自沈 is none. A short drive is not scaled up, which is on the safe side. */
function blowsIn(words: string): number | undefined {
  if (/^(?:ロッド|ハンマー?|モンケン)?自沈$/.test(words)) return 0;
  const [, blows, drive] = /^[>≧≥]?(\d{1,3})(?:\/(\d{1,3})|以上|[<+])?$/.exec(words) ?? [];
  return blows ? Number(blows) * Math.min(1, DRIVE / Number(drive ?? DRIVE)) : undefined;
}

/** GL-1.5, or a range: a layer ends at the end of its range, and a test stands in the middle of its own. */
function depthIn(words: string, key: string): number | undefined {
  const [, from, to] = /^(\d+(?:\.\d+)?)m?[~〜](\d+(?:\.\d+)?)m?$/.exec(words) ?? [];
  if (to) return key === 'bottom' ? Number(to) : tidy((Number(from) + Number(to)) / 2);
  const below = /^G\.?L\.?-(\d+(?:\.\d+)?)m?$/i.exec(words)?.[1];
  return below === undefined ? undefined : Number(below);
}

/** What a soil report writes in place of a number. With no value, the cell counts as blank. */
export function parseSoilTest(
  key: string,
  typed: string,
): { value?: number; implies?: Record<string, string | number> } | undefined {
  const water = ['waterDepth', 'waterLevel', 'groundwaterDepth'].includes(key)
    ? waterTableIn(typed)
    : undefined;
  // In a log the words decide which column they fill, whatever their header says.
  if (water && key !== 'groundwaterDepth') return { implies: { [water[0]]: water[1] } };
  if (water?.[0] === 'waterDepth') return { value: water[1] };
  if (key === 'topLevel' && elevationIn(typed) !== undefined) return { value: elevationIn(typed) };
  const words = (): string => plain(typed).replace(/\s/g, '');
  if (key === 'plasticity') return /^N\.?P\.?$/i.test(words()) ? { value: 0 } : undefined;
  // 対象外 or 2.0以上: a layer with no FL to audit.
  if (key === 'resistanceFactor' || key === 'potential')
    return /^\D*$|^[>≧≥]|以上$|<$/.test(words()) ? {} : undefined;
  const isDepth = key === 'bottom' || key === 'testDepth';
  const value = key === 'nValue' ? blowsIn(words()) : isDepth ? depthIn(words(), key) : undefined;
  return value === undefined ? undefined : { value };
}
