// The loss h(Q) of each kind of link, and its slope dh/dQ, for Newton's method (newton.ts).
//   pipe         h = max(factor·r·Qⁿ + Σf·V²/2g, least factor·r·Qⁿ), with r and n from head-loss.ts
//   pump         h = −H(Q), from pump-curve.ts
//   open valve   h = resistance·Q²
// The loss of a pipe or a valve has the sign of its flow.

import { flowArea, flowExponent, frictionResistance } from './head-loss';
import { type SteadyNetwork } from './network';
import { type PumpCurve, pumpHead, pumpSlope, typicalFlow } from './pump-curve';

export const LinkKind = { pipe: 0, check: 1, pump: 2, valve: 3, absent: 4 } as const;

/** Near zero flow the loss is linear, at this many m per m³/s, so that Newton's method never divides by 0. */
const LEAST_GRADIENT = 1e-7;

/**
 * dh/dQ of a shut link. It is so large that almost no water passes, but finite, so that the nodes behind the
 * link still have a head.
 */
export const SHUT_GRADIENT = 1e15;

/** The first guess, in m/s. */
const TYPICAL_VELOCITY = 0.5;

/** The pipes, then the pumps, then the valves, each with its law of head loss. */
export class Links {
  readonly count: number;
  readonly firstPump: number;
  readonly firstValve: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly kind: Uint8Array;
  readonly typicalFlow: Float64Array;
  /** dh/dQ at the flow last given to `loss`. */
  gradient = 0.5;

  /** h = max(friction·Qⁿ + minor·Q², leastFriction·Qⁿ) */
  private readonly friction: Float64Array;
  private readonly leastFriction: Float64Array;
  private readonly minor: Float64Array;
  private readonly exponent: number;
  private readonly curves: PumpCurve[];

  constructor({ form, gravity, pipes, pumps = [], valves = [] }: SteadyNetwork) {
    this.firstPump = pipes.length;
    this.firstValve = pipes.length + pumps.length;
    const count = (this.count = this.firstValve + valves.length);
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    this.kind = new Uint8Array(count);
    this.typicalFlow = new Float64Array(count);
    this.friction = new Float64Array(count);
    this.leastFriction = new Float64Array(count);
    this.minor = new Float64Array(count);
    this.exponent = flowExponent(form);
    this.curves = pumps.map(({ curve }) => curve);

    for (let k = 0; k < pipes.length; k++) {
      const pipe = pipes[k];
      const r = frictionResistance(form, pipe);
      const area = flowArea(pipe.diameter);
      this.place(k, pipe, pipe.status === 'check' ? LinkKind.check : LinkKind.pipe, pipe.status === 'closed');
      this.friction[k] = pipe.lossFactor * r;
      this.leastFriction[k] = (pipe.leastLossFactor ?? 0) * r;
      this.minor[k] = pipe.lossCoefficient / (2 * gravity * area * area);
      this.typicalFlow[k] = TYPICAL_VELOCITY * area;
    }
    pumps.forEach((pump, i) => {
      this.place(this.firstPump + i, pump, LinkKind.pump, pump.closed);
      this.typicalFlow[this.firstPump + i] = typicalFlow(pump.curve);
    });
    valves.forEach((valve, i) => {
      this.place(this.firstValve + i, valve, LinkKind.valve, valve.closed);
      this.minor[this.firstValve + i] = valve.resistance ?? 0;
    });
  }

  private place(k: number, ends: { from: number; to: number }, kind: number, closed = false): void {
    this.from[k] = ends.from;
    this.to[k] = ends.to;
    this.kind[k] = closed || ends.from === ends.to ? LinkKind.absent : kind;
  }

  /** The fall of head along open link k. It leaves the slope in `gradient`. */
  loss(k: number, flow: number): number {
    if (this.kind[k] === LinkKind.pump) {
      const curve = this.curves[k - this.firstPump];
      this.gradient = Math.max(-pumpSlope(curve, flow), LEAST_GRADIENT);
      return -pumpHead(curve, flow);
    }
    const n = this.exponent;
    const q = Math.abs(flow);
    const power = Math.exp((n - 1) * Math.log(q));
    const friction = this.friction[k] * power;
    const minor = this.minor[k] * q;
    const least = this.leastFriction[k] * power;
    const secant = Math.max(friction + minor, least);
    if (secant < LEAST_GRADIENT) {
      this.gradient = LEAST_GRADIENT;
      return LEAST_GRADIENT * flow;
    }
    this.gradient = secant === least ? n * least : n * friction + 2 * minor;
    return secant * flow;
  }
}
