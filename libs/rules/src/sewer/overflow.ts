import { atMost, eachNode, inequality, notApplicable, num, type Rule, sig } from '@pipeaudit/audit/kit';
import { type Node, type Text, text } from '@pipeaudit/design';
import { manningGradient, type ReachLevels, type SewerReach } from '@pipeaudit/engine';
import { type Coefficient, NO_LOSS } from '../analyses/sewer/coefficient';
import { diameterCell } from '../analyses/sewer/conduit';
import { sure } from '../analyses/sewer/known';
import { outfallLevelOf, sewerLevels } from '../analyses/sewer/levels';
import { LOSS_COUNTED } from '../analyses/sewer/parameters';
import { sewerTree, type Span } from '../analyses/sewer/tree';
import { overflowRemedy } from './overflow-remedy';

const OUTFALL = notApplicable(text('吐口の水位は与条件です。', "An outfall's water level is given."));

function partFull({ pipe, below }: Span, reach: SewerReach, levels: ReachLevels): (Text | string)[] {
  const [flow, level] = [sig(reach.flow), num(levels.level)];
  return [
    text(
      `管路 ${pipe.id} は Q = ${flow} m³/s で上流端が満管にならず、マンホール損失は生じない`,
      `At Q = ${flow} m³/s pipe ${pipe.id} is not full at its upper end, so the manhole adds no loss`,
    ),
    levels.backedUp
      ? `H = H(${below.id}) + hf = ${num(levels.tailwater)} + ${num(reach.friction)} = ${level} m`
      : text(
          `H = 管底高 + 等流水深 = ${num(reach.conduit.upstreamInvert)} + ${num(reach.normalDepth)} = ${level} m`,
          `H = invert + normal depth = ${num(reach.conduit.upstreamInvert)} + ${num(reach.normalDepth)} = ${level} m`,
        ),
  ];
}

function surcharged(
  { pipe, below }: Span,
  reach: SewerReach,
  levels: ReachLevels,
  loss: Coefficient,
): (Text | string)[] {
  const { conduit, flow, velocity, friction } = reach;
  const [start, tailwater] = [num(levels.outlet), num(levels.tailwater)];
  const product = `Δh = f·v²/2g = ${num(loss.f)} × ${num(reach.velocityHead, 4)} = ${num(levels.manholeLoss)} m`;
  const origin = loss.origin();
  return [
    levels.backedUp
      ? `H0 = H(${below.id}) = ${start} m`
      : text(
          `H0 = 下流端の管頂高 = ${start} m（${below.id} の水位 ${tailwater} m はこれより低い）`,
          `H0 = crown at the lower end = ${start} m (the level at ${below.id}, ${tailwater} m, is lower)`,
        ),
    `${pipe.id}: Q = ${sig(flow)} m³/s, D = ${num(conduit.diameter)} m, n = ${conduit.roughness}, v = ${num(velocity)} m/s`,
    `hf = n²·v²/R^(4/3) × L = ${sig(manningGradient(conduit, flow))} × ${num(conduit.length)} = ${num(friction)} m`,
    loss === NO_LOSS
      ? text(`Δh = 0（${origin.ja}）`, `Δh = 0 (${origin.en})`)
      : text(`${product}（f: ${origin.ja}）`, `${product} (f: ${origin.en})`),
    `H = H0 + hf + Δh = ${start} + ${num(friction)} + ${num(levels.manholeLoss)} = ${num(levels.level)} m`,
  ];
}

export const overflow: Rule<Node> = {
  id: 'sewer.overflow',
  title: text('マンホールの溢水', 'Manhole overflow'),
  summary: text(
    'マンホール内の水位が地盤高を超えないこと。',
    'The water level in a manhole stays at or below the ground.',
  ),
  unit: 'm',
  subjects: eachNode,
  evaluate(node, c) {
    const { spans, leaving } = c.use(sewerTree);
    const index = leaving.get(node.id);
    if (index === undefined) {
      outfallLevelOf(c, node);
      return OUTFALL;
    }
    const solution = c.use(sewerLevels);
    const [{ groundLevel }, levels] = c.all(
      () => c.need(node, 'groundLevel'),
      () => sure(solution.levels[index]),
    );
    const [span, reach] = [spans[index], solution.reaches[index]!];
    const comparison = atMost(levels.level, groundLevel);
    const { cells } = node.source;
    return {
      ...comparison,
      clause: solution.counted ? c.clauseOf(LOSS_COUNTED) : undefined,
      cells: [cells.groundLevel, cells.manhole, cells.invert, diameterCell(span.pipe)],
      explain() {
        const [level, ground] = [num(levels.level), num(groundLevel)];
        const gap = Math.abs(levels.level - groundLevel);
        const shown = num(gap, gap < 0.001 ? 6 : 3);
        return {
          message:
            comparison.status === 'pass'
              ? text(
                  `水位 ${level} m は地盤高 ${ground} m 以下です（余裕 ${shown} m）。`,
                  `The water level, ${level} m, is ${shown} m below the ground at ${ground} m.`,
                )
              : text(
                  `水位 ${level} m が地盤高 ${ground} m を ${shown} m 上回り、溢水します。`,
                  `The manhole overflows: the water level, ${level} m, is ${shown} m above the ground at ${ground} m.`,
                ),
          working: [
            ...(levels.surcharged
              ? surcharged(span, reach, levels, sure(solution.coefficients[index]))
              : partFull(span, reach, levels)),
            inequality(comparison, 'm'),
          ],
          remedy: () => overflowRemedy(c, index, groundLevel),
        };
      },
    };
  },
};
