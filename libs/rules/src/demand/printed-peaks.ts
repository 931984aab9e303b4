// The audit of the peak hourly demands that the designer has printed.
import { type Context, exceeds } from '@pipeaudit/audit/kit';
import { grouped, type Text, text } from '@pipeaudit/design';
import { litres, type PeakDemand } from './water-uses';

/** Rounding on the way through the designer's own calculation can explain this share. */
export const ALLOWANCE = 0.01;
/** However few digits a flow has, rounding it down explains only this further share. */
const MOST_ROUNDING = 0.02;
/** In m³/s. A small flow is usually given to 0.01 L/s, which may lose more than that share. */
const SMALL_ROUNDING = 5e-6;

export const sum = (terms: readonly number[]): number => terms.reduce((all, each) => all + each, 0);

/** How much may have been lost when a flow was rounded to that digit. */
export function roundingDown(flow: number, digit: number): number {
  return Math.min(digit / 2, Math.max(MOST_ROUNDING * flow, SMALL_ROUNDING));
}

/** A printed value that is not the `flow` which its rows give. Both are in m³/s. */
export interface Slip {
  cell: string;
  name: string;
  printed: number;
  flow: number;
}

const flowOf = (peaks: readonly PeakDemand[]): number => sum(peaks.map(({ flow }) => flow));

/** A cell serves the rows that it is merged over. It may also be the total of the node. */
function slipsAtNode(c: Context, peaks: readonly PeakDemand[]): Slip[] {
  const given = peaks.filter(({ use }) => c.given(use, 'statedPeak') !== undefined);
  const byCell = grouped(given, ({ use }) => use.source.cells.statedPeak);
  const total = flowOf(peaks);
  return [...byCell].flatMap(([cell, rows]) => {
    const [{ use }] = rows;
    const [printed, step, own] = [use.statedPeak!, use.source.steps?.statedPeak ?? 0, flowOf(rows)];
    const fits = (flow: number): boolean =>
      !exceeds(flow * (1 - ALLOWANCE), printed + roundingDown(printed, step)) &&
      !exceeds(printed - step, flow * (1 + ALLOWANCE));
    const mayBeTotal = byCell.size === 1 || given.every((other) => other.use.statedPeak === printed);
    if (fits(own) || (mayBeTotal && fits(total))) return [];
    const isTotal = byCell.size === 1 && Math.abs(printed - total) < Math.abs(printed - own);
    const name = (isTotal ? peaks : rows).slice(0, 4).map((row) => row.use.name);
    return { cell, name: name.join(' + '), printed, flow: isTotal ? total : own };
  });
}

export function slipsIn(c: Context, peaks: readonly PeakDemand[]): Slip[] {
  return [...grouped(peaks, ({ use }) => use.node).values()].flatMap((own) => slipsAtNode(c, own));
}

export function wordsOfSlip({ name, printed, flow }: Slip): Text {
  return text(
    `「${name}」の時間最大給水量は ${litres(printed)} L/s と記載されていますが、計算すると ${litres(flow)} L/s です。`,
    `The peak hourly demand of "${name}" is printed as ${litres(printed)} L/s, but works out at ${litres(flow)} L/s.`,
  );
}

export const SLIP_REMEDY = text(
  '時間最大給水量を計算し直すか、ほかに用いた係数を記載してください。',
  'Work out the peak hourly demand again, or state the other factors that were used.',
);
