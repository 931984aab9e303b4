// Vertical earth pressure (鉛直土圧) on the crown of a buried pipe. Any consistent units serve.
//   prism                   Wv = w·H
//   Janssen                 Wv = w·B·(1 − exp(−2Kμ·H/B))/2Kμ,   Kμ = (1 − sin φ)/(1 + sin φ)·tan φ
//   Marston, in a trench    Wv = Janssen's × B/Dc
//   Marston, projecting     Wv = Cc·w·Dc,   Cc = (exp(2Kμ·He/Dc) − 1)/2Kμ + (H − He)/Dc·exp(2Kμ·He/Dc)
// w is the soil's unit weight, H the cover, B the trench's width, Dc the outer diameter, and He the height of
// the plane of equal settlement. The first two are printed in 2.6.5(1) of the farm water guideline (営農飲雑用水施設
// 設計指針).

export interface Backfill {
  unitWeight: number;
  /** In degrees. */
  frictionAngle: number;
}

/** K·μ: Rankine's active coefficient times the soil's friction on itself. */
export function sideFriction(frictionAngle: number): number {
  const phi = (frictionAngle * Math.PI) / 180;
  return ((1 - Math.sin(phi)) / (1 + Math.sin(phi))) * Math.tan(phi);
}

/** (e^(a·x) − 1)/a, which tends to x in a soil with no friction. */
function arching(a: number, x: number): number {
  return a === 0 ? x : Math.expm1(a * x) / a;
}

/** The whole weight of the soil above (垂直土圧). */
export function prismLoad(unitWeight: number, cover: number): number {
  return unitWeight * cover;
}

/** Janssen's pressure at the bottom of a trench, whose walls carry part of the fill. */
export function janssenLoad(soil: Backfill, cover: number, trenchWidth: number): number {
  return soil.unitWeight * trenchWidth * arching(-2 * sideFriction(soil.frictionAngle), cover / trenchWidth);
}

/** Marston's load on a rigid pipe in a trench (溝形), Cd·w·B²/Dc: the pipe carries the trench's whole width. */
export function trenchLoad(soil: Backfill, cover: number, trenchWidth: number, outer: number): number {
  return (janssenLoad(soil, cover, trenchWidth) * trenchWidth) / outer;
}

/** He/Dc, by Spangler's equation: above this plane the fill over the pipe settles like that beside it. */
function equalSettlementHeight(a: number, h: number, projection: number): number {
  const excess = (he: number): number =>
    (1 / a + h - he + projection / 3) * arching(a, he) +
    he ** 2 / 2 +
    (projection / 3) * (h - he) * Math.exp(a * he) -
    he / a -
    h * he -
    projection * h;
  let [low, high] = [0, h];
  for (let i = 0; i < 60; i++) {
    const middle = (low + high) / 2;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

/**
 * Marston's Cc for a rigid pipe under a wide fill (突出形), whose pressure is Cc·w·Dc, with the He/Dc that it
 * rests on. `projection` is the settlement ratio times the projection ratio. Without it the drag reaches the
 * surface (complete projection), which is the most that the load can be.
 */
export function projectingCoefficient(
  frictionAngle: number,
  coverOverOuter: number,
  projection?: number,
): { coefficient: number; plane: number } {
  const a = 2 * sideFriction(frictionAngle);
  const h = coverOverOuter;
  const plane = projection === undefined || a === 0 ? h : equalSettlementHeight(a, h, projection);
  return { coefficient: arching(a, plane) + (h - plane) * Math.exp(a * plane), plane };
}
