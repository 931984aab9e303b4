// How the surface layers move in the response displacement method. In kN, m and s.

export interface ShearLayer {
  thickness: number;
  velocity: number;
}

export interface SurfaceGround {
  /** H, down to the base. */
  depth: number;
  /** TG */
  period: number;
  /** VDS */
  velocity: number;
  /** L */
  wavelength: number;
}

export function naturalPeriod(layers: readonly ShearLayer[]): number {
  return 4 * layers.reduce((sum, { thickness, velocity }) => sum + thickness / velocity, 0);
}

export function surfaceGround(layers: readonly ShearLayer[], baseVelocity: number): SurfaceGround {
  const depth = layers.reduce((sum, { thickness }) => sum + thickness, 0);
  const period = naturalPeriod(layers);
  const velocity = (4 * depth) / period;
  const wavelength = (2 * period * velocity * baseVelocity) / (velocity + baseVelocity);
  return { depth, period, velocity, wavelength };
}

/** Uh at depth `z`, for a response velocity at the base. */
export function groundDisplacement({ period, depth }: SurfaceGround, response: number, z: number): number {
  return (2 / Math.PI ** 2) * response * period * Math.cos((Math.PI * z) / (2 * depth));
}

/** A spectrum is straight between its points on log-log axes, and level beyond its ends. */
export function spectrumAt(points: readonly { period: number; velocity: number }[], period: number): number {
  const next = points.findIndex((point) => point.period >= period);
  if (next <= 0) return points.at(next)!.velocity;
  const [low, high] = [points[next - 1], points[next]];
  const share = Math.log(period / low.period) / Math.log(high.period / low.period);
  return low.velocity * (high.velocity / low.velocity) ** share;
}
