import { eachNode, exceeds, num, type Rule } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { type Drop, dropsInto, jointAt, NO_JOINT } from '../analyses/sewer/joint';
import { DROP_PIPE_FROM } from '../analyses/sewer/parameters';
import { listOf } from '../analyses/sewer/wording';

const NONE_SHOWN = text(
  '副管が空欄の管は、副管のない設計としました。',
  'Where the drop pipe column is blank, the design is taken to have none.',
);

const idsOf = (drops: readonly Drop[]): string[] => drops.map(({ pipe }) => pipe.id);

export const dropPipe: Rule<Node> = {
  id: 'sewer.drop-pipe',
  title: text('副管', 'Drop pipe'),
  summary: text('落差の大きい流入管に副管があること。', 'An incoming pipe with a high drop has a drop pipe.'),
  unit: 'm',
  subjects: eachNode,
  evaluate(node, c) {
    const joint = jointAt(c, node);
    if (!joint?.incoming.length) return NO_JOINT;
    const limit = c.read(DROP_PIPE_FROM);
    const drops = dropsInto(c, joint.outgoing, joint.incoming).sort((a, b) => b.height - a.height);
    // The clause says 以上, so a drop of exactly the limit needs one.
    const high = drops.filter(({ height }) => !exceeds(limit, height));
    const bare = high.filter(({ pipe }) => c.given(pipe, 'dropPipe') !== 'yes');
    for (const { pipe } of bare) if (!pipe.dropPipe) c.assume(NONE_SHOWN, pipe, 'dropPipe');
    const { pipe, height } = bare[0] ?? drops[0];
    const [drop, from] = [num(height, 4), num(limit)];
    const working = drops.map((each) => each.working);

    if (bare.length > 0) {
      const pipes = listOf(idsOf(bare));
      return {
        status: 'fail',
        value: height,
        limit,
        bound: 'max',
        cells: [pipe.source.cells.dropPipe, pipe.source.cells.downstreamInvert],
        explain: () => ({
          message: text(
            `管路 ${pipe.id} の落差 ${drop} m は ${from} m 以上ですが、副管がありません。`,
            `Pipe ${pipe.id} drops ${drop} m with no drop pipe, which is needed from ${from} m.`,
          ),
          working: [...working, `${drop} m ≥ ${from} m`],
          remedy: text(
            `管路 ${pipes.ja} に副管を設けて「副管」を「有」とするか、落差を ${from} m 未満にしてください。`,
            `Give ${pipes.en} a drop pipe and enter "yes" under Drop pipe, or keep the drop under ${from} m.`,
          ),
        }),
      };
    }
    if (high.length > 0) {
      const pipes = listOf(idsOf(high));
      const message = text(
        `落差が ${from} m 以上の管路 ${pipes.ja} には副管があります。`,
        `Every drop of ${from} m or more has its drop pipe (${pipes.en}).`,
      );
      return { status: 'pass', value: height, explain: () => ({ message, working }) };
    }
    const message = text(
      `落差 ${drop} m は ${from} m 未満で、副管は不要です。`,
      `The drop of ${drop} m is under ${from} m, and needs no drop pipe.`,
    );
    return { status: 'pass', value: height, limit, bound: 'max', explain: () => ({ message, working }) };
  },
};
