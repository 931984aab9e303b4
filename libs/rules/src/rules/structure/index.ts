import { type Family } from '../../kit';
import { bendingStress } from './bending-stress';
import { combinedLoad } from './combined-load';
import { deflection } from './deflection';
import { designDeflection } from './design-deflection';
import { hoopStress } from './hoop-stress';
import { reactionModulus } from './reaction-modulus';
import { calculationSheet } from './sheet';
import { statedValues } from './stated-values';
import { supportAngle } from './support-angle';
import { thickness } from './thickness';
import { vehicle } from './vehicle';

const WALL_RULES = [thickness, hoopStress, bendingStress, deflection, combinedLoad];

export const structure: Family = {
  rules: [supportAngle, reactionModulus, vehicle, designDeflection, ...WALL_RULES, statedValues],
  sections: [calculationSheet(WALL_RULES)],
};
