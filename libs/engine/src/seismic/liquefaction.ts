// The FL method of the Specifications for Highway Bridges, part V. In kN and m, with fines in % and grains in mm.

export type FlEdition = '2012' | '2017';

export interface SoilSample {
  depth: number;
  nValue: number;
  fines: number;
  /** D50. From 2 mm the soil is gravel, and its fines do not count. */
  meanGrain?: number;
  totalStress: number;
  effectiveStress: number;
}

export interface Shaking {
  edition: FlEdition;
  /** khgL, at the surface. */
  coefficient: number;
  /** Level 2, type II: an inland earthquake, whose few cycles the soil resists better. */
  isInland: boolean;
}

export interface Resistance {
  N1: number;
  Na: number;
  RL: number;
  cw: number;
  L: number;
  FL: number;
}

function adjustedBlows(N1: number, { fines, meanGrain = 0 }: SoilSample, edition: FlEdition): number {
  if (meanGrain >= 2) return (1 - 0.36 * Math.log10(meanGrain / 2)) * N1;
  if (fines < 10) return N1;
  if (edition === '2017') return (fines < 40 ? (fines + 20) / 30 : (fines - 16) / 12) * (N1 + 2.47) - 2.47;
  return (fines < 60 ? (fines + 40) / 50 : fines / 20 - 1) * N1 + (fines - 10) / 18;
}

function cyclicStrength(Na: number, edition: FlEdition): number {
  if (Na >= 14) return 0.0882 * Math.sqrt(Na / 1.7) + 1.6e-6 * (Na - 14) ** 4.5;
  return 0.0882 * Math.sqrt((edition === '2017' ? 0.85 * Na + 2.1 : Na) / 1.7);
}

export function liquefactionResistance(sample: SoilSample, shaking: Shaking): Resistance {
  const { depth, nValue, totalStress, effectiveStress } = sample;
  const N1 = (170 * nValue) / (effectiveStress + 70);
  const Na = adjustedBlows(N1, sample, shaking.edition);
  const RL = cyclicStrength(Na, shaking.edition);
  const cw = !shaking.isInland || RL <= 0.1 ? 1 : RL <= 0.4 ? 3.3 * RL + 0.67 : 2;
  const L = ((1 - 0.015 * depth) * shaking.coefficient * totalStress) / effectiveStress;
  return { N1, Na, RL, cw, L, FL: (cw * RL) / L };
}

/** What one slice adds to PL. Nothing below 20 m counts. */
export function liquefactionPotential(FL: number, top: number, bottom: number): number {
  const end = Math.min(bottom, 20);
  return Math.max(0, 1 - FL) * (10 - (0.5 * (top + end)) / 2) * Math.max(0, end - top);
}

export interface Floating {
  diameter: number;
  /** Of the pipe and its water, for each metre. */
  weight: number;
  /** The unit weight of the liquefied soil. */
  slurry: number;
  /** The soil above the pipe that does not liquefy, with σ′v at the middle of each slice. */
  firm: readonly { thickness: number; unitWeight: number; effectiveStress: number }[];
  /** K0·tan φ */
  friction: number;
}

/** The forces on one metre of pipe in liquefied ground, and the safety factor against its rising. */
export function liquefiedUplift({ diameter, weight, slurry, firm, friction }: Floating): {
  soil: number;
  shear: number;
  buoyancy: number;
  safety: number;
} {
  const soil = firm.reduce((sum, { thickness, unitWeight }) => sum + unitWeight * thickness * diameter, 0);
  const shear = firm.reduce((sum, one) => sum + 2 * friction * one.effectiveStress * one.thickness, 0);
  const buoyancy = (slurry * Math.PI * diameter ** 2) / 4;
  return { soil, shear, buoyancy, safety: (weight + soil + shear) / buoyancy };
}
