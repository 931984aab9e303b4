import {
  atLeast,
  type Context,
  inequality,
  num,
  type Outcome,
  type Rule,
  verdictOn,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Design, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { LEAST_OTHER_LOSSES } from '../analyses/by-standard';
import { itemisedIn } from '../analyses/itemised-losses';

type Judged = Omit<Outcome, 'cells'>;

/** Losses that are stated as a head are rounded, and come from the designer's own friction, not from ours. */
const HEAD_ALLOWANCE = 0.98;

function againstShare(c: Context, least: number, factor: number, itemised: boolean): Judged {
  let share = (factor - 1) * 100;
  let sum = `(${factor} − 1) × 100`;
  let limit = least;
  if (itemised && atLeast(share, least).status !== 'pass') {
    const solution = c.use(asSubmitted);
    const { pipes } = solution.graph;
    if (pipes.some((pipe) => pipe.otherLoss)) limit *= HEAD_ALLOWANCE;
    const friction = pipes.reduce((total, pipe) => total + solution.friction(pipe), 0);
    const loss = pipes.reduce((total, pipe) => total + solution.loss(pipe), 0);
    if (friction === 0) throw c.missingTable('nodes', 'demand');
    share = ((loss - friction) / friction) * 100;
    sum = `(${num(loss)} − ${num(friction)}) / ${num(friction)} × 100`;
  }
  const comparison = atLeast(share, limit);
  const needed = num(1 + least / 100);
  return {
    ...comparison,
    explain: () => ({
      message: verdictOn(
        text('摩擦損失水頭に対するその他の損失の割合', 'The share of other losses to friction'),
        comparison,
        '%',
        1,
      ),
      working: [
        `${sum} = ${num(share, 1)} %`,
        limit < least
          ? text(
              `下限 = ${least} × ${HEAD_ALLOWANCE}（丸めの許容差）`,
              `Least = ${least} × ${HEAD_ALLOWANCE}, to allow for rounding`,
            )
          : undefined,
        inequality(comparison, '%', 1),
      ],
      remedy: text(
        `損失割増係数を ${needed} として水理計算をやり直してください。`,
        `Recalculate the hydraulics with a loss factor of ${needed}.`,
      ),
    }),
  };
}

function againstItemising(factor: number, itemised: boolean): Judged {
  if (itemised && factor === 1) {
    return {
      status: 'pass',
      explain: () => ({
        message: text(
          '曲がり・弁などの損失が積み上げられています。',
          'The losses of bends, valves and the like are itemised.',
        ),
      }),
    };
  }
  return {
    status: 'advisory',
    explain: () => ({
      message:
        factor > 1
          ? text(
              `損失割増係数 ${factor} が用いられていますが、この基準に一律加算の規定はありません。照査には記入どおり用いました。`,
              `A lump loss factor of ${factor} is used, for which this standard has no clause. The check keeps it.`,
            )
          : text('摩擦以外の損失水頭が計上されていません。', 'No loss besides friction is counted.'),
      working: [`h = ${factor} × hf${itemised ? ' + Σf·v²/2g' : ''}`],
      remedy: text(
        '曲がり・弁・分岐などの損失係数を管路ごとに積み上げ、損失係数計に記入してください。',
        'Itemise the bends, valves and branches of each pipe as its loss coefficient sum.',
      ),
    }),
  };
}

/**
 * Whether the workbook calculates heads at all. A strength sheet does not, so it must not fail for leaving
 * out the other losses.
 */
function calculatesHeads({ nodes, pipes }: Design): boolean {
  return (
    nodes.some((node) => (node.fixedHead ?? node.head ?? node.energyLevel) !== undefined) ||
    pipes.some((pipe) => (pipe.frictionLoss ?? pipe.headLoss) !== undefined)
  );
}

export const otherLosses: Rule<undefined> = {
  id: 'hydraulics.other-losses',
  title: text('摩擦以外の損失水頭', 'Losses besides friction'),
  summary: text(
    '摩擦以外の損失を計上していること。基準が割合を定める場合はその割合以上、定めない場合は積上げによる。',
    'Losses besides friction are counted: at least the share that the standard sets, or itemised where it sets none.',
  ),
  unit: '%',
  subjects: wholeDesign,
  evaluate(_, c) {
    const { conditions, pipes } = c.design;
    const factor = c.given(conditions, 'lossFactor') ?? 1;
    const itemised = c.each(pipes, (pipe) => itemisedIn(c, pipe) ?? 0).some((sum) => sum > 0);
    if (!itemised && !calculatesHeads(c.design)) c.need(conditions, 'lossFactor');
    const least = c.find(LEAST_OTHER_LOSSES);
    const judged =
      least === undefined ? againstItemising(factor, itemised) : againstShare(c, least, factor, itemised);
    const first = pipes[0]?.source.cells;
    return {
      ...judged,
      cells: [
        conditions.source.cells.lossFactor ??
          first?.lossCoefficient ??
          first?.otherLoss ??
          first?.headLoss ??
          first?.id,
      ],
    };
  },
};
