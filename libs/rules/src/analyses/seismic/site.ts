import { type Context } from '@pipeaudit/audit/kit';
import { type Design, type Pipe } from '@pipeaudit/design';
import { type FlProfile, flProfileAt } from './fl-profile';
import { hasLog } from './logs';

export interface Site {
  /** Absent where there is only the designer's word. */
  profile?: FlProfile;
  liquefies: boolean;
}

/** Whether the workbook says anything of liquefaction under this pipe that can be checked. */
export function isSurveyed(design: Design, pipe: Pipe): boolean {
  return hasLog(design, pipe) || pipe.liquefiable === 'yes' || !!pipe.source.bad?.includes('liquefiable');
}

/** The ground liquefies if either its log or the designer says so. */
export function siteOf(c: Context, pipe: Pipe): Site | undefined {
  if (!isSurveyed(c.design, pipe)) return undefined;
  const profile = hasLog(c.design, pipe) ? flProfileAt(c, pipe) : undefined;
  if (profile?.liquefies) return { profile, liquefies: true };
  return { profile, liquefies: c.given(pipe, 'liquefiable') === 'yes' };
}
