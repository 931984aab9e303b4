import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { AT_OUTFALL, gradeLine, type ReachLevels, reachOf, type SewerReach } from '@pipeaudit/engine';
import { GRAVITY } from '../water';
import { type Coefficient, coefficientOf, NO_LOSS } from './coefficient';
import { sewerFlows } from './flows';
import { ifKnown, type Known, known, obstacleTo, sure } from './known';
import { LOSS_COUNTED } from './parameters';
import { sewerTree, type Span } from './tree';

export type Line = (ReachLevels | undefined)[];

/** The receiving water's level at a node that no pipe leaves. */
export function outfallLevelOf(c: Context, node: Node): number {
  const level = c.given(node, 'fixedHead');
  if (level !== undefined) return level;
  throw new NotChecked({
    gaps: c.missing(node, 'fixedHead').gaps,
    reason: text(
      `節点 ${node.id} には流出管がなく、吐口としての水位もないため照査できません。`,
      `Not checked: node ${node.id} has no outgoing pipe, and no water level as an outfall.`,
    ),
    remedy: text(
      '吐口なら放流先の水位（自由放流なら管底高）を固定水位とし、吐口でなければ流出管を追加します。',
      'An outfall needs the receiving water level as its fixed head (the invert level, if it falls freely); any other node needs an outgoing pipe.',
    ),
  });
}

/** The level that a span drains into, where that is an outfall's. Only an outfall may have one. */
export function boundaryOf(c: Context, { manhole, below, next }: Span): number | undefined {
  if (c.given(manhole, 'fixedHead') === undefined)
    return next === AT_OUTFALL ? outfallLevelOf(c, below) : undefined;
  throw new NotChecked({
    reason: text(
      `節点 ${manhole.id} に固定水位と流出管の両方があるため照査できません。`,
      `Not checked: node ${manhole.id} has both a fixed head and an outgoing pipe.`,
    ),
    remedy: text(
      '固定水位は吐口にだけ記入し、管の始点が上流側になっているか確認してください。',
      'Give a fixed head at outfalls only, and see that From is the upper end of each pipe.',
    ),
    cells: [manhole.source.cells.fixedHead],
  });
}

export const sewerReaches: Analysis<Known<SewerReach>[]> = (c) => {
  const { conduits, peaks } = c.use(sewerFlows);
  return c.use(sewerTree).spans.map((span, index) => {
    const outfallLevel = known(() => boundaryOf(c, span));
    const [conduit, peak] = [conduits[index], peaks[index]];
    return (
      obstacleTo([conduit, peak, outfallLevel]) ?? {
        ...reachOf(sure(conduit), sure(peak).flow, GRAVITY),
        next: span.next,
        outfallLevel: sure(outfallLevel),
      }
    );
  });
};

/** Each list follows the tree's spans. */
export interface SewerLevels {
  counted: boolean;
  reaches: (SewerReach | undefined)[];
  coefficients: Known<Coefficient>[];
  levels: Known<ReachLevels>[];
}

/** The grade line of the sewer as designed, with the losses that the pack counts. */
export const sewerLevels: Analysis<SewerLevels> = (c) => {
  const { spans } = c.use(sewerTree);
  const given = c.use(sewerReaches);
  const counted = c.read(LOSS_COUNTED);
  const reaches = given.map(ifKnown);
  const coefficients = spans.map((span) => (counted ? known(() => coefficientOf(c, span)) : NO_LOSS));
  const levels: Known<ReachLevels>[] = [];
  gradeLine(reaches, (index) => ifKnown(coefficients[index])?.f).forEach((solved, index) => {
    levels.push(solved ?? obstacleTo([given[index], coefficients[index], levels[spans[index].next]])!);
  });
  return { counted, reaches, coefficients, levels };
};

/** The grade line if every manhole had the same kind of invert. */
export function lineWith({ reaches, coefficients }: SewerLevels, invert: 'standardF' | 'improvedF'): Line {
  return gradeLine(reaches, (index) => ifKnown(coefficients[index])?.[invert]);
}
