import { type Context, notApplicable, type Outcome, parameter } from '@pipeaudit/audit/kit';
import { MATERIALS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';

const EXEMPT = parameter(
  'foundation.exempt-materials',
  text('礫に対する基礎・埋戻しの規定を受けない管種', 'Materials that need no protection from stones'),
  '',
  z.array(z.enum(MATERIAL_IDS)),
);

/** The answer for a material that the pack lets lie on stones. */
export function exemption(c: Context, pipe: Pipe): Outcome | undefined {
  const exempt = c.find(EXEMPT);
  if (!exempt) return undefined;
  const { material } = c.need(pipe, 'material');
  if (!exempt.includes(material)) return undefined;
  const { ja, en } = MATERIALS[material];
  return notApplicable(text(`${ja}はこの規定の対象外です。`, `The clause does not apply to ${en}.`));
}

/** Whether the trench is cut in rock or gravel. Undefined when the workbook does not say. */
export function isStony(c: Context, pipe: Pipe): boolean | undefined {
  if (c.given(pipe, 'groundClass') === 'rock') return true;
  const soil = c.given(pipe, 'soil');
  return soil && soil === 'gravel';
}
