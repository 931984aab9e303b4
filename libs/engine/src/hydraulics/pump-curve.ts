export interface PumpPoint {
  flow: number;
  head: number;
}

/** Total head (全揚程) against flow, at the rated speed. */
export type PumpCurve =
  /** H = shutoffHead − coefficient·Q^exponent */
  | { kind: 'power'; shutoffHead: number; coefficient: number; exponent: number }
  | { kind: 'lines'; points: readonly PumpPoint[] }
  /** H·Q = output, in m⁴/s: a pump of constant power. It has no shutoff head. */
  | { kind: 'constant'; output: number };

/** In m. Above this head a pump of constant power follows its tangent, so that the head stays finite. */
export const HIGHEST_LIFT = 1e4;
/** In m: the first guess for such a pump. */
const TYPICAL_LIFT = 100;

/** A rated point alone gives the usual parabola, whose shutoff head is 4/3 of the rated head. */
const SHUTOFF_RATIO = 4 / 3;

const byFlow = (points: readonly PumpPoint[]): PumpPoint[] => points.toSorted((a, b) => a.flow - b.flow);

/** Whether the points give one flow for each head, as `pumpCurve` needs. */
export function isFallingCurve(points: readonly PumpPoint[]): boolean {
  if (points.length < 2) return points.length === 1 && points[0].flow > 0 && points[0].head > 0;
  return byFlow(points).every(
    (point, i, all) => i === 0 || (point.flow > all[i - 1].flow && point.head < all[i - 1].head),
  );
}

/** One point gives a parabola; three that start at no flow, a power law; any others, straight lines. */
export function pumpCurve(given: readonly PumpPoint[]): PumpCurve {
  if (!isFallingCurve(given)) throw new RangeError("A pump's head must fall as its flow rises");
  const points = byFlow(given);
  const [first, second, third] = points;
  if (points.length === 1) {
    const shutoffHead = SHUTOFF_RATIO * first.head;
    return {
      kind: 'power',
      shutoffHead,
      coefficient: (shutoffHead - first.head) / first.flow ** 2,
      exponent: 2,
    };
  }
  if (points.length === 3 && first.flow === 0) {
    const drop = first.head - second.head;
    const exponent = Math.log((first.head - third.head) / drop) / Math.log(third.flow / second.flow);
    return { kind: 'power', shutoffHead: first.head, coefficient: drop / second.flow ** exponent, exponent };
  }
  return { kind: 'lines', points };
}

/** The index of the point that ends the line in use. The first and last lines run on without end. */
function lineAt(points: readonly PumpPoint[], flow: number): number {
  let end = 1;
  while (end < points.length - 1 && points[end].flow < flow) end++;
  return end;
}

/** In m. Outside the curve's range it keeps falling with the flow, so that an iteration finds its way back. */
export function pumpHead(curve: PumpCurve, flow: number): number {
  if (curve.kind === 'constant') {
    const onCurve = Math.max(flow, curve.output / HIGHEST_LIFT);
    return (curve.output / onCurve) * (2 - flow / onCurve);
  }
  if (curve.kind === 'power') {
    return curve.shutoffHead - Math.sign(flow) * curve.coefficient * Math.abs(flow) ** curve.exponent;
  }
  const point = curve.points[lineAt(curve.points, flow)];
  return point.head + pumpSlope(curve, flow) * (flow - point.flow);
}

/** dH/dQ, never positive. */
export function pumpSlope(curve: PumpCurve, flow: number): number {
  if (curve.kind === 'constant') return -curve.output / Math.max(flow, curve.output / HIGHEST_LIFT) ** 2;
  if (curve.kind === 'power') {
    return -curve.exponent * curve.coefficient * Math.max(Math.abs(flow), 1e-9) ** (curve.exponent - 1);
  }
  const end = lineAt(curve.points, flow);
  const [a, b] = [curve.points[end - 1], curve.points[end]];
  return (b.head - a.head) / (b.flow - a.flow);
}

/** A flow in the middle of the curve's range. */
export function typicalFlow(curve: PumpCurve): number {
  if (curve.kind === 'constant') return curve.output / TYPICAL_LIFT;
  if (curve.kind === 'power') return (curve.shutoffHead / 4 / curve.coefficient) ** (1 / curve.exponent);
  return (curve.points[0].flow + curve.points[curve.points.length - 1].flow) / 2;
}
