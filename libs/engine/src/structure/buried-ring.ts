// A buried pipe under earth, live load, the water in it and its own weight. Any consistent units serve. The
// deflection is by Spangler's formula, with the lasting loads apart from the live load:
//   ΔX1 = 2F1·(K·Wv + K0·w0·R + Kp·Wp)·R⁴/(EL·I + 0.061e′·R³)
//   ΔX2 = 2K·Ww·R⁴/(E·I + 0.061e′·R³)
//   P = e′/R·(ΔX1/F1 + ΔX2)/2,   the soil's pressure on the side
//   M = k1·(Wv + Ww)·R² + k2·w0·R³ + k3·2π·Wp·R²,   the moment at the invert
// The irrigation guideline leaves these formulas to the national pipeline standard, and they have not been
// compared with its text.

export interface RingLoads {
  /** Wv, a pressure. */
  earth: number;
  /** Ww, a pressure. */
  live: number;
  /** w0, a unit weight. */
  water: number;
  /** Wp, the pipe's weight per area of wall. */
  pipe: number;
}

/** A coefficient for each kind of load, at one support angle. Earth and live load share `load`. */
export interface LoadCoefficients {
  load: number;
  water: number;
  pipe: number;
}

/** The moment at the invert, before any side pressure relieves it. */
export function invertMoment(R: number, loads: RingLoads, k: LoadCoefficients): number {
  const weightPerLength = 2 * Math.PI * R * loads.pipe;
  return (
    k.load * (loads.earth + loads.live) * R ** 2 +
    k.water * loads.water * R ** 3 +
    k.pipe * weightPerLength * R
  );
}

export interface FlexiblePipe {
  R: number;
  loads: RingLoads;
  /** K, K0 and Kp. */
  k: LoadCoefficients;
  /** E, for the live load. */
  shortModulus: number;
  /** EL, for the loads that last. */
  longModulus: number;
  /** e′ */
  reaction: number;
  /** F1 (変形遅れ係数). */
  lag: number;
  /** The share of e′·R³ that stiffens the ring: 0.061. */
  side: number;
}

export interface Deflection {
  /** ΔX1 */
  lasting: number;
  /** ΔX2 */
  live: number;
  /** (ΔX1 + ΔX2)/2R */
  ratio: number;
  /** P, the soil's pressure on the side. */
  sidePressure: number;
}

/** The deflection ratio is lasting/(EL·I + soil) + live/(E·I + soil). */
function termsOf({ R, loads, k, lag, side, reaction }: FlexiblePipe): {
  lasting: number;
  live: number;
  soil: number;
} {
  return {
    lasting: lag * (k.load * loads.earth + k.water * loads.water * R + k.pipe * loads.pipe) * R ** 3,
    live: k.load * loads.live * R ** 3,
    soil: side * reaction * R ** 3,
  };
}

export function deflectionOf(pipe: FlexiblePipe, wall: number): Deflection {
  const { R, lag, reaction } = pipe;
  const terms = termsOf(pipe);
  const I = wall ** 3 / 12;
  const lasting = (2 * R * terms.lasting) / (pipe.longModulus * I + terms.soil);
  const live = (2 * R * terms.live) / (pipe.shortModulus * I + terms.soil);
  return {
    lasting,
    live,
    ratio: (lasting + live) / (2 * R),
    sidePressure: ((reaction / R) * (lasting / lag + live)) / 2,
  };
}

/** The wall at which the deflection is just `ratio`, R and the loads staying as they are. 0 if the soil alone holds it. */
export function wallForDeflection(pipe: FlexiblePipe, ratio: number): number {
  const { shortModulus, longModulus } = pipe;
  const { lasting, live, soil } = termsOf(pipe);
  if (lasting + live <= ratio * soil) return 0;
  const a = ratio * longModulus * shortModulus;
  const b = ratio * soil * (longModulus + shortModulus) - lasting * shortModulus - live * longModulus;
  const c = soil * (ratio * soil - lasting - live);
  return Math.cbrt((12 * (Math.sqrt(b ** 2 - 4 * a * c) - b)) / (2 * a));
}
