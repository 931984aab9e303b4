import { type FrictionLaw } from './friction-laws';
import { type HazenWilliamsForm } from './head-loss';
import { type PumpCurve, type PumpPoint } from './pump-curve';

/** Anything that joins two nodes, by their indexes. Flow is positive from `from` to `to`. */
export interface Link {
  from: number;
  to: number;
}

/** An opening that lets out coefficient·(head − level)^exponent, in m³/s. */
export interface Emitter {
  coefficient: number;
  exponent: number;
  level: number;
  /** Whether it takes water in when the head is below its level. */
  backflow: boolean;
}

export interface SteadyNode {
  /** Outflow in m³/s. It plays no part at a fixed head. */
  demand: number;
  fixedHead?: number;
  /** A full tank takes no water, and an empty one gives none. */
  full?: boolean;
  empty?: boolean;
  emitter?: Emitter;
}

/** Its loss is max(lossFactor·hf + lossCoefficient·v²/2g, leastLossFactor·hf). */
export interface SteadyPipe extends Link {
  length: number;
  diameter: number;
  c: number;
  /** With a law of its own, the pipe's C and the network's form play no part. */
  law?: FrictionLaw;
  lossFactor: number;
  lossCoefficient: number;
  leastLossFactor?: number;
  /** A check valve (逆止弁) passes positive flow only. Absent means open. */
  status?: 'open' | 'closed' | 'check';
}

/** It lifts from `from` to `to`, and passes no reverse flow. */
export interface SteadyPump extends Link {
  curve: PumpCurve;
  closed?: boolean;
}

/** What a valve does, if it is no reducing valve. Only a sustaining valve stops reverse flow. */
export type ValveControl =
  /** It holds `from` at or above the head. */
  | { kind: 'sustaining'; setHead: number }
  /** It passes no more than this, in m³/s. */
  | { kind: 'flow'; setFlow: number }
  /** It has its resistance and nothing else. */
  | { kind: 'throttle' }
  /** It holds `to` this many metres below `from`, unless its resistance takes more. */
  | { kind: 'breaker'; loss: number }
  /** Its loss follows straight lines through two or more points, in the order of their flows. */
  | { kind: 'curve'; points: readonly PumpPoint[] };

/**
 * With no `control`, a pressure-reducing valve (減圧弁): it holds `to` at or below `setHead`, and passes no
 * reverse flow. With one, `setHead` is Infinity.
 */
export interface SteadyValve extends Link {
  setHead: number;
  control?: ValveControl;
  /** Its loss when wide open is resistance·Q², in s²/m⁵. */
  resistance?: number;
  closed?: boolean;
}

export interface SteadyNetwork {
  form: HazenWilliamsForm;
  gravity: number;
  nodes: readonly SteadyNode[];
  pipes: readonly SteadyPipe[];
  pumps?: readonly SteadyPump[];
  valves?: readonly SteadyValve[];
}

export interface SolvedSteady {
  status: 'solved';
  heads: Float64Array;
  /** Of the pipes. */
  flows: Float64Array;
  pumpFlows: Float64Array;
  valveFlows: Float64Array;
  /**
   * The nodes that closed links cut off from every fixed head, and that draw nothing. No water flows there.
   * Their heads are only what a slight leak through those links would give.
   */
  shutOff?: ReadonlySet<number>;
  iterations: number;
}

export type SteadySolution =
  | SolvedSteady
  /** Nodes that no fixed head can feed. `valve` is a flow or sustaining valve that keeps their water back. */
  | { status: 'isolated'; nodes: number[]; valve?: number }
  /** `residual` is the worst error left in a link's head loss, in m. */
  | { status: 'not-converged'; iterations: number; residual: number };
