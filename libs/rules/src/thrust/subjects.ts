import {
  type Context,
  isBlank,
  notApplicable,
  NotChecked,
  type Outcome,
  type Subject,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Design, type Node, type Pipe, text } from '@pipeaudit/design';
import { type Fitting } from '../analyses/fittings';
import { pipesByNode } from '../analyses/graph';
import { declared } from '../analyses/outcomes/judge';
import { isUnreadable } from '../analyses/unreadable';

/** A fitting; a node that must have one and has none; or, as undefined, a design that lists no fittings. */
export type Site = { fitting: Fitting } | { node: Node } | undefined;

const NO_FITTINGS = notApplicable(
  text(
    'スラスト力を受ける異形管はないと記載されています。',
    'The design states that no fitting takes thrust.',
  ),
);

/** The nodes, other than tanks, where the line branches or changes size, or where an unreadable cell may hide that. */
function nodesWithThrust({ nodes, pipes }: Design): Node[] {
  const meeting = new Map<string | undefined, Pipe[]>(nodes.map(({ id }) => [id, []]));
  for (const pipe of pipes) for (const end of [pipe.from, pipe.to]) meeting.get(end)?.push(pipe);
  const hasLostEnd = pipes.some((pipe) => isUnreadable(pipe, 'from') || isUnreadable(pipe, 'to'));
  return nodes.filter(({ id, fixedHead }) => {
    const [first, second, third] = meeting.get(id)!;
    const hasSizes = second && !isBlank(first, 'size') && !isBlank(second, 'size');
    const mayDiffer = hasSizes && (first.size === undefined || first.size !== second.size);
    return fixedHead === undefined && (hasLostEnd || third || mayDiffer);
  });
}

/** Stops unless the cells that put a node among `nodesWithThrust` could all be read. */
function needReadableAt(c: Context, node: Node): void {
  const pipes = c.use(pipesByNode).get(c.readable(node, 'fixedHead').id)!;
  if (pipes.length === 2) c.each(pipes, (pipe) => c.readable(pipe, 'size'));
}

export function eachFitting({ fittings }: Design): Subject<Site>[] {
  if (fittings.length === 0) return wholeDesign();
  return fittings.map((fitting) => ({ type: 'fitting', id: fitting.id, item: { fitting } }));
}

/** The fittings, and the nodes that the list of fittings passes over. */
export function eachFittingOrGap(design: Design): Subject<Site>[] {
  if (design.fittings.length === 0) return wholeDesign();
  const listed = new Set(design.fittings.map(({ node }) => node));
  const gaps = nodesWithThrust(design).filter(({ id }) => !listed.has(id));
  return [
    ...eachFitting(design),
    ...gaps.map((node): Subject<Site> => ({ type: 'node', id: node.id, item: { node } })),
  ];
}

export function unlisted(c: Context, node: Node): NotChecked {
  needReadableAt(c, node);
  return new NotChecked({
    reason: text(
      '管路が分岐又は口径変化する節点ですが、異形管の表に記載がありません。',
      'The line branches or changes size at this node, but no fitting is listed there.',
    ),
    gaps: c.missingTable('fittings', 'node').gaps,
    cells: [node.source.cells.id],
  });
}

/**
 * For a design that lists no fittings. It must state that it has none, because an empty list may be an
 * omission.
 */
export function withoutFittings(c: Context): Outcome {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'hasFittings');
  if (stated === 'no') return NO_FITTINGS;
  if (stated) throw c.missingTable('fittings', 'id', 'kind', 'pipe');
  throw new NotChecked({
    reason: text(
      '異形管の記載がないため照査できません。異形管の表に記入するか、異形管の有無を「無」としてください。',
      'No fittings are listed. List them on their sheet, or state that there are none.',
    ),
    gaps: c.missing(conditions, 'hasFittings').gaps,
  });
}

/** An advisory where a design states that it has no fittings, but its line branches or changes size. */
export function deniedFittings(c: Context): Outcome | undefined {
  const { conditions } = c.design;
  const nodes = c.given(conditions, 'hasFittings') === 'no' ? nodesWithThrust(c.design) : [];
  if (nodes.length === 0) return undefined;
  c.each(nodes, (node) => needReadableAt(c, node));
  return declared('advisory', conditions, 'hasFittings', () => {
    const ids =
      nodes
        .slice(0, 10)
        .map(({ id }) => id)
        .join(', ') + (nodes.length > 10 ? ', …' : '');
    return {
      message: text(
        `異形管は「無」とされていますが、節点 ${ids} で管路が分岐又は口径変化しています。スラスト力は照査していません。`,
        `The design states that it has no fittings, but the line branches or changes size at node ${ids}. No thrust has been checked.`,
      ),
      remedy: text(
        'これらを異形管の表に記入するか、一体構造管路などスラスト対策が不要な理由を示してください。',
        'List these fittings, or show why they need no restraint, as on a welded or fused line.',
      ),
    };
  });
}
