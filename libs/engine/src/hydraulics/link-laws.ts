import { type Emitter, type SteadyValve } from './network';
import { pumpHead } from './pump-curve';

/** The fall of head along an open link, in m, at a flow in m³/s. */
export type LinkLaw = (flow: number) => number;

/** A loss that does not start from 0 rises to its first value over this flow, in m³/s. */
const RAMP = 1e-7;

/** The law of a valve whose loss is more than resistance·Q². */
export function valveLaw({ control, resistance = 0 }: SteadyValve): LinkLaw | undefined {
  if (control?.kind === 'breaker') {
    const { loss } = control;
    return (flow) => (resistance * flow * flow > loss ? resistance * flow * Math.abs(flow) : loss);
  }
  if (control?.kind !== 'curve') return undefined;
  const curve = { kind: 'lines', points: control.points } as const;
  return (flow) => Math.max(-1, Math.min(1, flow / RAMP)) * pumpHead(curve, Math.abs(flow));
}

export function emitterLaw({ coefficient, exponent }: Emitter): LinkLaw {
  return (flow) => Math.sign(flow) * (Math.abs(flow) / coefficient) ** (1 / exponent);
}
