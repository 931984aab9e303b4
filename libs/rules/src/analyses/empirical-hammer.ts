import {
  type Context,
  numberParameter,
  isBlank,
  mpa,
  num,
  parameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { MATERIALS, type Pipe, type Text, text, toSi } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from './catalogue';
import { isPumpedPipe } from './pumped';
import { WATER_WEIGHT } from './water';

const METHOD = parameter(
  'hammer.method',
  text('水撃圧の経験則の種類', 'What the empirical water hammer depends on'),
  '',
  z.enum(['system', 'material', 'uniform']),
);

/** With a floor: P below it, and from there on the larger of share·P and the floor. Without: share·P. */
const BY_SYSTEM = parameterSet(
  'hammer.by-system',
  ['open', 'semi-closed', 'closed', 'pressure-tank', 'distribution-tank', 'direct'],
  text('方式別の水撃圧の経験則', 'Empirical water hammer by system'),
  'MPa',
  z.strictObject({
    base: z.enum(['static', 'running']),
    share: z.number().positive(),
    floor: z.number().positive().optional(),
  }),
);

const BY_MATERIAL = parameterSet(
  'hammer.by-material',
  MATERIAL_IDS,
  text('自然流下系の水撃圧の目安', 'Empirical water hammer of a gravity line'),
  'MPa',
  z.number().nonnegative(),
);

export const HAMMER_HEAD = numberParameter(
  'hammer.head',
  text('見込む水撃水頭', 'Water hammer allowed for'),
  'm',
);

/** A rule of thumb (経験則). Pressures are in Pa. */
export interface EmpiricalRule {
  base: 'static' | 'running';
  /** Absent where the standard has no number, and the hammer must be calculated. */
  hammer?(base: number): number;
  working?(base: number): Text;
}

function fixedRule(hammer: number, reason: Text): EmpiricalRule {
  return {
    base: 'static',
    hammer: () => hammer,
    working: () =>
      text(
        `経験則の水撃圧 = ${num(mpa(hammer))} MPa（${reason.ja}）`,
        `Empirical hammer = ${num(mpa(hammer))} MPa (${reason.en})`,
      ),
  };
}

/** Which row of the empirical table a pipe falls under. */
export function systemOf(c: Context, pipe: Pipe): string {
  const { conditions } = c.design;
  if (c.design.pumps.length === 0 && isBlank(conditions, 'supply'))
    c.need(conditions, 'supply', 'pipelineType');
  if (isPumpedPipe(c, pipe)) return c.need(conditions, 'pumpSystem').pumpSystem;
  return c.need(conditions, 'pipelineType').pipelineType;
}

function systemRule(c: Context, system: string): EmpiricalRule {
  const { base, share, floor } = c.read(BY_SYSTEM(system));
  const least = toSi(floor ?? 0, 'MPa');
  const hammer = (p: number): number => Math.max(0, p < least ? p : Math.max(share * p, least));
  const working = (p: number): Text => {
    const product = `${share} × ${num(mpa(p))}`;
    const formula = !floor
      ? `${share} P = ${product}`
      : p < least
        ? `P (P < ${floor} MPa)`
        : `max(${share} P, ${floor}) = max(${product}, ${floor})`;
    const sum = `${formula} = ${num(mpa(hammer(p)))} MPa`;
    return text(`経験則の水撃圧 = ${sum}`, `Empirical hammer = ${sum}`);
  };
  return { base, hammer, working };
}

/** The rule of a gravity line of the stated type. No pumped line has a smaller hammer. */
export function gravityRuleOf(c: Context): EmpiricalRule | undefined {
  const type = c.read(METHOD) === 'system' ? c.given(c.design.conditions, 'pipelineType') : undefined;
  return type && c.use(systemRule, type);
}

export function empiricalRuleOf(c: Context, pipe: Pipe): EmpiricalRule {
  const method = c.read(METHOD);
  if (method === 'system') return c.use(systemRule, systemOf(c, pipe));
  if (method === 'uniform') {
    const head = c.read(HAMMER_HEAD);
    return fixedRule(WATER_WEIGHT * head, text(`水頭 ${head} m`, `a head of ${head} m`));
  }
  if (isPumpedPipe(c, pipe)) return { base: 'static' };
  const { material } = c.need(pipe, 'material');
  const listed = c.find(BY_MATERIAL(material));
  return listed === undefined ? { base: 'static' } : fixedRule(toSi(listed, 'MPa'), MATERIALS[material]);
}
