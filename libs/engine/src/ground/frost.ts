/** Frost depth (凍結深) Z = C·√F in cm, from the freezing index F in °C·days. */
export function frostDepthCm(C: number, F: number): number {
  return C * Math.sqrt(F);
}
