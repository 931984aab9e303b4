import { type Context, exceeds, NotChecked, num } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { assess, type Assessment, type Mode } from '../analyses/thrust/balance';
import { onePipeLength, RESTRAINED_JOINTS } from '../analyses/thrust/joints';
import { namesRestraint } from './countermeasure';

/** A bare fitting cannot pass by counting on more than one pipe, unless the joints hold the pipes together. */
export function doubtIfJointsAreLoose(c: Context, mode: Mode, assessment: Assessment): void {
  const { fitting, pipe, body, status, limit } = assessment;
  if (status !== 'pass' || body.shape !== 'pipe') return;
  const length = onePipeLength(c, pipe);
  if (!exceeds(body.length, length)) return;
  if (RESTRAINED_JOINTS.has(c.given(pipe, 'joint')) || namesRestraint(c, fitting)) return;
  const alone = assess(c, mode, { ...fitting, effectiveLength: length });
  if (alone?.status !== 'fail') return;
  const [counted, factor] = [num(body.length), num(alone.value, 2)];
  const joint = (fitting.joint === undefined ? pipe : fitting).source.cells.joint;
  c.doubt(
    new NotChecked({
      reason: text(
        `有効長 ${counted} m を見込んでいますが、離脱防止継手の記載がありません。管 1 本（${length} m）では安全率が ${factor} で、必要値 ${limit} に足りません。`,
        `A length of ${counted} m is counted as resisting, but no restrained joints are stated. With one pipe (${length} m), the safety factor is ${factor}, short of ${limit}.`,
      ),
      remedy: text(
        '有効長の全体を離脱防止継手で一体化して継手形式に記入するか、スラストブロックを設けてください。',
        'Restrain the joints over the whole length and give their joint type, or use a thrust block.',
      ),
      cells: [
        fitting.source.cells.effectiveLength,
        joint ?? fitting.source.cells.joint ?? pipe.source.cells.material,
      ].filter(Boolean),
    }),
  );
}
