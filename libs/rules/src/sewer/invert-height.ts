import {
  atLeast,
  atMost,
  type Context,
  eachNode,
  exceeds,
  inequality,
  mm,
  notApplicable,
} from '@pipeaudit/audit/kit';
import { num, type Rule, verdictOn } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { crownHeight } from '../analyses/sewer/coefficient';
import { sizeOf } from '../analyses/sewer/conduit';
import { jointAt } from '../analyses/sewer/joint';
import { HIGHEST_INVERT, INVERT_RATIO } from '../analyses/sewer/parameters';

const OUTFALL = notApplicable(text('吐口にはインバートがありません。', 'An outfall has no invert.'));

const AS_DEFINED = text(
  'インバート高が空欄で種類（標準・対策）の記入があるマンホールは、その種類の定義どおりの高さとしました。',
  'An invert that is named standard or improved, with no height given, is taken to have the height that defines its kind.',
);

/** In mm. */
function heightsFor(
  c: Context,
  outgoing: Pipe,
  improved: boolean,
): { least: number; most: number; working: string } {
  if (improved) {
    const least = crownHeight(c, outgoing);
    return { least, most: Infinity, working: `h = D = ${num(least)} mm` };
  }
  const [size, ratio, most] = [sizeOf(c, outgoing), c.read(INVERT_RATIO), c.read(HIGHEST_INVERT)];
  const least = Math.min(size * ratio, most);
  return { least, most, working: `h = min(${ratio} × ${size}, ${most}) = ${num(least)} mm` };
}

export const invertHeight: Rule<Node> = {
  id: 'sewer.invert-height',
  title: text('インバートの高さ', 'Invert height'),
  summary: text(
    'インバートが下流管径に応じた高さ（対策インバートは管頂まで）であること。',
    "The invert's height suits the outgoing pipe; an improved one reaches its crown.",
  ),
  unit: 'mm',
  subjects: eachNode,
  evaluate(node, c) {
    const joint = jointAt(c, node);
    if (!joint) return OUTFALL;
    const [given, kind] = [c.given(node, 'invertHeight'), c.given(node, 'invert')];
    if (given === undefined && kind === undefined) throw c.missing(node, 'invertHeight');
    const { least, most, working } = heightsFor(c, joint.outgoing, kind === 'improved');
    if (given === undefined) {
      c.assume(AS_DEFINED, node, 'invertHeight');
      const message = text(
        `高さの記入はなく、インバートの種類の定義により ${num(least)} mm としました。`,
        `No height is given. The kind of invert that is named stands ${num(least)} mm high.`,
      );
      return { status: 'pass', limit: least, bound: 'min', explain: () => ({ message, working: [working] }) };
    }
    const height = mm(given);
    const comparison = exceeds(height, most)
      ? atMost(height, most, 'advisory')
      : atLeast(height, least, 'advisory');
    return {
      ...comparison,
      explain: () => ({
        message: verdictOn(text('インバート高', 'The invert height'), comparison, 'mm'),
        working: [working, inequality(comparison, 'mm')],
        remedy: text(
          `インバート高を ${num(least)} mm にしてください。`,
          `Make the invert ${num(least)} mm high.`,
        ),
      }),
    };
  },
};
