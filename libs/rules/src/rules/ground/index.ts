import { type Family } from '../../kit';
import { clearance } from './cover/clearance';
import { flotation } from './cover/flotation';
import { frost } from './cover/frost';
import { minimumCover } from './cover/minimum';
import { bedThickness } from './foundation/bed-thickness';
import { concreteCradle } from './foundation/concrete-cradle';
import { grainSize } from './foundation/grain-size';
import { groundClass } from './foundation/ground-class';
import { liquefaction } from './foundation/liquefaction';
import { settlement } from './foundation/settlement';
import { settlementTable } from './foundation/settlement-table';
import { softGround } from './foundation/soft-ground';
import { solidifiedStrength } from './foundation/solidified-strength';
import { steelCoating } from './foundation/steel-coating';
import { structureJoint } from './foundation/structure-joint';
import { transition } from './foundation/transition';
import { thrustSettlement } from './thrust/settlement';
import { sliding } from './thrust/sliding';
import { thrustTables } from './thrust/tables';
import { uplift } from './thrust/uplift';
import { trenchSlope } from './trench/slope';
import { trenchWidth } from './trench/width';

export const ground: Family = {
  rules: [
    minimumCover,
    flotation,
    frost,
    clearance,
    bedThickness,
    groundClass,
    transition,
    structureJoint,
    concreteCradle,
    grainSize,
    steelCoating,
    solidifiedStrength,
    liquefaction,
    softGround,
    settlement,
    sliding,
    uplift,
    thrustSettlement,
    trenchSlope,
    trenchWidth,
  ],
  sections: [...thrustTables, settlementTable],
};
