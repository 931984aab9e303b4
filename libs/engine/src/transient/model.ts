import { type Link } from '../hydraulics';
import { type LumpedElement } from './lumped-element';
import { type Obstacle } from './problem';
import { type Schedule } from './schedule';
import { type Vessel } from './vessel';

/**
 * Its loss is resistance·Q·|Q| + bias. A nearly still pipe takes its resistance at a higher velocity, and the
 * bias corrects for that, so that the run starts in balance. In other pipes it is 0.
 */
export interface ModelPipe extends Link {
  /** Its place among the problem's pipes. */
  index: number;
  flow: number;
  resistance: number;
  bias: number;
  /** L/a, in s. */
  travelTime: number;
  /** B = a/(g·A), in s/m². */
  impedance: number;
}

export interface ModelNode {
  head: number;
  level?: number;
  fixed: boolean;
  demand?: Schedule;
  /** Q = τ·coefficient·√(H − level) */
  orifice?: { level: number; coefficient: number; opening: Schedule };
}

/** A network in the state that a transient starts from. It has the problem's nodes first. */
export interface Model {
  nodes: ModelNode[];
  pipes: ModelPipe[];
  /** The vessels are among them. */
  elements: LumpedElement[];
  vessels: Vessel[];
  /** The nodes where something is done. */
  origins: number[];
}

export class Impossible extends Error {
  constructor(
    readonly obstacle: Obstacle,
    readonly node: number,
  ) {
    super(`${obstacle} at node ${node}`);
  }
}
