import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { bedThickness } from './bed-thickness';
import { concreteCradle } from './concrete-cradle';
import { deflectionTest } from './deflection-test';
import { grainSize } from './grain-size';
import { groundClass } from './ground-class';
import { liquefaction } from './liquefaction';
import { reactionModulus } from './reaction-modulus';
import { settlement } from './settlement';
import { softGround } from './soft-ground';
import { solidifiedStrength } from './solidified-strength';
import { steelCoating } from './steel-coating';
import { structureJoint } from './structure-joint';
import { supportAngle } from './support-angle';
import { transition } from './transition';
import { underInvert } from './under-invert';

export const foundation: readonly Rule[] = [
  ...[bedThickness, groundClass].map(whereBuried),
  transition,
  underInvert,
  ...[
    structureJoint,
    concreteCradle,
    grainSize,
    steelCoating,
    solidifiedStrength,
    liquefaction,
    softGround,
    settlement,
  ].map(whereBuried),
];

/** These judge inputs of the wall calculation, so a report lists them with the strength rules. */
export const wallSupport: readonly Rule[] = [
  ...[supportAngle, reactionModulus].map(whereBuried),
  deflectionTest,
];
