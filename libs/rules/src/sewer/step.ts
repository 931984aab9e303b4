import {
  atLeast,
  eachNode,
  inequality,
  notApplicable,
  num,
  roundUp,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { sizeOf } from '../analyses/sewer/conduit';
import { dropsInto, jointAt, lowest, NO_JOINT } from '../analyses/sewer/joint';
import { LEAST_STEP } from '../analyses/sewer/parameters';

const SIZE_CHANGES = notApplicable(
  text(
    '管径が変わるため、管頂接合で照査します。',
    'The size changes here, so the crowns are checked instead.',
  ),
);

export const step: Rule<Node> = {
  id: 'sewer.step',
  title: text('上下流管の落差', 'Step across a manhole'),
  summary: text(
    '管径が変わらないマンホールで、上下流管に落差があること。',
    'Where the size is unchanged, the outgoing pipe lies a step below the incoming one.',
  ),
  unit: 'm',
  subjects: eachNode,
  evaluate(node, c) {
    const joint = jointAt(c, node);
    if (!joint?.incoming.length) return NO_JOINT;
    const { incoming, outgoing } = joint;
    const alike = incoming.filter((pipe) => sizeOf(c, pipe) === sizeOf(c, outgoing));
    if (alike.length === 0) return SIZE_CHANGES;
    const drops = dropsInto(c, outgoing, alike);
    const { pipe, height } = lowest(drops);
    const comparison = atLeast(height, c.read(LEAST_STEP), 'advisory');
    const short = num(roundUp(comparison.limit - height, 3));
    return {
      ...comparison,
      cells: [outgoing.source.cells.upstreamInvert, pipe.source.cells.downstreamInvert],
      explain: () => ({
        message: verdictOn(
          text(`管路 ${pipe.id} からの落差`, `The step from pipe ${pipe.id}`),
          comparison,
          'm',
        ),
        working: [...drops.map(({ working }) => working), inequality(comparison, 'm')],
        remedy: text(
          `管路 ${outgoing.id} の上流管底高を ${short} m 以上下げてください。`,
          `Lower the upstream invert of ${outgoing.id} by at least ${short} m.`,
        ),
      }),
    };
  },
};
