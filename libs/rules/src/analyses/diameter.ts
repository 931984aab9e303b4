import { type Context, exceeds, parameter } from '@pipeaudit/audit/kit';
import { type Pipe, text, toSi } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from './catalogue';
import { boreOf } from './dimensions';
import { attemptOrDoubt } from './unreadable';

export const DIAMETER_MEANING = parameter(
  'diameter.meaning',
  text(
    '摩擦損失の式の D（管口径または管内径）',
    'What D is in the friction formula: the bore, or the inner diameter',
  ),
  '',
  z.enum(['bore', 'inner']),
);
const NOMINAL_IS_INNER = parameter(
  'diameter.nominal-is-inner',
  text('呼び径を内径とみなす管種', 'Materials whose nominal size is their inner diameter'),
  '',
  z.array(z.enum(MATERIAL_IDS)),
);

/** How far above the real inner diameter the designer's may be. It absorbs rounding and tolerances. */
export const DIAMETER_ALLOWANCE = 1.01;

export const UNKNOWN_DIMENSIONS = text(
  '外径・管厚が不明な管は、設計者の内径をそのまま用いました。',
  "Where a pipe's dimensions are unknown, the designer's inner diameter stands.",
);
const NOMINAL = text(
  '内径が未記入の管は、呼び径を計算に用いました。',
  'Where the inner diameter is blank, the nominal size is used.',
);

export function nominalDiameter(c: Context, pipe: Pipe): number {
  const size = c.given(pipe, 'size');
  if (size === undefined) throw c.missing(pipe, 'innerDiameter', 'size');
  c.assume(NOMINAL, pipe, 'innerDiameter');
  return toSi(size, 'mm');
}

/** The real inner diameter in m: the designer's where it is believable, else the catalogue's. */
export function innerDiameterOf(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'innerDiameter');
  const real = attemptOrDoubt(c, () => boreOf(c, pipe).inner);
  if (real !== undefined)
    return stated === undefined || exceeds(stated, real * DIAMETER_ALLOWANCE) ? real : stated;
  if (stated !== undefined) {
    c.assume(UNKNOWN_DIMENSIONS, pipe, 'innerDiameter');
    return stated;
  }
  const material = c.given(pipe, 'material');
  if (material && c.find(NOMINAL_IS_INNER)?.includes(material)) return nominalDiameter(c, pipe);
  throw c.missing(pipe, 'innerDiameter');
}

/** D of the friction formula, as the standard means it. */
export function allowedDiameter(c: Context, pipe: Pipe): number {
  if (c.read(DIAMETER_MEANING) === 'inner') return innerDiameterOf(c, pipe);
  return c.given(pipe, 'innerDiameter') ?? nominalDiameter(c, pipe);
}

/** D as the designer took it. `blank` says what they are thought to have used where they state none. */
export function submittedDiameter(c: Context, pipe: Pipe, blank: 'catalogue' | 'nominal'): number {
  const stated = c.given(pipe, 'innerDiameter');
  if (stated !== undefined) return stated;
  const real = blank === 'catalogue' ? attemptOrDoubt(c, () => boreOf(c, pipe).inner) : undefined;
  return real ?? nominalDiameter(c, pipe);
}
