import { atLeast, eachPipe, roundUp, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { measured, sentences } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { frostDepth } from '../analyses/frost-depth';
import { COVER } from './minimum';

export const frost: Rule<Pipe> = {
  id: 'cover.frost',
  title: text('凍結深に対する土かぶり', 'Cover against frost'),
  summary: text(
    '土かぶりが凍結深（指定値、Z = C·√F、または観測所の値）以上であること。断熱措置があれば助言にとどめる。',
    "The cover reaches the frost depth: the stated one, Z = C·√F, or the station's. With insulation, a shortfall is an advisory.",
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const [{ cover }, { depth, cell, working }] = c.all(
      () => c.need(pipe, 'cover'),
      () => c.use(frostDepth),
    );
    const insulated = atLeast(cover, depth).status === 'fail' && c.given(pipe, 'insulated') === 'yes';
    const measure = { quantity: COVER, unit: 'm', cell: pipe.source.cells.cover };
    const outcome = measured(atLeast(cover, depth, insulated ? 'advisory' : 'fail'), measure, () => ({
      note:
        insulated &&
        text('断熱措置の効果は照査していません。', 'The effect of the insulation has not been checked.'),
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
  },
};
