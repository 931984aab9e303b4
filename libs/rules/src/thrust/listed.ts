// Whether the listed fittings account for what the network shows.
import { type Analysis, type Context, exceeds } from '@pipeaudit/audit/kit';
import { type FittingKind, grouped, type Node } from '@pipeaudit/design';
import { type Fitting } from '../analyses/fittings';
import { endsOf, nodeIndex } from '../analyses/graph';
import { roughOuterDiameter } from '../analyses/levels';
import { type Feature, featuresAt, SAME_SIZE } from '../analyses/thrust/network';
import { pipeAt } from '../analyses/thrust/own-pipe';
import { attemptOrStop } from '../analyses/unreadable';

const KINDS: Record<Feature['kind'], readonly (FittingKind | undefined)[]> = {
  branch: ['tee'],
  size: ['reducer'],
  crest: ['crest-bend', 'compound-bend'],
  sag: ['sag-bend', 'compound-bend'],
  'dead-end': ['cap', 'valve'],
  outlet: ['cap', 'valve'],
};

/** In degrees. Bends come in steps of 5⅝°, and the joints take up what the nearest one leaves. */
const ANGLE_ALLOWANCE = 3;

function suits({ kind, pipes }: Feature, fitting: Fitting): boolean {
  const isOwn = (id: string | undefined): boolean => id === undefined || pipes.some((pipe) => pipe.id === id);
  return KINDS[kind].includes(fitting.kind) && isOwn(fitting.branchPipe);
}

/** The node that a fitting names, or else the one end of its pipe at which the network shows such a fitting. */
export const nodeOf: Analysis<Node | undefined, Fitting> = (c, fitting) => {
  if (fitting.node !== undefined) return c.design.nodes[c.use(nodeIndex).get(fitting.node) ?? -1];
  const ends = c.otherwise(
    () =>
      endsOf(c, pipeAt(c, fitting, 'pipe')).filter((end) =>
        c.use(featuresAt, end).some((feature) => suits(feature, fitting)),
      ),
    () => [],
  );
  return ends.length === 1 ? ends[0] : undefined;
};

export const fittingsByNode: Analysis<ReadonlyMap<Node | undefined, Fitting[]>> = (c) =>
  grouped(c.design.fittings, (fitting) => c.use(nodeOf, fitting));

/** How far a bend turns the line over a crest or through a sag, in degrees. */
function turnOf(c: Context, fitting: Fitting, kind: Feature['kind']): number {
  if (fitting.kind !== 'compound-bend') return c.need(fitting, 'angle').angle;
  const { approachSlope, exitSlope } = c.need(fitting, 'approachSlope', 'exitSlope');
  return kind === 'crest' ? approachSlope - exitSlope : exitSlope - approachSlope;
}

/** Whether the fittings are as many, as large and as sharp as the network shows. */
function areEnough(c: Context, { kind, pipes, angle }: Feature, fittings: readonly Fitting[]): boolean {
  if (angle !== undefined) {
    const angles = c.each(fittings, (fitting) => turnOf(c, fitting, kind));
    return !exceeds(
      angle - ANGLE_ALLOWANCE,
      angles.reduce((sum, each) => sum + each, 0),
    );
  }
  if (kind !== 'branch' && kind !== 'size') return fittings.length > 0;
  const diameters = pipes.map((pipe) => attemptOrStop(c, () => roughOuterDiameter(c, pipe)) ?? NaN);
  const smallest = Math.min(...diameters);
  const reaching = fittings.filter((fitting) => {
    const stated = c.readable(fitting, 'branchDiameter').branchDiameter ?? smallest;
    return !(kind === 'branch' ? stated * SAME_SIZE < smallest : stated > smallest * SAME_SIZE);
  });
  // Two rows that name the same branch account for one branch.
  return (
    new Set(reaching.map((fitting) => fitting.branchPipe ?? fitting)).size >= Math.max(1, pipes.length - 2)
  );
}

/** What the network shows at a node, and no listed fitting accounts for. */
export const unlistedAt: Analysis<Feature[], Node> = (c, node) => {
  const features = c.use(featuresAt, node);
  if (features.length === 0) return features;
  const fittings = c.use(fittingsByNode).get(node) ?? [];
  c.each(fittings, (fitting) => c.readable(fitting, 'kind', 'branchPipe'));
  return features.filter((feature) => {
    const suitable = fittings.filter((fitting) => suits(feature, fitting));
    return !areEnough(c, feature, suitable);
  });
};
