/** The coefficients of a ring at one support angle, for the load, the water and the pipe's own weight. */
export interface RingRow {
  angle: number;
  load: number;
  water?: number;
  pipe?: number;
}

/**
 * The numbers that designers take from one standard or another, and seldom print. A pack supplies them. They
 * only show what was calculated: whether the standard allows it is for its own rules to say.
 */
export interface Customs {
  /** The rules of thumb for water hammer: a share of the base pressure, above a floor in MPa. */
  hammerRules?: readonly { share: number; floor?: number }[];
  /** The hammer of a material, in MPa. */
  fixedHammers?: readonly number[];
  /** In kN/m². */
  bulkModulus?: number;
  /** In kN/m³. */
  soilWeights?: readonly number[];
  pipeWeights?: Readonly<Record<string, number>>;
  /** In kN, by vehicle. */
  wheels?: Readonly<Record<string, readonly number[]>>;
  impacts?: readonly (readonly { below?: number; i: number; perMetre?: number }[])[];
  reductions?: readonly number[];
  spread?: { width: number; contact: number };
  wheelLayout?: { add: readonly number[]; subtract: readonly number[]; length: number };
  moments?: readonly RingRow[];
  deflections?: readonly RingRow[];
  sidePressure?: { deflection: number; moment: number };
  /** For a ring with no side support: the coefficients of the earth load and of the wheel load. */
  bareRings?: readonly {
    angle: number;
    moments: readonly (readonly number[])[];
    deflection?: readonly number[];
  }[];
  ductileIron?: { staticFactor: number; loadFactor: number; strength: number };
  stressRatios?: readonly number[];
  lags?: readonly number[];
  curveFactors?: readonly number[];
  roughnesses?: readonly number[];
}
