import { type Context, NotChecked, type Outcome, parameterSet } from '@pipeaudit/audit/kit';
import { MATERIALS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { worstDepth } from '../../depths';
import { takenAsExposed } from '../../exposed';
import { frpm, rigid } from './combined';
import { ductileIron, ironThickness } from './ductile-iron';
import { pressureAlone, thicknessForPressure } from './exposed';
import { flexible } from './flexible';
import { type Aspect, type Method, type WallResult } from './method';
import { polyethylene } from './polyethylene';
import { pvc } from './pvc';
import { steel } from './steel';

const METHODS = {
  flexible,
  frpm,
  rigid,
  'waterworks-pvc': pvc,
  'waterworks-ductile-iron': ductileIron,
  'waterworks-steel': steel,
  'waterworks-polyethylene': polyethylene,
} satisfies Record<string, Method>;

/** What is left of each method for a pipe above ground. */
const EXPOSED: Record<keyof typeof METHODS, Method> = {
  flexible: { thickness: thicknessForPressure },
  frpm: { 'combined-load': pressureAlone },
  rigid: { 'combined-load': pressureAlone },
  'waterworks-pvc': { thickness: pvc.thickness, 'hoop-stress': pvc['hoop-stress'] },
  'waterworks-ductile-iron': { thickness: ironThickness },
  'waterworks-steel': { 'hoop-stress': steel['hoop-stress'] },
  'waterworks-polyethylene': { 'hoop-stress': polyethylene['hoop-stress'] },
};

const METHOD = parameterSet(
  'structure.method',
  MATERIAL_IDS,
  text('管体の構造計算の方法', 'Method of structural calculation'),
  '',
  z.enum(Object.keys(METHODS) as (keyof typeof METHODS)[]),
);

function judged(result: WallResult): Pick<Outcome, 'status'> {
  return 'comparison' in result ? result.comparison : { status: 'pass' };
}

function byMethod(
  c: Context,
  pipe: Pipe,
  name: keyof typeof METHODS,
  aspect: Aspect,
): WallResult | undefined {
  if (takenAsExposed(c, pipe)) return EXPOSED[name][aspect]?.(c, pipe);
  const method: Method = METHODS[name];
  const calculate = method[aspect];
  // A check that is the same above ground does not depend on the cover.
  if (!calculate || calculate === EXPOSED[name][aspect]) return calculate?.(c, pipe);
  const { answer, end } = worstDepth(c, pipe, (each) => calculate(c, each), judged);
  return end ? { ...answer, end } : answer;
}

/** Undefined when the check does not apply, or cannot be made. */
export function wallStatus(c: Context, pipe: Pipe, aspect: Aspect): Outcome['status'] | undefined {
  const result = c.attempt(() => calculateWall(c, pipe, aspect));
  return result && judged(result).status;
}

/**
 * Undefined when the pipe's method does not calculate this aspect. A pipe with no method at all is reported
 * once, under its thickness.
 */
export function calculateWall(c: Context, pipe: Pipe, aspect: Aspect): WallResult | undefined {
  const { material } = c.need(pipe, 'material');
  const method = c.find(METHOD(material));
  if (method) return byMethod(c, pipe, method, aspect);
  if (aspect !== 'thickness') return undefined;
  const { ja, en } = MATERIALS[material];
  throw new NotChecked({
    reason: text(
      `この基準には${ja}の構造計算の方法がありません。`,
      `This standard has no structural calculation for ${en}.`,
    ),
    remedy: text(
      '製造者の計算書などで、管体の安全を別途確認してください。',
      "Check the pipe separately, by its maker's calculation for instance.",
    ),
    cells: [pipe.source.cells.material],
  });
}
