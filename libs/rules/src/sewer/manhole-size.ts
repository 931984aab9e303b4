import {
  atLeast,
  atMost,
  bandOf,
  bands,
  type Context,
  eachNode,
  isBlank,
  mm,
  parameter,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { pipesByNode } from '../analyses/graph';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { measured } from '../analyses/outcomes/judge';
import { sizeOf } from '../analyses/sewer/conduit';
import { jointAt } from '../analyses/sewer/joint';
import { attemptOrStop } from '../analyses/unreadable';

const positive = z.number().positive();

const DIAMETERS = parameter(
  'sewer.manhole-size.diameters',
  text(
    '管径に応じたマンホール内径（中間・会合）',
    'Manhole diameter by the largest pipe, on a line and at a junction',
  ),
  'mm',
  z.strictObject({ straight: bands({ diameter: positive }), junction: bands({ diameter: positive }) }),
);

/** In mm. Undefined for a pipe that is larger than the table has. */
function usualDiameter(c: Context, size: number, isJunction: boolean): number | undefined {
  return bandOf(c.read(DIAMETERS)[isJunction ? 'junction' : 'straight'], size)?.diameter;
}

/** The end of a line is often no manhole, so it counts only where its size is stated. */
function pipesIn(c: Context, node: Node): Pipe[] {
  const joint = jointAt(c, node);
  if (joint) return [joint.outgoing, ...joint.incoming];
  const isSized = !isBlank(node, 'manholeDiameter') || !isBlank(node, 'largestPipe');
  return isSized ? [...(c.use(pipesByNode).get(node.id) ?? [])] : [];
}

const rule: Rule<Node> = {
  id: 'sewer.manhole-size',
  title: text('マンホールの適用管径', 'Manhole size'),
  summary: text(
    '接続する管がマンホールの内径と、記入された適用管径以下であること。適用管径の記入がなければ、慣用の内径より小さい場合に助言。',
    'No pipe is larger than the manhole, or than the largest pipe stated for it. With none stated, a manhole that is smaller than usual for its pipes is an advisory.',
  ),
  unit: 'mm',
  subjects: eachNode,
  evaluate(node, c) {
    const pipes = attemptOrStop(c, () => pipesIn(c, node));
    if (!pipes?.length) return undefined;
    const size = Math.max(...c.each(pipes, (pipe) => sizeOf(c, pipe)));
    const largest = c.given(node, 'largestPipe');
    const diameter =
      largest === undefined
        ? c.need(node, 'manholeDiameter').manholeDiameter
        : c.given(node, 'manholeDiameter');
    const inner = diameter === undefined ? Infinity : mm(diameter);
    const isJunction =
      pipes.filter(({ to }) => to === node.id).length > 1 || c.given(node, 'manhole') === 'junction';
    const { cells } = node.source;

    if (largest !== undefined || size > inner) {
      const isByDiameter = inner < (largest ?? Infinity);
      const measure = {
        quantity: text('最大の管径', 'The largest pipe'),
        unit: 'mm',
        cell: isByDiameter ? cells.manholeDiameter : cells.largestPipe,
      };
      return measured(atMost(size, isByDiameter ? inner : largest!), measure, () => ({
        note: isByDiameter
          ? text('上限はマンホールの内径です。', "The maximum is the manhole's own diameter.")
          : text(
              '上限は、このマンホールの適用管径です。',
              'The maximum is the largest pipe stated for this manhole.',
            ),
        remedy: text(
          `φ${size} の管に適用できるマンホールにしてください。`,
          `Use a manhole that takes a ${size} mm pipe.`,
        ),
      }));
    }
    const usual = usualDiameter(c, size, isJunction);
    if (usual === undefined) throw c.missing(node, 'largestPipe');
    const kind = isJunction ? text('会合', 'junction') : text('起点・中間', 'no junction');
    const measure = {
      quantity: text('マンホール内径', 'The manhole diameter'),
      unit: 'mm',
      cell: cells.manholeDiameter,
    };
    return measured(atLeast(inner, usual, 'advisory'), measure, () => ({
      working: [
        text(
          `${kind.ja}、最大の管径 ${size} mm → 内径 ${usual} mm`,
          `Largest pipe ${size} mm, ${kind.en} → diameter ${usual} mm`,
        ),
      ],
      remedy: text(
        `内径を ${usual} mm 以上にするか、使用するマンホールの適用管径を記入してください。`,
        `Make the manhole at least ${usual} mm across, or state the largest pipe that its type takes.`,
      ),
    }));
  },
};

export const manholeSize = askingOnce(
  rule,
  text(
    'マンホールの規模は、接続する管の適用管径を満たす必要があります。',
    'A manhole must be large enough for its pipes.',
  ),
);
