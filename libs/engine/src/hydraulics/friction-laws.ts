/** A law of friction in place of Hazen-Williams, written as EPANET writes it. */
export type FrictionLaw =
  /** The roughness is in m, and the kinematic viscosity in m²/s. */
  | { kind: 'darcy-weisbach'; roughness: number; viscosity: number }
  /** The roughness is Manning's n. */
  | { kind: 'chezy-manning'; roughness: number };

const FOOT = 0.3048;

/** 32.2 ft/s², in m/s². */
export const EPANET_GRAVITY = 32.2 * FOOT;

/** Reynolds numbers. Between them the flow is in transition. */
const LAMINAR_UP_TO = 2000;
const TURBULENT_FROM = 4000;

/** Manning's formula in feet has the constant 1.49, and this power of the hydraulic radius. */
const RADIUS_POWER = 1.333;
const MANNING_IN_METRES = FOOT ** (RADIUS_POWER - 2) / 1.49 ** 2;

function swameeJain(reynolds: number, relativeRoughness: number): number {
  return 0.25 / Math.log10(relativeRoughness / 3.7 + 5.74 / reynolds ** 0.9) ** 2;
}

/** λ above the laminar range. In transition it is the cubic that joins 64/Re to Swamee and Jain's formula smoothly. */
function frictionFactor(reynolds: number, relativeRoughness: number): number {
  if (reynolds >= TURBULENT_FROM) return swameeJain(reynolds, relativeRoughness);
  const span = TURBULENT_FROM - LAMINAR_UP_TO;
  const t = (reynolds - LAMINAR_UP_TO) / span;
  const [start, end] = [64 / LAMINAR_UP_TO, swameeJain(TURBULENT_FROM, relativeRoughness)];
  const startSlope = (-start / LAMINAR_UP_TO) * span;
  const endSlope = (swameeJain(TURBULENT_FROM + 1, relativeRoughness) - end) * span;
  return start + (end - start) * t * t * (3 - 2 * t) + t * (1 - t) * (startSlope * (1 - t) - endSlope * t);
}

/** The friction loss for each metre of a full pipe, at a speed in m/s. */
export function frictionGradient(law: FrictionLaw, diameter: number, speed: number): number {
  if (law.kind === 'chezy-manning')
    return (MANNING_IN_METRES * (law.roughness * speed) ** 2) / (diameter / 4) ** RADIUS_POWER;
  const reynolds = (speed * diameter) / law.viscosity;
  if (reynolds <= LAMINAR_UP_TO) return (32 * law.viscosity * speed) / (EPANET_GRAVITY * diameter ** 2);
  return (frictionFactor(reynolds, law.roughness / diameter) * speed ** 2) / (2 * EPANET_GRAVITY * diameter);
}
