import { type Text } from './text';

/** Something in the file that changes the steady state, and that is not calculated. */
export interface Unsupported {
  cell: string;
  reason: Text;
  remedy: Text;
  /** It matters only if the head at this node is on this side of a level, in m. */
  when?: { node: string; side: 'above' | 'below'; head: number };
}

/** What an EPANET file holds that no column of a workbook does. It is in SI units, and names rows by their ids. */
export interface EpanetModel {
  /** Absent for Hazen-Williams. */
  friction?: { kind: 'darcy-weisbach' | 'chezy-manning'; viscosity: number; cell: string };
  /** For that law: the height of the roughness, or Manning's n. */
  roughness: [pipe: string, roughness: number][];
  /** Each lets out coefficient·(head − level)^exponent. */
  emitters: [node: string, { coefficient: number; exponent: number; level: number; backflow: boolean }][];
  /** Tanks that start at their lowest level, and so give no water. */
  emptyTanks: string[];
  /** Tanks that start at their highest level and cannot overflow, and so take none. */
  fullTanks: string[];
  /** Pumps of constant power, each with its head times its flow. */
  pumpOutputs: [pump: string, output: number][];
  /** Pressure breakers and general-purpose valves. Each has a row as a throttle valve. */
  valveLosses: [
    valve: string,
    { kind: 'breaker'; loss: number } | { kind: 'curve'; points: { flow: number; head: number }[] },
  ][];
  unsupported: Unsupported[];
}
