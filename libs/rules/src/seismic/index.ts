import { type Rule } from '@pipeaudit/audit/kit';
import { backfill } from './backfill';
import { jointType } from './joint-type';
import { liquefaction } from './liquefaction';
import { responseRules } from './response-rules';
import { statedFl } from './stated-fl';
import { statedResults } from './stated-results';
import { uplift } from './uplift';

export const seismic: readonly Rule[] = [
  liquefaction,
  uplift,
  backfill,
  statedFl,
  ...responseRules,
  jointType,
  statedResults,
];
