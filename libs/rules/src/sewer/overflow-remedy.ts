import { type Context, exceeds, num } from '@pipeaudit/audit/kit';
import { joinTexts, type Text, text } from '@pipeaudit/design';
import { type Backwater, type Chain, improvement } from '../analyses/sewer/improvement';
import { sewerLevels } from '../analyses/sewer/levels';
import { IMPROVED_RATIO } from '../analyses/sewer/parameters';
import { sewerTree } from '../analyses/sewer/tree';
import { GRADE_LINE_SHEET, listOf, MOST_NAMED } from '../analyses/sewer/wording';

const sentences = (parts: readonly (Text | false)[]): Text =>
  joinTexts(
    parts.filter((part) => part !== false),
    text('', ' '),
  );

function improve(c: Context, chain: Chain, level: number): Text {
  const { spans } = c.use(sewerTree);
  const ids: string[] = [];
  for (let link: Chain | undefined = chain; link && ids.length < MOST_NAMED; link = link.rest) {
    ids.push(spans[link.span].manhole.id);
  }
  const manholes = listOf(ids, chain.length);
  const ratio = c.read(IMPROVED_RATIO);
  return sentences([
    text(
      `マンホール ${manholes.ja} を対策インバート（管頂までの嵩上げと流出管口のベルマウス）にしてください。再計算では水位が ${num(level)} m に下がり、溢水しません。`,
      `Improve the invert at ${manholes.en}: raise it to the crown, and add a bellmouth to the outlet. Recalculated with that change, the level falls to ${num(level)} m and the overflow is gone.`,
    ),
    chain.length > MOST_NAMED &&
      text(
        `全箇所はシート「${GRADE_LINE_SHEET.ja}」に示します。`,
        `The sheet "${GRADE_LINE_SHEET.en}" marks them all.`,
      ),
    chain.hasOwnCoefficient &&
      text(
        `設計者の損失係数を記入した箇所は、対策後にその値が ${ratio} 倍になるものとしています。`,
        `Where the designer gives a coefficient, improvement is taken to multiply it by ${ratio}: enter the new value.`,
      ),
  ]);
}

function rebuild(c: Context, { bottleneck, outfallLevel }: Backwater, ground: number): Text {
  if (outfallLevel >= ground) {
    return text(
      `吐口の水位 ${num(outfallLevel)} m が地盤高以上です。ポンプ排水か、地盤の嵩上げを検討してください。`,
      `The level at the outfall, ${num(outfallLevel)} m, is itself at or above this ground. Consider pumping, or raising the ground.`,
    );
  }
  const { id } = c.use(sewerTree).spans[bottleneck].pipe;
  const loss = num(c.use(sewerLevels).reaches[bottleneck]!.friction);
  return text(
    `管の増径か流入量の抑制を検討してください。この水位に影響する管のうち、摩擦損失が最大なのは管路 ${id}（${loss} m）です。`,
    `Consider larger pipes, or less inflow. Of the pipes that set this level, ${id} loses the most to friction (${loss} m).`,
  );
}

/** The manholes whose improvement removes the overflow above a span, or the statement that none does. */
export function overflowRemedy(c: Context, span: number, ground: number): Text {
  const { withChosen, withAll, backwaters } = c.use(improvement);
  const backwater = backwaters[span]!;
  const { level } = withChosen[span]!;
  if (backwater.toImprove && !exceeds(level, ground)) return improve(c, backwater.toImprove, level);
  const best = num(withAll[span]!.level);
  return sentences([
    c.use(sewerLevels).counted
      ? text(
          `どのマンホールを対策インバートにしても解消しません（全箇所を対策しても水位 ${best} m）。`,
          `No improvement of inverts removes this overflow: with every manhole improved, the level is still ${best} m.`,
        )
      : text(
          '摩擦損失だけで溢水するため、インバートの対策では解消しません。',
          'No improvement of inverts removes this overflow: friction alone causes it.',
        ),
    rebuild(c, backwater, ground),
  ]);
}
