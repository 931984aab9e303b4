import { type Context } from '@pipeaudit/audit/kit';

/** The supply as stated. A design with a pump is pumped without saying so. */
export function isPumped(c: Context): boolean {
  const { conditions, pumps } = c.design;
  if (c.given(conditions, 'supply') === undefined && pumps.length > 0) return true;
  return c.need(conditions, 'supply').supply === 'pump';
}
