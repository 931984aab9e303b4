import { type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { type SwmmModel, type SwmmSpan } from '@pipeaudit/engine';
import { GRAVITY } from '../water';
import { sewerFlows } from './flows';
import { sure } from './known';
import { boundaryOf, sewerLevels } from './levels';
import { sewerTree, type Span } from './tree';
import { listOf } from './wording';

/**
 * A manhole with no depth is refused, because SWMM would read 0 as "up to the crown" and hide the mistake.
 */
function buried({ manhole }: Span): NotChecked {
  return new NotChecked({
    reason: text(
      `節点 ${manhole.id} の地盤高が管底高以下です。`,
      `The ground at node ${manhole.id} is not above the pipe's invert.`,
    ),
    remedy: text('地盤高か管底高を修正してください。', 'Correct the ground level or the invert level.'),
    cells: [manhole.source.cells.groundLevel],
  });
}

/** The file is made from the pipes, so such a manhole and its inflow would be missing from it. */
function unconnected(manholes: readonly Node[]): NotChecked {
  const { ja, en } = listOf(manholes.map(({ id }) => id));
  return new NotChecked({
    reason: text(`節点 ${ja} に接続する管路がありません。`, `No pipe is connected to node ${en}.`),
    remedy: text(
      '接続する管路を記入するか、不要な節点であれば削除してください。',
      'Enter its pipe, or remove the node if it is no part of the sewer.',
    ),
    cells: manholes.slice(0, 12).flatMap(({ source }) => source.cells.id ?? []),
  });
}

/** Any manhole may surcharge in a storm, so every input is needed, even those that the audit can do without. */
export function swmmModel(c: Context): SwmmModel {
  if (c.design.pipes.length === 0) throw c.missingTable('pipes', 'id');
  const { spans } = c.use(sewerTree);
  const connected = new Set(spans.flatMap(({ manhole, below }) => [manhole.id, below.id]));
  const alone = c.design.nodes.filter(({ id }) => !connected.has(id));
  if (alone.length > 0) throw unconnected(alone);
  const { conduits, intakes, peaks, rainfall } = c.use(sewerFlows);
  const { coefficients } = c.use(sewerLevels);
  const complete = c.each(spans, (span, index): SwmmSpan => {
    const [conduit, intake, { time }, { f }, outfallLevel, { groundLevel }] = c.all(
      () => sure(conduits[index]),
      () => sure(intakes[index]),
      () => sure(peaks[index]),
      () => sure(coefficients[index]),
      () => boundaryOf(c, span),
      () => c.need(span.manhole, 'groundLevel'),
    );
    const floor = span.feeders.reduce(
      (low, feeder) => Math.min(low, sure(conduits[feeder]).downstreamInvert),
      conduit.upstreamInvert,
    );
    if (groundLevel <= floor) throw buried(span);
    return { ...span, ...intake, conduit, floor, ground: groundLevel, f, outfallLevel, time };
  });
  return { spans: complete, rainfall, gravity: GRAVITY };
}
