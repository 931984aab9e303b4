import { type Rule } from '@pipeaudit/audit/kit';
import { backfill } from './backfill';
import { jointAngle } from './joint-angle';
import { jointExpansion } from './joint-expansion';
import { jointType } from './joint-type';
import { liquefaction } from './liquefaction';
import { statedFl } from './stated-fl';
import { statedResults } from './stated-results';
import { strain } from './strain';
import { stress } from './stress';
import { uplift } from './uplift';

export const seismic: readonly Rule[] = [
  liquefaction,
  uplift,
  backfill,
  statedFl,
  stress,
  jointExpansion,
  jointAngle,
  strain,
  jointType,
  statedResults,
];
