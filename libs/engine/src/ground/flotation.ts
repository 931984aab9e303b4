// Flotation (浮上) of an empty pipe, by eq. 5.2.1 of the irrigation guideline (用排水路設計指針 パイプライン編):
//   H ≥ (π·Dc/4)·(S·w0 − (1 − (D/Dc)²)·γp)/(w − w0)

/** Diameters in m. The three unit weights share any one unit. */
export interface Flotation {
  /** Outer diameter. */
  Dc: number;
  /** Inner diameter. */
  D: number;
  /** Safety factor. */
  S: number;
  /** Unit weight of the pipe's material. */
  gammaP: number;
  /** Saturated unit weight of the backfill. It must exceed that of water. */
  w: number;
  /** Unit weight of water. */
  w0: number;
}

/**
 * The least cover, in m, that holds an empty pipe down in flooded ground. Negative if its own weight is
 * enough.
 */
export function flotationCover({ Dc, D, S, gammaP, w, w0 }: Flotation): number {
  return (((Math.PI * Dc) / 4) * (S * w0 - (1 - (D / Dc) ** 2) * gammaP)) / (w - w0);
}
