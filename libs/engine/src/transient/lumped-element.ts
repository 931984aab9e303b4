// The boundary conditions of the method of characteristics (grid.ts) that join two nodes. Each gives its loss
// h(Q):
//   valve           h = r/τ²·Q·|Q|, where τ is the opening
//   check valve     h = 0 while Q ≥ 0, and otherwise Q = 0
//   reducing valve  H(to) = its setting while it throttles, and otherwise h = r·Q·|Q|
//   rigid column    h = L/(g·A)·(Q − Q of the step before)/Δt + r·Q·|Q|, by the implicit Euler method
// Pumps are in pump.ts, and surge tanks and air chambers in vessel.ts.

import { type Link } from '../hydraulics';
import { type Schedule, valueAt } from './schedule';

const { abs } = Math;

/** As the end of a link: the datum, whose head is 0. */
export const DATUM = -1;

/** An opening below this is shut. */
export const LEAST_OPENING = 1e-6;

/** A link too short to carry a wave: its flow follows at once from the heads at its ends. */
export abstract class LumpedElement implements Link {
  /** dh/dQ at the flow last given to `loss`. */
  gradient = 0.5;
  /** It passes no reverse flow. */
  oneWay = false;
  /** It passes nothing, whatever the heads. */
  blocked = false;
  /** It is one-way, and the heads keep it shut. */
  shut = false;

  constructor(
    readonly from: number,
    readonly to: number,
    public flow: number,
  ) {}

  /** The fall of head from `from` to `to`. It leaves the slope in `gradient`. */
  abstract loss(flow: number): number;

  /** Moves on to the step that ends at `now`. `flow` is still that of the step before. */
  advance?(now: number, timeStep: number): void;

  /** Whether it is in the middle of something slow, whose end will send out a wave. */
  isBusy?(): boolean;

  protected quadratic(resistance: number, flow: number): number {
    this.gradient = 2 * resistance * abs(flow);
    return resistance * flow * abs(flow);
  }
}

export class CheckValve extends LumpedElement {
  override oneWay = true;

  loss(flow: number): number {
    return this.quadratic(0, flow);
  }
}

/** It holds `to` at or below `setHead` with no delay, and passes no reverse flow. */
export class ReducingValve extends LumpedElement {
  override oneWay = true;
  regulating = false;

  constructor(
    { from, to }: Link,
    flow: number,
    readonly setHead: number,
    private readonly resistance: number,
  ) {
    super(from, to, flow);
  }

  loss(flow: number): number {
    return this.quadratic(this.resistance, flow);
  }
}

export interface ValveLaw {
  /** Wide open, in s²/m⁵. It grows as 1/τ². */
  resistance: number;
  /** The part of it that a pipe's own loss already counts. */
  counted?: number;
  /** The head that it discharges against, when it ends at the datum. */
  level?: number;
  opening: Schedule;
}

export class Valve extends LumpedElement {
  private resistance = 0.5;

  constructor(
    { from, to }: Link,
    flow: number,
    private readonly law: ValveLaw,
  ) {
    super(from, to, flow);
  }

  override advance(now: number): void {
    const opening = valueAt(this.law.opening, now);
    this.blocked = opening < LEAST_OPENING;
    if (!this.blocked) this.resistance = this.law.resistance / opening ** 2 - (this.law.counted ?? 0);
  }

  loss(flow: number): number {
    return (this.law.level ?? 0) + this.quadratic(this.resistance, flow);
  }
}

/** A pipe whose water moves as one body: h = (L/gA)·dQ/dt + r·Q·|Q| + bias. */
export class RigidColumn extends LumpedElement {
  private previous = 0.5;
  private stiffness = 0.5;

  constructor(
    private readonly pipe: Link & { flow: number; resistance: number; bias: number },
    private readonly inertance: number,
  ) {
    super(pipe.from, pipe.to, pipe.flow);
  }

  override advance(_now: number, timeStep: number): void {
    this.previous = this.flow;
    this.stiffness = this.inertance / timeStep;
  }

  loss(flow: number): number {
    const friction = this.quadratic(this.pipe.resistance, flow) + this.pipe.bias;
    this.gradient += this.stiffness;
    return friction + this.stiffness * (flow - this.previous);
  }
}
