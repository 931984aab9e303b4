import {
  type Context,
  notApplicable,
  NotChecked,
  type Outcome,
  type Subject,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Design, type Node, text } from '@pipeaudit/design';
import { type Fitting } from '../analyses/fittings';
import { showsFittings } from './unlisted';

/** A fitting; a node, which may need one; or, as undefined, a design that lists no fittings. */
export type Site = { fitting: Fitting } | { node: Node } | undefined;

const NO_FITTINGS = notApplicable(
  text(
    'スラスト力を受ける異形管はないと記載されています。',
    'The design states that no fitting takes thrust.',
  ),
);

export function eachFitting({ fittings }: Design): Subject<Site>[] {
  if (fittings.length === 0) return wholeDesign();
  return fittings.map((fitting) => ({ type: 'fitting', id: fitting.id, item: { fitting } }));
}

/** A design that says nothing of its fittings is asked once for them all, and not at each node. */
export function eachFittingAndNode(design: Design): Subject<Site>[] {
  const nodes = design.fittings.length > 0 || design.conditions.hasFittings === 'no' ? design.nodes : [];
  return [
    ...eachFitting(design),
    ...nodes.map((node): Subject<Site> => ({ type: 'node', id: node.id, item: { node } })),
  ];
}

/**
 * For a design that lists no fittings. It must state that it has none, because an empty list may be an
 * omission. Where the network contradicts that, the findings are at the nodes.
 */
export function withoutFittings(c: Context): Outcome | undefined {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'hasFittings');
  if (stated === 'no') return c.use(showsFittings) ? undefined : NO_FITTINGS;
  if (stated) throw c.missingTable('fittings', 'id', 'kind', 'pipe');
  throw new NotChecked({
    reason: text(
      '異形管の記載がないため照査できません。異形管の表に記入するか、異形管の有無を「無」としてください。',
      'No fittings are listed. List them on their sheet, or state that there are none.',
    ),
    gaps: c.missing(conditions, 'hasFittings').gaps,
  });
}
