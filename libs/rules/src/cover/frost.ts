import { atLeast, eachPipe, NotChecked, num, roundUp, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { atEveryDepth } from '../analyses/depths';
import { measured, sentences } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { frostDepth } from '../analyses/frost-depth';
import { COVER } from './minimum';

export const frost: Rule<Pipe> = {
  id: 'cover.frost',
  title: text('凍結深に対する土かぶり', 'Cover against frost'),
  summary: text(
    '土かぶりが凍結深（指定値、Z = C·√F、または観測所の値）以上であること。断熱措置で補う場合は未照査とする。',
    "The cover reaches the frost depth: the stated one, Z = C·√F, or the station's. With insulation, a shortfall is not checked.",
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate: atEveryDepth((pipe, c) => {
    const [{ cover }, { depth, cell, working }] = c.all(
      () => c.need(pipe, 'cover'),
      () => c.use(frostDepth),
    );
    const comparison = atLeast(cover, depth);
    const measure = { quantity: COVER, unit: 'm', cell: pipe.source.cells.cover };
    if (comparison.status === 'fail' && c.given(pipe, 'insulated') === 'yes') {
      throw new NotChecked({
        cells: [pipe.source.cells.insulated, measure.cell, cell].filter((each) => each !== undefined),
        reason: text(
          `土かぶり ${num(cover)} m は凍結深 ${num(depth)} m に足りず、断熱措置の効果を示す計算がありません。`,
          `The cover of ${num(cover)} m is less than the frost depth of ${num(depth)} m, and no calculation shows that the insulation is enough.`,
        ),
        remedy: text(
          '断熱材を含む多層系地盤の凍結深の計算書を提出してください。',
          'Submit the frost depth calculated for the layered ground, with its insulation.',
        ),
      });
    }
    const outcome = measured(comparison, measure, () => ({
      working: [working],
      remedy: () =>
        sentences(
          changeTo(c, frost, pipe, 'min', { cover: roundUp(depth, 2) }),
          text(
            '深くできない場合は、断熱マット等を設け、多層系地盤の凍結深の計算を示してください。',
            'If it cannot go deeper, insulate it and show the frost depth calculated for the layered ground.',
          ),
        ),
    }));
    return { ...outcome, cells: [measure.cell, cell] };
  }),
};
