import { centredStormIntensity, type SwmmModel } from '@pipeaudit/engine';

const MINUTE = 60;
const HOUR = 3600;

export interface Storm {
  /** How long to simulate, in s: the storm, and an hour or more to drain. */
  end: number;
  /** By inlet time in s: the intensity that reaches a manhole in each minute, in mm/h. */
  series: Map<number, number[]>;
}

/** A storm of whole hours, at least two, and at least twice the longest time of concentration. */
export function stormOf({ spans, rainfall }: SwmmModel): Storm {
  const longest = Math.ceil(spans.reduce((most, { time }) => Math.max(most, time), HOUR) / HOUR) * HOUR;
  const duration = 2 * longest;
  const series = new Map<number, number[]>();
  for (const { catchment } of spans) {
    if (!rainfall || !catchment || series.has(catchment.inletTime)) continue;
    const { inletTime } = catchment;
    const length = Math.ceil((duration + inletTime) / MINUTE) + 1;
    const at = (minute: number): number =>
      centredStormIntensity(rainfall, duration, inletTime, minute * MINUTE);
    series.set(
      inletTime,
      Array.from({ length }, (_, minute) => at(minute)),
    );
  }
  return { end: duration + longest, series };
}
