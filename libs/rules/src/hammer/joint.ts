import { atMost, type Context, eachPipe, mpa, parameter, parameterSet, roundUp } from '@pipeaudit/audit/kit';
import { type Rule } from '@pipeaudit/audit/kit';
import { JOINTS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { designPressure } from '../analyses/design-pressure';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { measured } from '../analyses/outcomes/judge';
import { ratingsOf } from '../analyses/ratings';
import { attemptOrStop } from '../analyses/unreadable';

const RATING = parameterSet(
  'rating.joint',
  MATERIAL_IDS.flatMap((material) => [
    material,
    ...Object.keys(JOINTS).map((joint) => `${material}.${joint}`),
  ]),
  text('継手に使用できる設計水圧', 'Design pressure that a joint may carry'),
  'MPa',
  z.number().positive(),
);
const NEEDED = parameter(
  'rating.joint-needed',
  text('すべての管に継手の水密性能の確認を求める', "Every pipe must show its joints' rating"),
  '',
  z.boolean(),
);

/** A pipe's own rating covers its joints. `hammer.design-pressure` asks for it where the material should have one. */
function needsRating(c: Context, pipe: Pipe): boolean {
  return (
    c.find(NEEDED) === true &&
    pipe.joint !== 'continuous' &&
    attemptOrStop(c, () => ratingsOf(c, pipe))?.length === 0
  );
}

const rule: Rule<Pipe> = {
  id: 'hammer.joint',
  title: text('設計水圧と継手の水密性能', "Design pressure against the joint's rating"),
  summary: text(
    '設計水圧が継手の水密性能（記入値と基準パックの値の小さい方）以下であること。溶接・融着の管と、継手を含む許容内圧がある管は、記入がなければ対象外。',
    "The design pressure is within the joint's rating: the lower of the workbook's and the pack's. A welded or fused pipe needs none, nor does one whose pressure rating covers its joints.",
  ),
  unit: 'MPa',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const [material, joint, stated] = [
      c.given(pipe, 'material'),
      c.given(pipe, 'joint'),
      c.given(pipe, 'jointRating'),
    ];
    const listed =
      material && ((joint && c.find(RATING(`${material}.${joint}`))) ?? c.find(RATING(material)));
    const limit = Math.min(listed ?? Infinity, stated === undefined ? Infinity : mpa(stated));
    if (limit === Infinity) {
      if (needsRating(c, pipe)) throw c.missing(pipe, 'jointRating');
      return undefined;
    }
    const pressure = c.use(designPressure, pipe);
    if (pressure.omitted) c.doubt(pressure.omitted);
    const comparison = atMost(mpa(pressure.total), limit);
    const { cells } = pipe.source;
    const cell = limit === listed ? cells[joint ? 'joint' : 'material'] : cells.jointRating;
    return measured(
      comparison,
      { quantity: text('設計水圧', 'The design pressure'), unit: 'MPa', cell },
      () => {
        const needed = roundUp(comparison.value, 3);
        return {
          note: text('上限は継手の水密性能です。', "The maximum is the joint's rating."),
          working: pressure.working(),
          remedy: text(
            `設計水圧 ${needed} MPa に使用できる継手にするか、減圧や水撃圧対策で設計水圧を下げてください。`,
            `Use a joint rated for at least ${needed} MPa, or lower the design pressure by reducing the head or the hammer.`,
          ),
        };
      },
    );
  },
};

export const joint = askingOnce(
  rule,
  text(
    '設計水圧は継手の水密性能以下とする必要があります。溶接・融着の管は、継手形式にその旨を記入すれば対象外です。',
    "The design pressure must be within the joint's rating, unless the joint type is stated as welded or fused.",
  ),
);
