import {
  atMost,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  type Outcome,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { fromSi, joinTexts, type Pipe, text } from '@pipeaudit/design';
import {
  allowedReaction,
  awaitsFieldTest,
  beddingReaction,
  smallPipeReaction,
} from '../analyses/structure/reaction';
import { KN_M2, workingOf } from '../analyses/structure/steps';
import { kindOf } from '../analyses/structure/support';

function askForTest(value: number, cells: string[]): Outcome {
  return {
    status: 'advisory',
    value,
    cells,
    explain: () => ({
      message: text(
        `固化処理土の反力係数は現地試験で決定します。${value} ${KN_M2} の根拠となる試験値がありません。`,
        `The reaction modulus of solidified soil is decided by a field test, and none is given for ${value} ${KN_M2}.`,
      ),
      remedy: text(
        '現地試験を行い、結果を「試験反力係数」に記入してください。',
        'Make the test, and enter its result as the tested reaction modulus.',
      ),
    }),
  };
}

/**
 * Whether the designer's e′ must be justified by the bedding, because the fixed value for small pipes does
 * not cover it.
 */
function restsOnBedding(c: Context, pipe: Pipe, stated: number): boolean {
  const small = smallPipeReaction(c, pipe);
  return !small || (!small.governs && exceeds(stated, small.value));
}

export const reactionModulus: Rule<Pipe> = {
  id: 'foundation.reaction-modulus',
  title: text('基礎材の反力係数', 'Reaction modulus of the bedding'),
  summary: text(
    '設計者が用いた反力係数 e′ が、現地盤・施工方法・基礎材料・締固めから定まる値以下であること。',
    "The designer's e′ is no higher than the ground, the trench, the bedding and its compaction give.",
  ),
  unit: KN_M2,
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (kindOf(c, pipe) === 'rigid') return undefined;
    const stated = fromSi(c.need(pipe, 'reactionModulus', 'size').reactionModulus, 'kN/m2');
    const cells = [pipe.source.cells.reactionModulus];
    if (restsOnBedding(c, pipe, stated)) {
      if (awaitsFieldTest(c, pipe)) return askForTest(stated, cells);
      // Called only to name any missing input of eq. 5.4.1. Without this, a small pipe would be compared with
      // its fixed value, and fail.
      beddingReaction(c, pipe);
    }
    const allowed = c.use(allowedReaction, pipe);
    const comparison = atMost(stated, allowed.value);
    return {
      ...comparison,
      cells,
      explain: () => {
        const verdict = verdictOn(text('反力係数', 'The reaction modulus'), comparison, KN_M2, 0);
        const most = Math.floor(allowed.value + 1e-6);
        return {
          message: allowed.note ? joinTexts([verdict, allowed.note], text('', ' ')) : verdict,
          working: [...workingOf(allowed.steps()), inequality(comparison, KN_M2, 0)],
          remedy: text(
            `e′ を ${most} ${KN_M2} 以下として構造計算をやり直してください。`,
            `Redo the structural calculation with e′ at ${most} ${KN_M2} or less.`,
          ),
        };
      },
    };
  },
};
