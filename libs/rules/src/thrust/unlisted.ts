// The answer at a node whose thrust no listed fitting accounts for.
import {
  type Analysis,
  type Context,
  notApplicable,
  NotChecked,
  num,
  type Outcome,
} from '@pipeaudit/audit/kit';
import { fromSi, type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { axialFriction, endThrust } from '@pipeaudit/engine';
import { designPressureAtNode } from '../analyses/design-pressure';
import { outerDiameterOf } from '../analyses/dimensions';
import { type Fitting } from '../analyses/fittings';
import { sentences } from '../analyses/outcomes/judge';
import { soilColumn } from '../analyses/soil';
import { SAFETY } from '../analyses/thrust/balance';
import { frictionOf } from '../analyses/thrust/body';
import { onePipeLength } from '../analyses/thrust/joints';
import { type Feature, featuresAt, SHARP_SLOPE } from '../analyses/thrust/network';
import { attemptOrStop } from '../analyses/unreadable';
import { fittingsByNode, nodeOf, unlistedAt } from './listed';

const WELDED = notApplicable(
  text(
    'この節点の管はすべて溶接・融着で一体化されているため、スラスト対策は不要です。',
    'Every pipe at this node is welded or fused, so it needs no restraint.',
  ),
);
const REMEDY = text(
  'この節点の異形管を、管路と合うように異形管の表に記入してください。溶接・融着の管路は、継手形式にその旨を記入してください。',
  'On the sheet of fittings, list the fittings that the line has at this node. For a welded or fused line, give that as the joint type.',
);

/** The words quote no number of the node's own, so that like nodes share one question. */
function wordsOf(c: Context, { kind }: Feature): Text {
  if (kind === 'branch') return text('この節点で管路が分岐しています。', 'The line branches at this node.');
  if (kind === 'size') return text('この節点で口径が変わります。', 'The line changes size at this node.');
  if (kind === 'dead-end' || kind === 'outlet')
    return text(
      'この節点は管路の末端で、栓又は閉じた弁がスラスト力を受けます。',
      'The line ends at this node, where a cap or a shut valve takes thrust.',
    );
  const [least, shape] = [c.read(SHARP_SLOPE), kind === 'crest' ? '凸' : '凹'];
  return text(
    `標高によると、この節点で管路が ${least}° 以上、${shape}に折れています。`,
    `The levels show a ${kind} of ${least}° or more at this node.`,
  );
}

function statesNone(c: Context): boolean {
  return c.design.fittings.length === 0 && c.given(c.design.conditions, 'hasFittings') === 'no';
}

function isWelded(c: Context, { pipes }: Feature): boolean {
  return pipes.every((pipe) => c.given(pipe, 'joint') === 'continuous');
}

/** Whether the network surely has a fitting. An outlet does not prove one: it may be open, or built into a structure. */
export const showsFittings: Analysis<boolean> = (c) =>
  c.design.nodes.some((node) =>
    c.use(featuresAt, node).some((feature) => feature.kind !== 'outlet' && !isWelded(c, feature)),
  );

/** In kN: the thrust on an outlet when it is shut, and the friction on its last pipe. */
function shutOutlet(c: Context, node: Node, pipe: Pipe): { load: number; friction: number; length: number } {
  const [{ cover }, Dc, length] = [c.need(pipe, 'cover'), outerDiameterOf(c, pipe), onePipeLength(c, pipe)];
  const body = { shape: 'pipe', H1: cover, H2: cover + Dc, length, width: Dc } as const;
  const soil = soilColumn(c, pipe, c.given(pipe, 'groundwaterDepth') ?? 0, body.H2);
  return {
    load: endThrust(fromSi(c.use(designPressureAtNode, node).total, 'kN/m2'), Dc),
    friction: axialFriction(soil, body, frictionOf(c, body, pipe)),
    length,
  };
}

/**
 * An outlet needs no listing if its last pipe would hold it with the safety factor. A statement that there are no
 * fittings is believed further: unless the network contradicts it, or the thrust would move that pipe.
 */
function lightOutlet(c: Context, node: Node, { kind, pipes }: Feature): Outcome | undefined {
  if (kind !== 'outlet') return undefined;
  const isDenied = statesNone(c);
  if (isDenied && c.use(showsFittings)) return undefined;
  const shut = attemptOrStop(c, () => shutOutlet(c, node, pipes[0]));
  if (!shut || shut.friction < shut.load * (isDenied ? 1 : c.read(SAFETY('sliding.bare')))) return undefined;
  const [load, friction] = [num(shut.load, 1), num(shut.friction, 1)];
  return notApplicable(
    sentences(
      text(
        `この末端を閉じたときのスラスト力 ${load} kN は、管 1 本（${shut.length} m）の摩擦抵抗力 ${friction} kN 以内です。`,
        `If this outlet is shut, its thrust of ${load} kN is within the ${friction} kN of friction on one pipe (${shut.length} m).`,
      ),
      isDenied
        ? text('異形管はないとの記載によりました。', 'The statement that there are no fittings is accepted.')
        : text(
            '安全率を満たすため、異形管の記載は不要です。',
            'That meets the safety factor, so no fitting need be listed.',
          ),
    ),
  );
}

function needsNoFitting(c: Context, node: Node, feature: Feature): Outcome | undefined {
  return isWelded(c, feature) ? WELDED : lightOutlet(c, node, feature);
}

function questionAt(c: Context, node: Node, features: readonly Feature[]): NotChecked {
  const listed = c.use(fittingsByNode).get(node) ?? [];
  const [statement, cells] = statesNone(c)
    ? [
        text(
          '異形管は「無」とされており、スラスト力を照査できません。',
          'The design states that it has no fittings, so the thrust is not checked.',
        ),
        [c.design.conditions.source.cells.hasFittings],
      ]
    : listed.length === 0
      ? [
          text(
            '異形管の表に記載がないため、スラスト力を照査できません。',
            'No fitting is listed there, so the thrust is not checked.',
          ),
          [],
        ]
      : [
          text(
            '記載された異形管は、種別、数、口径又は角度がこれと合わないため、スラスト力を照査できません。',
            'The fittings listed there do not match that in kind, number, size or angle, so the thrust is not checked.',
          ),
          listed.flatMap((fitting) =>
            (['kind', 'angle', 'branchPipe', 'branchDiameter'] as const)
              .filter((key) => key === 'kind' || fitting[key] !== undefined)
              .map((key) => fitting.source.cells[key]),
          ),
        ];
  return new NotChecked({
    reason: sentences(...features.map((feature) => wordsOf(c, feature)), statement),
    remedy: REMEDY,
    cells: [node.source.cells.id, ...cells, ...features.flatMap((feature) => feature.cells)].flatMap(
      (cell) => cell ?? [],
    ),
  });
}

/** Undefined where the node takes no thrust, or the listed fittings account for it. */
export function unlistedOutcome(c: Context, node: Node): Outcome | undefined {
  const features = c.use(unlistedAt, node);
  const excuses = features.map((feature) => needsNoFitting(c, node, feature));
  if (excuses.includes(undefined)) throw questionAt(c, node, features);
  return excuses[0];
}

/** A fitting cannot pass at a node that the network shows to be something else. A valve may stand anywhere. */
export function doubtIfContradicted(c: Context, fitting: Fitting): void {
  const node = fitting.kind === 'valve' ? undefined : c.use(nodeOf, fitting);
  if (!node) return;
  // Whatever cannot be read at the node is reported there.
  const features = c.otherwise(
    () => c.use(unlistedAt, node).filter((feature) => feature.pipes.length > 1 && !isWelded(c, feature)),
    () => [],
  );
  if (features.length > 0) c.doubt(questionAt(c, node, features));
}
