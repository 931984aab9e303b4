import {
  atLeast,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  mm,
  notApplicable,
  numberParameter,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { graph } from '../analyses/graph';
import { loopedLinks } from '../analyses/loops';
import { flowWorking } from '../analyses/outcomes/head-working';
import { flowIn } from '../analyses/pipe-flow';
import { STILL } from '../analyses/routes';
import { isPipeShutOff, SHUT_OFF } from '../analyses/shut-off';

const MIN = numberParameter('velocity.min', text('許容最小流速', 'Lowest velocity'), 'm/s');

function isLooped(c: Context, pipe: Pipe): boolean {
  return c.attempt(() => c.use(loopedLinks).has(c.use(graph).indexOf(pipe))) ?? false;
}

export const velocityMin: Rule<Pipe> = {
  id: 'hydraulics.velocity-min',
  title: text('最小流速', 'Lowest velocity'),
  summary: text(
    '設計流量時の流速が基準の下限と、設計で定めたより厳しい下限以上であること。流れのない管と環状部の管は助言。',
    "At the design flow, the velocity reaches the standard's limit, and the design's own if that is stricter. A pipe with no flow, or on a loop, is an advisory.",
  ),
  unit: 'm/s',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (c.given(pipe, 'status') === 'closed')
      return notApplicable(text('閉じている管路です。', 'The pipe is closed.'));
    const flow = flowIn(c, pipe);
    const limit = Math.max(c.read(MIN), c.given(c.design.conditions, 'minVelocity') ?? 0);
    const still = flow.flow <= STILL;
    if (still && isPipeShutOff(c, pipe)) return SHUT_OFF;
    const looped = !still && exceeds(limit, flow.speed) && isLooped(c, pipe);
    const comparison = atLeast(flow.speed, limit, still || looped ? 'advisory' : 'fail');
    const { cells } = pipe.source;
    return {
      ...comparison,
      cells: [pipe.innerDiameter === undefined ? cells.size : cells.innerDiameter],
      explain: () => ({
        message: verdictOn(text('流速', 'The velocity'), comparison, 'm/s'),
        working: [flowWorking(flow), inequality(comparison, 'm/s')],
        remedy: () => {
          if (still)
            return text(
              '設計流量時に水が流れません。流出量の記入漏れがないか確認してください。',
              'No water flows here at the design flow. Check that no demand was left out.',
            );
          if (looped)
            return text(
              '環状部の管路で、流速は取水の状況によって変わります。土砂がたまらないよう、排泥の方法を確認してください。',
              'The pipe is on a loop, so its velocity changes with the pattern of demand. Check that sediment can be flushed out.',
            );
          const most = Math.floor(mm(flow.diameter) * Math.sqrt(comparison.value / limit));
          return text(
            `この流量では内径 ${most} mm 以下が必要です。管径を小さくし、必要水頭を確認し直してください。`,
            `This flow needs an inner diameter of at most ${most} mm. Use a smaller pipe, and check the heads again.`,
          );
        },
      }),
    };
  },
};
