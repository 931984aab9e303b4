import { type Analysis, type Context, NotChecked, num, sig } from '@pipeaudit/audit/kit';
import { fromSi, grouped, type RowIn, rowsOf, type Text, text } from '@pipeaudit/design';

export type WaterUse = RowIn<'waterUses'>;

const AS_PEAK_DAY = text(
  '有効率・負荷率が未記入の給水対象は、原単位がそれらを含む一日最大の値であるものとしました。',
  'Where the delivered share or the load ratio is blank, the unit demand is taken to include it.',
);

/** By the node that they name. Those that name none are under `undefined`. */
export const usesByNode: Analysis<ReadonlyMap<string | undefined, WaterUse[]>> = (c) => {
  const lost = c.design.problems.find(({ lostRowOf }) => lostRowOf === 'waterUses');
  if (lost)
    throw new NotChecked({
      reason: text('給水量算定に読み取れない行があります。', 'A row of the water uses could not be read.'),
      remedy: text('その行の給水対象を記入してください。', 'Name the water use of that row.'),
      cells: lost.cells,
    });
  const uses = rowsOf(c.design, 'waterUses') as WaterUse[];
  c.each(uses, (use) => c.readable(use, 'node'));
  return grouped(uses, ({ node }) => node);
};

export interface PeakDemand {
  /** m³/s */
  flow: number;
  working: () => Text;
}

export const litres = (flow: number): string => sig(fromSi(flow, 'L/s'));

/** The designer's own numbers, multiplied out: number × unit demand ÷ delivered share ÷ load ratio × peak factor. */
export function peakDemandOf(c: Context, use: WaterUse): PeakDemand {
  const [{ served, unitDemand }, factor] = c.all(
    () => c.need(use, 'served', 'unitDemand'),
    () =>
      c.given(use, 'peakFactor') ??
      c.given(c.design.conditions, 'defaultPeakFactor') ??
      c.need(use, 'peakFactor').peakFactor,
  );
  const ratios = (['deliveredShare', 'loadRatio'] as const).flatMap((key) => c.given(use, key) ?? []);
  if (ratios.length < 2) c.assume(AS_PEAK_DAY);
  const flow = ratios.reduce((all, ratio) => all / ratio, served * unitDemand * factor);
  return {
    flow,
    working() {
      const divided = ratios.map((ratio) => ` ÷ ${num(ratio)}`).join('');
      const sum = `${served} × ${num(fromSi(unitDemand, 'L/d'))} L/d${divided} × ${factor} ÷ 86400 = ${litres(flow)} L/s`;
      return text(`「${use.name}」${sum}`, `"${use.name}": ${sum}`);
    },
  };
}
