// Peak storm flows, by the rational method (合理式):
//   Q = I·Σ(C·A),   I = a/(tⁿ + b)
// C·A is each catchment's area times its runoff coefficient. t is the time of concentration: the longest
// inlet time plus time of flow, over all the ways to the pipe's upper end.

import { flowArea } from '../hydraulics/head-loss';
import { AT_OUTFALL } from './drainage-order';
import { type Conduit, fullPipeFlow } from './manning';

/** I = a/(tⁿ + b), with I in mm/h and t in minutes. */
export interface RainfallFormula {
  a: number;
  n: number;
  b: number;
}

/** A pipe, with what enters at the manhole above it. */
export interface Feed {
  /** The index of the pipe that it drains into, which comes earlier in the list, or AT_OUTFALL. */
  next: number;
  /** In m³/s, whatever the rain. */
  inflow: number;
  /** C·A in m², and the inlet time (流入時間) in s. */
  catchment?: { effectiveArea: number; inletTime: number };
  /** Needed where runoff passes on to another pipe. */
  conduit?: Conduit;
}

export interface PeakFlow {
  /** Direct inflows and runoff together, in m³/s. */
  flow: number;
  runoff: number;
  /** ΣC·A in m². */
  effectiveArea: number;
  /** The time of concentration (流達時間) at the pipe's upper end, in s. */
  time: number;
}

const MM_PER_HOUR = 1e-3 / 3600;

/** The mean intensity of a storm that lasts so many seconds, in mm/h. */
export function rainfallIntensity({ a, n, b }: RainfallFormula, duration: number): number {
  return a / ((duration / 60) ** n + b);
}

/** The rational formula (合理式), Q = C·I·A, in m³/s. */
export function rationalFlow(rainfall: RainfallFormula, effectiveArea: number, time: number): number {
  return effectiveArea * rainfallIntensity(rainfall, time) * MM_PER_HOUR;
}

/** The time of flow (流下時間) in s: at the full pipe's velocity, or faster where the pipe is overloaded. */
export function timeOfFlow(conduit: Conduit, flow: number): number {
  return (conduit.length * flowArea(conduit.diameter)) / Math.max(flow, fullPipeFlow(conduit));
}

/**
 * The design flow of every pipe. A pipe whose feed is unknown is left undefined, and so must be all those
 * below it. Runoff never falls on the way down: where a longer time would give less, the larger flow stands.
 */
export function peakFlows(
  feeds: readonly (Feed | undefined)[],
  rainfall?: RainfallFormula,
): (PeakFlow | undefined)[] {
  const peaks = feeds.map(
    (feed): PeakFlow | undefined =>
      feed && {
        flow: feed.inflow,
        runoff: 0,
        effectiveArea: feed.catchment?.effectiveArea ?? 0,
        time: feed.catchment?.inletTime ?? 0,
      },
  );
  for (let pipe = feeds.length - 1; pipe >= 0; pipe--) {
    const [feed, peak] = [feeds[pipe], peaks[pipe]];
    if (!feed || !peak) continue;
    const direct = peak.flow;
    if (peak.effectiveArea > 0) {
      if (!rainfall) throw new RangeError('Runoff needs a rainfall formula');
      peak.runoff = Math.max(peak.runoff, rationalFlow(rainfall, peak.effectiveArea, peak.time));
      peak.flow += peak.runoff;
    }
    const below = feed.next === AT_OUTFALL ? undefined : peaks[feed.next];
    if (!below) continue;
    below.flow += direct;
    if (peak.effectiveArea === 0) continue;
    if (!feed.conduit) throw new RangeError('The time of flow needs the pipe');
    below.effectiveArea += peak.effectiveArea;
    below.runoff = Math.max(below.runoff, peak.runoff);
    below.time = Math.max(below.time, peak.time + timeOfFlow(feed.conduit, peak.flow));
  }
  return peaks;
}

/**
 * A storm with its peak in the middle (中央集中型), as it leaves a catchment: the mean intensity in mm/h over
 * the inlet time that ends at `time`. All times are in s from the storm's start.
 */
export function centredStormIntensity(
  rainfall: RainfallFormula,
  duration: number,
  inletTime: number,
  time: number,
): number {
  // Any period centred on the peak holds the depth that the formula gives for its length.
  const depthFromPeak = (at: number): number => {
    const offset = Math.min(Math.max(at, 0), duration) - duration / 2;
    return offset === 0 ? 0 : offset * rainfallIntensity(rainfall, 2 * Math.abs(offset));
  };
  return (depthFromPeak(time) - depthFromPeak(time - inletTime)) / inletTime;
}
