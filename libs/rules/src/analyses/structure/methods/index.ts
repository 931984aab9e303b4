import { type Context, NotChecked, parameterSet } from '@pipeaudit/audit/kit';
import { MATERIALS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { frpm, rigid } from './combined';
import { ductileIron } from './ductile-iron';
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

const METHOD = parameterSet(
  'structure.method',
  MATERIAL_IDS,
  text('管体の構造計算の方法', 'Method of structural calculation'),
  '',
  z.enum(Object.keys(METHODS) as (keyof typeof METHODS)[]),
);

/**
 * Undefined when the pipe's method does not calculate this aspect. A pipe with no method at all is reported
 * once, under its thickness.
 */
export function calculateWall(c: Context, pipe: Pipe, aspect: Aspect): WallResult | undefined {
  const { material } = c.need(pipe, 'material');
  const method = c.find(METHOD(material));
  if (method) return METHODS[method][aspect]?.(c, pipe);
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
