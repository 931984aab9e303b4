import { type SteadyNetwork } from '../hydraulics';

/** In s. */
interface Timed {
  start: number;
  time: number;
}

/**
 * The opening moves linearly to shut, or from shut to that of the steady solution. At an outlet the valve
 * takes all the head there. At a tank, or between two pipes, it needs its loss coefficient when wide open.
 */
export interface ValveOperation extends Timed {
  kind: 'close' | 'open';
  node: number;
  lossCoefficient?: number;
}

/** The node's outflow moves linearly to `finalFlow`. */
export interface FlowRamp extends Timed {
  kind: 'ramp';
  node: number;
  finalFlow: number;
}

/** A pump's valve that closes linearly from the trip on, and passes reverse flow meanwhile. */
export interface SlowValve {
  time: number;
  /** Its loss when wide open is resistance·Q², in s²/m⁵. */
  resistance: number;
  /** A cone or needle valve throttles forward flow too; a slow-closing check valve does not. */
  throttlesForward: boolean;
}

export interface PumpTrip {
  kind: 'trip';
  pump: number;
  start: number;
  /** K, in 1/s. */
  rundownRate: number;
  /** Absent means a check valve that shuts as the flow reverses. */
  valve?: SlowValve;
}

export type TransientOperation = ValveOperation | FlowRamp | PumpTrip;

interface Connection {
  node: number;
  /** The loss is resistance·Q², in s²/m⁵. */
  inflowResistance?: number;
  outflowResistance?: number;
}

export interface SurgeTank extends Connection {
  kind: 'surge-tank';
  area: number;
  floorLevel?: number;
  overflowLevel?: number;
}

export interface OneWayTank extends Connection {
  kind: 'one-way-tank';
  area: number;
  level: number;
  floorLevel?: number;
}

export interface AirChamber extends Connection {
  kind: 'air-chamber';
  level: number;
  /** Without it, the water surface is taken not to move. */
  area?: number;
  airVolume: number;
  vesselVolume: number;
  /** n in p·Vⁿ = constant. */
  exponent: number;
  /** The atmosphere's pressure, in m of water. */
  atmosphere: number;
}

export type SurgeDevice = SurgeTank | OneWayTank | AirChamber;

export interface TransientProblem {
  network: SteadyNetwork;
  /** By pipe, in m/s. */
  waveSpeeds: readonly number[];
  /** The pipe centre at each node. An outlet with a level is an orifice; one without keeps its flow. */
  levels: readonly (number | undefined)[];
  /** The water level at each node whose demand runs into a tank. */
  tankLevels?: readonly (number | undefined)[];
  operations: readonly TransientOperation[];
  devices?: readonly SurgeDevice[];
  /** The pressure head at which the water column parts (水柱分離), in m: about −10. */
  separationHead?: number;
  /** Absent means until no new peak appears. */
  duration?: number;
  /** Absent means that the solver picks it. */
  timeStep?: number;
}

/** Heads in m, at points evenly spaced along a pipe from its start to its end. */
export interface Envelope {
  highest: Float64Array;
  lowest: Float64Array;
}

export interface NodeExtremes {
  initial: number;
  highest: number;
  lowest: number;
  highestAt: number;
  lowestAt: number;
}

export interface DeviceExtremes {
  highestLevel: number;
  lowestLevel: number;
  /** The most water that it gave to the line, in m³. */
  drawn: number;
  emptied: boolean;
}

/** The moment from which the numbers no longer hold, with the highest heads reached until then. */
export interface Breakdown {
  cause: 'column-separation' | 'device-emptied';
  time: number;
  nodes: Float64Array;
  pipes: Float64Array[];
}

export interface SolvedTransient {
  status: 'solved';
  nodes: NodeExtremes[];
  pipes: Envelope[];
  devices: DeviceExtremes[];
  breakdown?: Breakdown;
  timeStep: number;
  duration: number;
  steps: number;
  gridPoints: number;
  /** The largest share by which a wave speed was moved to fit the grid. */
  waveSpeedAdjustment: number;
  /** How many pipes were too short for the grid. */
  shortPipes: number;
  /** What the run cost, in updates of a grid point. */
  work: number;
}

/** Why an operation or a device cannot work at its node. */
export type Obstacle =
  | 'no-flow'
  | 'no-level'
  | 'no-pressure'
  | 'no-valve-loss'
  | 'no-valve-site'
  | 'conflicting-operations'
  | 'tank-above-grade-line'
  | 'tank-below-grade-line';

export type TransientSolution =
  | SolvedTransient
  | { status: 'too-large'; work: number; limit: number }
  | { status: 'impossible'; obstacle: Obstacle; node: number }
  | { status: 'no-steady-state' }
  | { status: 'not-converged'; time: number };
