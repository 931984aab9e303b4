import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { bendingStress } from './bending-stress';
import { combinedLoad } from './combined-load';
import { deflection } from './deflection';
import { designDeflection } from './design-deflection';
import { externalLoad } from './external-load';
import { hoopStress } from './hoop-stress';
import { statedValues } from './stated-values';
import { thickness } from './thickness';

export { type WallRule } from './wall-rule';

export const WALL_RULES = [thickness, hoopStress, bendingStress, deflection, combinedLoad];

export const structure: readonly Rule[] = [
  whereBuried(designDeflection),
  ...WALL_RULES,
  externalLoad,
  statedValues,
];
