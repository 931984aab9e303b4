// What the rules work out of a sewer, and the writer of SWMM files is given.
import { type Conduit } from './manning';
import { type RainfallFormula } from './runoff';

/** A pipe and the manhole at its upper end, with all that SWMM needs of them. */
export interface SwmmSpan {
  pipe: { id: string };
  manhole: { id: string };
  below: { id: string };
  /** The index of the span that it drains into, or AT_OUTFALL. */
  next: number;
  /** The spans that drain into it. */
  feeders: number[];
  conduit: Conduit;
  /** The steady flow that enters the manhole, in m³/s. */
  inflow: number;
  /** The runoff coefficient times the area, in m², and the inlet time, in s. */
  catchment?: { effectiveArea: number; inletTime: number };
  /** The lowest invert in the manhole. */
  floor: number;
  ground: number;
  /** The manhole's loss coefficient. */
  f: number;
  outfallLevel?: number;
  /** The time of concentration in s, or 0 where there is no runoff. */
  time: number;
}

export interface SwmmModel {
  /** Each comes after the one that it drains into. */
  spans: SwmmSpan[];
  rainfall?: RainfallFormula;
  /** In m/s². */
  gravity: number;
}
