import { gradeLine, peakFlows, reachOf, type SwmmModel } from '@pipeaudit/engine';

/**
 * Each span's flow and manhole depth before the rain: the steady state of the direct inflows. Started from
 * rest, a drowned sewer would surge and report floods that no storm caused.
 */
export function startingState({ spans, gravity }: SwmmModel): { flow: number; depth: number }[] {
  const flows = peakFlows(spans.map(({ next, inflow }) => ({ next, inflow })));
  const reaches = spans.map(({ conduit, next, outfallLevel }, index) => ({
    ...reachOf(conduit, flows[index]!.flow, gravity),
    next,
    outfallLevel,
  }));
  const line = gradeLine(reaches, (index) => spans[index].f);
  return spans.map(({ floor, ground, feeders }, index) => {
    const { level, manholeLoss } = line[index]!;
    // In SWMM, the half of the loss that falls on the incoming pipes lies upstream of the manhole.
    const own = feeders.length > 0 ? level - manholeLoss / 2 : level;
    return { flow: reaches[index].flow, depth: Number((Math.min(own, ground) - floor).toFixed(3)) };
  });
}
