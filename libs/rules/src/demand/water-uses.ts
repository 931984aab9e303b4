import { type Analysis, type Context, NotChecked, num, sig } from '@pipeaudit/audit/kit';
import { fromSi, grouped, type RowIn, rowsOf, type Text, text } from '@pipeaudit/design';

export type WaterUse = RowIn<'waterUses'>;

/** A load ratio and a peak day factor that are each given to two digits agree this well. */
const RECIPROCAL = 0.03;

const AS_PEAK_DAY = text(
  '有効率・負荷率が未記入の給水対象は、原単位がそれらを含む一日最大の値であるものとしました。',
  'Where the delivered share or the load ratio is blank, the unit demand is taken to include it.',
);

/** By the node that they name. Those that name none are under `undefined`. */
export const usesByNode: Analysis<ReadonlyMap<string | undefined, WaterUse[]>> = (c) => {
  const lost = c.design.problems.find(({ lostRowOf }) => lostRowOf === 'waterUses');
  if (lost)
    throw new NotChecked({
      reason: text(
        `給水量の表を読み取れません。${lost.cause.ja}`,
        `The water uses could not all be read. ${lost.cause.en}`,
      ),
      remedy: lost.remedy,
      cells: lost.cells,
    });
  const uses = rowsOf(c.design, 'waterUses') as WaterUse[];
  c.each(uses, (use) => c.readable(use, 'node'));
  return grouped(uses, ({ node }) => node);
};

export interface PeakDemand {
  use: WaterUse;
  /** m³/s */
  flow: number;
  working: () => Text;
}

export const litres = (flow: number): string => sig(fromSi(flow, 'L/s'));

/** From the mean day to the peak day. The two say the same thing, so only one is used, and a row's own comes first. */
function peakDayOf(c: Context, use: WaterUse): { loadRatio?: number; dayFactor?: number } {
  const { conditions } = c.design;
  const own = [c.given(use, 'loadRatio'), c.given(use, 'dayFactor')];
  const isOwn = own.some((value) => value !== undefined);
  const [loadRatio, dayFactor] = isOwn
    ? own
    : [c.given(conditions, 'defaultLoadRatio'), c.given(conditions, 'defaultDayFactor')];
  if (loadRatio === undefined || dayFactor === undefined) return { loadRatio, dayFactor };
  if (Math.abs(loadRatio * dayFactor - 1) <= RECIPROCAL) return { loadRatio };
  const [percent, { cells }] = [num(fromSi(loadRatio, '%')), (isOwn ? use : conditions).source];
  throw new NotChecked({
    reason: text(
      `負荷率 ${percent}% と日最大係数 ${dayFactor} が逆数の関係になく、どちらを用いるか判断できません。`,
      `The load ratio of ${percent}% is not 1 over the peak day factor of ${dayFactor}, and it is unclear which to use.`,
    ),
    remedy: text('どちらか一方だけを記入してください。', 'Give only one of them.'),
    cells: isOwn ? [cells.loadRatio, cells.dayFactor] : [cells.defaultLoadRatio, cells.defaultDayFactor],
  });
}

const stated = (...terms: (number | undefined)[]): number[] => terms.filter((term) => term !== undefined);

/** The designer's own numbers, multiplied out: number × unit demand ÷ delivered share ÷ load ratio × the factors. */
export function peakDemandOf(c: Context, use: WaterUse): PeakDemand {
  const { conditions } = c.design;
  const [{ served, unitDemand }, peakFactor, share, { loadRatio, dayFactor }, adjustment] = c.all(
    () => c.need(use, 'served', 'unitDemand'),
    () =>
      c.given(use, 'peakFactor') ??
      c.given(conditions, 'defaultPeakFactor') ??
      c.need(use, 'peakFactor').peakFactor,
    () => c.given(use, 'deliveredShare') ?? c.given(conditions, 'defaultDeliveredShare'),
    () => peakDayOf(c, use),
    () => {
      // An unread label may be a factor that applies beside the row's own.
      const common = c.given(conditions, 'defaultAdjustment');
      return c.given(use, 'adjustment') ?? common;
    },
  );
  if (share === undefined || (loadRatio ?? dayFactor) === undefined) c.assume(AS_PEAK_DAY);
  const [ratios, factors] = [stated(share, loadRatio), stated(dayFactor, adjustment, peakFactor)];
  const product = factors.reduce((all, factor) => all * factor, served * unitDemand);
  const flow = ratios.reduce((all, ratio) => all / ratio, product);
  return {
    use,
    flow,
    working() {
      const steps = [...ratios.map((ratio) => ` ÷ ${num(ratio)}`), ...factors.map((one) => ` × ${one}`)];
      const sum = `${served} × ${num(fromSi(unitDemand, 'L/d'))} L/d${steps.join('')} ÷ 86400 = ${litres(flow)} L/s`;
      return text(`「${use.name}」${sum}`, `"${use.name}": ${sum}`);
    },
  };
}
