import {
  atLeast,
  type Context,
  eachNode,
  inequality,
  notApplicable,
  num,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { sizeOf } from '../analyses/sewer/conduit';
import { type Drop, dropsInto, jointAt, levelDifference, lowest, NO_JOINT } from '../analyses/sewer/joint';

const SAME_SIZE = notApplicable(
  text(
    '管径が変わらないため、上下流管の落差で照査します。',
    'The size is unchanged here, so the step is checked instead.',
  ),
);

/** How much wider the outgoing pipe is, in m. Designers match by size or by bore, so the smaller serves. */
function widening(c: Context, incoming: Pipe, outgoing: Pipe): number {
  const bySize = (sizeOf(c, outgoing) - sizeOf(c, incoming)) / 1000;
  const [before, after] = [c.given(incoming, 'innerDiameter'), c.given(outgoing, 'innerDiameter')];
  return before === undefined || after === undefined ? bySize : Math.min(bySize, after - before);
}

export const crownMatch: Rule<Node> = {
  id: 'sewer.crown-match',
  title: text('管頂接合', 'Matched crowns'),
  summary: text(
    '管径の変化点で、流入管の管頂が流出管の管頂より低くないこと。',
    "Where the size changes, the incoming pipe's crown is no lower than the outgoing pipe's.",
  ),
  unit: 'm',
  subjects: eachNode,
  evaluate(node, c) {
    const joint = jointAt(c, node);
    if (!joint?.incoming.length) return NO_JOINT;
    const { incoming, outgoing } = joint;
    const unlike = incoming.filter((pipe) => sizeOf(c, pipe) !== sizeOf(c, outgoing));
    if (unlike.length === 0) return SAME_SIZE;
    const crowns = dropsInto(c, outgoing, unlike).map((drop): Drop & { wider: number; fall: number } => {
      const wider = widening(c, drop.pipe, outgoing);
      return { ...drop, wider, fall: drop.height, height: levelDifference(drop.height, wider) };
    });
    const { pipe, height, fall, wider, working } = lowest(crowns);
    const comparison = atLeast(height, 0, 'advisory');
    const gap = num(Math.abs(height), 4);
    const sum = `${num(fall, 4)} − ${wider < 0 ? `(${num(wider, 4)})` : num(wider, 4)} = ${num(height, 4)} m`;
    const [ja, en] =
      height === 0
        ? ['と一致しています', 'is level with']
        : height > 0
          ? [`より ${gap} m 高く、段差接合です`, `is ${gap} m above`]
          : [`より ${gap} m 低くなっています`, `is ${gap} m below`];
    return {
      ...comparison,
      cells: [outgoing.source.cells.upstreamInvert, pipe.source.cells.downstreamInvert],
      explain: () => ({
        message: text(
          `管路 ${pipe.id} の管頂は、流出管 ${outgoing.id} の管頂${ja}。`,
          `The crown of pipe ${pipe.id} ${en} that of the outgoing pipe ${outgoing.id}.`,
        ),
        working: [
          working,
          text(
            `管頂の差 = 落差 − 管径の差 = ${sum}`,
            `Difference of crowns = drop − difference of diameters = ${sum}`,
          ),
          inequality(comparison, 'm'),
        ],
        remedy: text(
          `管路 ${outgoing.id} の上流管底高を ${roundUp(-height, 3)} m 下げて、管頂を合わせてください。`,
          `Lower the upstream invert of ${outgoing.id} by ${roundUp(-height, 3)} m, so that the crowns match.`,
        ),
      }),
    };
  },
};
