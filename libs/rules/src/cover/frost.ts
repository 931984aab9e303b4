import { atLeast, type Context, eachPipe, NotChecked, num, roundUp, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { atEveryDepth } from '../analyses/depths';
import { measured, sentences } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { type FrostDepth, frostDepth } from '../analyses/frost-depth';
import { COVER } from './minimum';

const BELOW_SLOPE = text('法面からの深さ', 'The depth below the slope');

/** The designer's depth for the layered ground, which replaces that of the bare ground over an insulated pipe. */
function underInsulation(c: Context, pipe: Pipe, bare: FrostDepth, has: number): FrostDepth {
  const insulated = c.given(pipe, 'insulated');
  const depth = insulated === 'no' ? undefined : c.given(pipe, 'insulatedFrostDepth');
  const { cells } = pipe.source;
  if (depth !== undefined) {
    const working = text(
      `${bare.working.ja}、断熱後の凍結深 = ${num(depth)} m`,
      `${bare.working.en}; with the insulation, ${num(depth)} m`,
    );
    return { depth, cell: cells.insulatedFrostDepth, working };
  }
  if (insulated !== 'yes') return bare;
  throw new NotChecked({
    gaps: c.missing(pipe, 'insulatedFrostDepth').gaps,
    cells: [cells.insulated, cells.cover, bare.cell].filter((each) => each !== undefined),
    reason: text(
      `深さ ${num(has)} m は凍結深 ${num(bare.depth)} m に足りず、断熱措置の効果を示す計算がありません。`,
      `The depth of ${num(has)} m is less than the frost depth of ${num(bare.depth)} m, and no calculation shows that the insulation is enough.`,
    ),
    remedy: text(
      '断熱材を含む多層系地盤の凍結深の計算書を提出してください。',
      'Submit the frost depth calculated for the layered ground, with its insulation.',
    ),
  });
}

export const frost: Rule<Pipe> = {
  id: 'cover.frost',
  title: text('凍結深に対する土かぶり', 'Cover against frost'),
  summary: text(
    '土かぶりと法面からの深さが凍結深（指定値、Z = C·√F、または観測所の値）以上であること。断熱措置で補う場合は、設計者が計算した断熱後の凍結深と比べる。',
    "The cover, and the depth below a slope, reach the frost depth: the stated one, Z = C·√F, or the station's. Over an insulated pipe, it is the depth that the designer calculated with the insulation.",
  ),
  unit: 'm',
  subjects: eachPipe,
  evaluate: atEveryDepth((pipe, c) => {
    const [{ cover }, bare] = c.all(
      () => c.need(pipe, 'cover'),
      () => c.use(frostDepth),
    );
    const slope = c.given(pipe, 'slopeCover') ?? Infinity;
    const has = Math.min(cover, slope);
    const isShort = atLeast(has, bare.depth).status === 'fail';
    const { depth, cell, working } = isShort ? underInsulation(c, pipe, bare, has) : bare;
    const { cells } = pipe.source;
    const measure =
      slope < cover
        ? { quantity: BELOW_SLOPE, unit: 'm', cell: cells.slopeCover }
        : { quantity: COVER, unit: 'm', cell: cells.cover };
    const least = roundUp(depth, 2);
    const outcome = measured(atLeast(has, depth), measure, () => ({
      working: [working],
      remedy: () =>
        sentences(
          changeTo(c, frost, pipe, 'min', {
            ...(cover < least && { cover: least }),
            ...(slope < least && { slopeCover: least }),
          }),
          text(
            '深くできない場合は、断熱マット等を設け、多層系地盤の凍結深の計算を示してください。',
            'If it cannot go deeper, insulate it and show the frost depth calculated for the layered ground.',
          ),
        ),
    }));
    return { ...outcome, cells: [measure.cell, cell] };
  }),
};
