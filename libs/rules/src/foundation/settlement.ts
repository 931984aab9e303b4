import { atMost, type Context, eachPipe, exceeds, num, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { absorbedSettlement } from '@pipeaudit/engine';
import { measured } from '../analyses/outcomes/judge';
import { proved } from '../analyses/outcomes/remedy';
import { absorbedWorking, isUpright, type Settling, settlingOf } from '../analyses/settlement';

const LESS_SETTLEMENT = text(
  '置換や地盤改良で沈下量を減らすか、曲げ角度の大きい継手や可とう管を用いてください。',
  'Reduce the settlement by replacing or improving the ground, or use joints or flexible pipes that bend further.',
);

/** The fewest pipes that would follow the settlement over the same distance, each being shorter. */
function shorterPipes(c: Context, pipe: Pipe, { total, absorbed: { joints } }: Settling): Text | undefined {
  if (!joints) return undefined;
  const { theta } = joints;
  for (let n = joints.n + 2; n <= 5 * joints.n && !isUpright(theta, n); n += 2) {
    const l = Math.floor((100 * joints.l * joints.n) / n) / 100;
    if (exceeds(total, absorbedSettlement(l, theta, n))) continue;
    return proved(
      c,
      settlement,
      { ...pipe, unitLength: l, pipesToDeepest: n },
      text(
        `最大変位点までを長さ ${l} m の管 ${n} 本とし、継手を増やしてください。`,
        `Add joints: lay ${n} pipes of ${l} m as far as the deepest point.`,
      ),
    );
  }
  return undefined;
}

export const settlement: Rule<Pipe> = {
  id: 'foundation.settlement',
  title: text('圧密沈下と継手の順応性', 'Settlement against what the joints absorb'),
  summary: text(
    '軟弱地盤の圧密沈下量が、継手の曲げで吸収できる量以下であること。',
    'The consolidation of soft ground is no more than the joints can follow by bending.',
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const settling = settlingOf(c, pipe);
    if (!settling) return undefined;
    const { layers, total, absorbed } = settling;
    const cell = pipe.source.cells[absorbed.joints ? 'jointDeflection' : 'allowableSettlement'];
    return measured(
      atMost(total, absorbed.amount),
      { quantity: text('圧密沈下量', 'Settlement'), unit: 'm', cell },
      () => ({
        working: [
          ...layers.map(
            ({ layer, formula, numbers, delta }, i) =>
              `${layer.name ?? i + 1}: δ = ${formula} = ${numbers()} = ${num(delta, 4)} m`,
          ),
          absorbedWorking(absorbed),
        ],
        remedy: () => shorterPipes(c, pipe, settling) ?? LESS_SETTLEMENT,
      }),
    );
  },
};
