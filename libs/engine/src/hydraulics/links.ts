// The loss h(Q) of each kind of link, and its slope dh/dQ, for Newton's method (newton.ts).
//   pipe         h = max(factor·r·Qⁿ + Σf·V²/2g, least factor·r·Qⁿ), with r and n from head-loss.ts
//   pump         h = −H(Q), from pump-curve.ts
//   open valve   h = resistance·Q²
// The loss of a pipe or a valve has the sign of its flow.

import { flowArea, flowExponent, frictionResistance, pipeLoss } from './head-loss';
import { emitterLaw, type LinkLaw, valveLaw } from './link-laws';
import { type Link, type SteadyNetwork, type SteadyNode } from './network';
import { type PumpCurve, pumpHead, pumpSlope, typicalFlow } from './pump-curve';

export const LinkKind = { pipe: 0, check: 1, pump: 2, valve: 3, emitter: 4, absent: 5 } as const;

/** Near zero flow the loss is linear, at this many m per m³/s, so that Newton's method never divides by 0. */
const LEAST_GRADIENT = 1e-7;

/**
 * dh/dQ of a shut link. It is so large that almost no water passes, but finite, so that the nodes behind the
 * link still have a head.
 */
export const SHUT_GRADIENT = 1e15;

/** The first guesses, in m/s and m. */
const TYPICAL_VELOCITY = 0.5;
const TYPICAL_PRESSURE = 30;

/** The step of flow over which the slope of a law is taken: this share of the flow, or the least step at no flow. */
const SLOPE_STEP = 1e-6;
const LEAST_STEP = 1e-18;

/**
 * The pipes, then the pumps, the valves and the emitters, each with its law of head loss. An emitter leads to a
 * fixed head of its own, whose index follows those of the network's nodes.
 */
export class Links {
  readonly count: number;
  readonly firstPump: number;
  readonly firstValve: number;
  readonly firstEmitter: number;
  /** The fixed head of each emitter. */
  readonly emitterLevels: number[] = [];
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly kind: Uint8Array;
  /** The only sign that the flow may have, or 0 if it may have either. */
  readonly sense: Int8Array;
  readonly typicalFlow: Float64Array;
  /** dh/dQ at the flow last given to `loss`. */
  gradient = 0.5;

  /** h = max(friction·Qⁿ + minor·Q², leastFriction·Qⁿ) */
  private readonly friction: Float64Array;
  private readonly leastFriction: Float64Array;
  private readonly minor: Float64Array;
  private readonly exponent: number;
  private readonly curves: PumpCurve[];
  /** Of the links that follow another law than that above. */
  private readonly laws = new Map<number, LinkLaw>();
  private readonly nodes: readonly SteadyNode[];
  private readonly hasLimitedTank: boolean;

  constructor(network: SteadyNetwork) {
    const { form, gravity, nodes, pipes, pumps = [], valves = [] } = network;
    const emitting: number[] = [];
    for (let i = 0; i < nodes.length; i++) if (nodes[i].emitter) emitting.push(i);
    this.nodes = nodes;
    this.hasLimitedTank = nodes.some(({ full, empty }) => full || empty);
    this.firstPump = pipes.length;
    this.firstValve = pipes.length + pumps.length;
    this.firstEmitter = this.firstValve + valves.length;
    const count = (this.count = this.firstEmitter + emitting.length);
    this.from = new Int32Array(count);
    this.to = new Int32Array(count);
    this.kind = new Uint8Array(count);
    this.sense = new Int8Array(count);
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
      this.place(k, pipe, LinkKind.pipe, pipe.status === 'check', pipe.status === 'closed');
      if (pipe.law) this.laws.set(k, (flow) => Math.sign(flow) * pipeLoss(network, pipe, flow));
      this.friction[k] = pipe.lossFactor * r;
      this.leastFriction[k] = (pipe.leastLossFactor ?? 0) * r;
      this.minor[k] = pipe.lossCoefficient / (2 * gravity * area * area);
      this.typicalFlow[k] = TYPICAL_VELOCITY * area;
    }
    pumps.forEach((pump, i) => {
      this.place(this.firstPump + i, pump, LinkKind.pump, true, pump.closed);
      this.typicalFlow[this.firstPump + i] = typicalFlow(pump.curve);
    });
    valves.forEach((valve, i) => {
      const k = this.firstValve + i;
      const law = valveLaw(valve);
      this.place(
        k,
        valve,
        LinkKind.valve,
        !valve.control || valve.control.kind === 'sustaining',
        valve.closed,
      );
      this.minor[k] = valve.resistance ?? 0;
      if (law) this.laws.set(k, law);
    });
    emitting.forEach((node, i) => {
      const k = this.firstEmitter + i;
      const emitter = nodes[node].emitter!;
      this.place(k, { from: node, to: nodes.length + i }, LinkKind.emitter, !emitter.backflow);
      this.emitterLevels.push(emitter.level);
      this.laws.set(k, emitterLaw(emitter));
      this.typicalFlow[k] = emitter.coefficient * TYPICAL_PRESSURE ** emitter.exponent;
    });
  }

  private place(k: number, { from, to }: Link, kind: number, isOneWay: boolean, closed = false): void {
    let forward = !closed && from !== to;
    let backward = forward && !isOneWay;
    if (this.hasLimitedTank && kind !== LinkKind.emitter) {
      const [start, end] = [this.nodes[from], this.nodes[to]];
      if (start.empty || end.full) forward = false;
      if (start.full || end.empty) backward = false;
    }
    this.from[k] = from;
    this.to[k] = to;
    this.sense[k] = Number(forward) - Number(backward);
    if (!forward && !backward) this.kind[k] = LinkKind.absent;
    else this.kind[k] = kind === LinkKind.pipe && forward !== backward ? LinkKind.check : kind;
  }

  /** The fall of head along open link k. It leaves the slope in `gradient`. */
  loss(k: number, flow: number): number {
    const law = this.laws.size > 0 ? this.laws.get(k) : undefined;
    if (law) {
      const loss = law(flow);
      const step = SLOPE_STEP * flow || LEAST_STEP;
      this.gradient = Math.max((law(flow + step) - loss) / step, LEAST_GRADIENT);
      return loss + LEAST_GRADIENT * flow;
    }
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
