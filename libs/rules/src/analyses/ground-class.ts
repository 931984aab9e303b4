// The soil data govern over the class of ground that the designer declares.
import { type Context, exceeds, num, numberParameter, parameterSet } from '@pipeaudit/audit/kit';
import { fromSi, type GroundClass, type Pipe, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';

export const SOFT_N = parameterSet(
  'foundation.soft-n-value',
  ['clay', 'sand'],
  text('軟弱地盤の目安となる N 値の範囲', 'The range of N values at which ground turns soft'),
  '',
  z.strictObject({ from: z.number().nonnegative(), to: z.number().nonnegative() }),
);
export const SOFT_WATER = numberParameter(
  'foundation.soft-water-content',
  text('軟弱地盤の目安となる自然含水比', 'The water content from which clay is soft'),
  '%',
);

/** A soil test that points to soft ground. */
export interface Softness {
  /** False inside the range of N where the guideline leaves the class to judgement. */
  isSure: boolean;
  key: 'nValue' | 'waterContent';
  sign: Text;
}

/** Any soil but sand takes the values for clay, which are the lower. */
export function softnessOf(c: Context, pipe: Pipe): Softness | undefined {
  const { nValue, waterContent } = c.readable(pipe, 'nValue', 'waterContent');
  if (nValue === undefined && waterContent === undefined) return undefined;
  const { soil } = c.readable(pipe, 'soil');
  const range = c.find(SOFT_N(soil === 'sand' ? 'sand' : 'clay'));
  if (!range || (nValue !== undefined && exceeds(nValue, range.to))) return undefined;
  const byN = (isSure: boolean): Softness => {
    const sign = `N = ${c.given(pipe, 'nValue')} ≤ ${isSure ? range.from : range.to}`;
    return { isSure, key: 'nValue', sign: text(sign, sign) };
  };
  if (nValue !== undefined && !exceeds(nValue, range.from)) return byN(true);
  const [water, limit] = [fromSi(c.given(pipe, 'waterContent') ?? 0, '%'), c.find(SOFT_WATER) ?? Infinity];
  if (exceeds(limit, water) || limit === Infinity) return nValue === undefined ? undefined : byN(false);
  const sign = text(`自然含水比 ${num(water)}% ≥ ${limit}%`, `Water content ${num(water)}% ≥ ${limit}%`);
  return { isSure: true, key: 'waterContent', sign };
}

/** The declared class, or soft where the soil data leave no doubt of it. */
export function groundClassOf(c: Context, pipe: Pipe): GroundClass {
  if (c.given(pipe, 'groundClass') === 'soft' || softnessOf(c, pipe)?.isSure) return 'soft';
  return c.need(pipe, 'groundClass').groundClass;
}

/** Whether the pipe may count on the strength of rock: it is declared, and no soil test speaks against it. */
export function isFirmRock(c: Context, pipe: Pipe): boolean {
  return c.given(pipe, 'groundClass') === 'rock' && !softnessOf(c, pipe);
}

/** A line of working, where the soil data have overruled the declared class. */
export function overruledClass(c: Context, pipe: Pipe): Text | undefined {
  const softness = pipe.groundClass === 'soft' ? undefined : softnessOf(c, pipe);
  if (!softness?.isSure) return undefined;
  const { ja, en } = softness.sign;
  return text(`${ja} のため、軟弱地盤として照査`, `${en}, so the ground is checked as soft`);
}
