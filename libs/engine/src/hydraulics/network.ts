import { type HazenWilliamsForm } from './head-loss';
import { type PumpCurve } from './pump-curve';

/** Anything that joins two nodes, by their indexes. Flow is positive from `from` to `to`. */
export interface Link {
  from: number;
  to: number;
}

export interface SteadyNode {
  /** Outflow in m³/s. It plays no part at a fixed head. */
  demand: number;
  fixedHead?: number;
}

/** Its loss is max(lossFactor·hf + lossCoefficient·v²/2g, leastLossFactor·hf). */
export interface SteadyPipe extends Link {
  length: number;
  diameter: number;
  c: number;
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

/** A pressure-reducing valve (減圧弁). It holds `to` at or below `setHead`, and passes no reverse flow. */
export interface SteadyValve extends Link {
  setHead: number;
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
  iterations: number;
}

export type SteadySolution =
  | SolvedSteady
  /** Nodes that no fixed head can feed. */
  | { status: 'isolated'; nodes: number[] }
  /** `residual` is the worst error left in a link's head loss, in m. */
  | { status: 'not-converged'; iterations: number; residual: number };
