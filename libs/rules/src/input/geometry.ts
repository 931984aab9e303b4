import {
  atLeast,
  atMost,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  isBlank,
  mm,
  notApplicable,
  num,
  type Outcome,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { buriedEnds } from '../analyses/depths';
import { outerDiameterOf } from '../analyses/dimensions';
import { endsOf } from '../analyses/graph';
import { COVER_ALLOWANCE, needReadableOuter } from '../analyses/levels';

import { STATUSES } from '@pipeaudit/audit';

/** A gentle slope is often measured by its horizontal distance, which is up to this much short. */
const SLOPE_ALLOWANCE = 0.99;
/** In m: what rounding of the lengths can explain. */
const ROUNDING = 0.01;

function length(_: Context, pipe: Pipe, ends: Node[]): Outcome | undefined {
  const [from, to] = ends.map((node) => node.centreLevel);
  const rise = from === undefined || to === undefined ? undefined : Math.abs(from - to);
  if (pipe.length === undefined || (rise ?? pipe.distance) === undefined) return undefined;
  const distance = pipe.distance ?? 0;
  const straight = Math.hypot(distance, rise ?? 0);
  const least = Math.max(distance, rise ?? 0, straight * SLOPE_ALLOWANCE) - ROUNDING;
  const comparison = atLeast(pipe.length, least);
  const { cells } = pipe.source;
  return {
    ...comparison,
    unit: 'm',
    cells: [cells.length, cells.distance, ...ends.map(({ source }) => source.cells.centreLevel)],
    explain: () => ({
      message: verdictOn(text('管長', 'The length'), comparison, 'm'),
      working: [
        text(
          `両端を結ぶ直線 = √(単距離² + 高低差²) = √(${num(distance)}² + ${num(rise ?? 0)}²) = ${num(straight)} m`,
          `Straight line between the ends = √(distance² + rise²) = √(${num(distance)}² + ${num(rise ?? 0)}²) = ${num(straight)} m`,
        ),
        text(
          `下限 = max(単距離, 高低差, 直線 × ${SLOPE_ALLOWANCE}) − ${ROUNDING} = ${num(least)} m`,
          `Least = max(distance, rise, line × ${SLOPE_ALLOWANCE}) − ${ROUNDING} = ${num(least)} m`,
        ),
        inequality(comparison, 'm'),
      ],
      remedy: text(
        `管長を ${num(straight)} m 以上に直すか、単距離・管中心高を修正し、損失水頭を計算し直してください。`,
        `Make the length at least ${num(straight)} m, or correct the distance or the levels, and recalculate the loss.`,
      ),
    }),
  };
}

function section(c: Context, pipe: Pipe): Outcome | undefined {
  const key = pipe.innerDiameter === undefined ? 'thickness' : 'innerDiameter';
  const outer = pipe[key] === undefined ? undefined : c.attempt(() => outerDiameterOf(c, pipe));
  if (outer === undefined) return undefined;
  const wallIsWrong = pipe.thickness !== undefined && !exceeds(outer, 2 * pipe.thickness);
  const byWall = wallIsWrong || key === 'thickness';
  const [value, limit] = [mm(byWall ? 2 * pipe.thickness! : pipe.innerDiameter!), mm(outer)];
  const quantity = byWall ? text('管厚の 2 倍', 'Twice the wall') : text('内径', 'The inner diameter');
  const sound = exceeds(limit, value);
  return {
    status: sound ? 'pass' : 'fail',
    value,
    limit,
    bound: 'max',
    unit: 'mm',
    cells: [pipe.source.cells[byWall ? 'thickness' : 'innerDiameter']],
    explain: () => ({
      message: sound
        ? text(
            `${quantity.ja} ${value} mm は外径 ${limit} mm より小さい値です。`,
            `${quantity.en}, ${value} mm, is less than the outer diameter of ${limit} mm.`,
          )
        : text(
            `${quantity.ja} ${value} mm が外径 ${limit} mm 以上になっています。`,
            `${quantity.en}, ${value} mm, is not less than the outer diameter of ${limit} mm.`,
          ),
      working: [`${value} mm ${sound ? '<' : '≥'} ${limit} mm`],
      remedy: text(
        '内径・外径・管厚・呼び径の値と単位を修正してください。',
        'Correct the value or the unit of the diameters, the wall or the size.',
      ),
    }),
  };
}

function cover(c: Context, pipe: Pipe): Outcome | undefined {
  const found = pipe.cover === undefined ? undefined : c.attempt(() => buriedEnds(c, pipe)[0]);
  if (!found) return undefined;
  const { node, outer, left } = found;
  const comparison = atMost(pipe.cover!, left + COVER_ALLOWANCE, 'advisory');
  const sum = `${num(node.groundLevel!)} − ${num(node.centreLevel!)} − ${num(outer, 4)}/2 = ${num(left)} m`;
  return {
    ...comparison,
    unit: 'm',
    cells: [pipe.source.cells.cover, node.source.cells.groundLevel, node.source.cells.centreLevel],
    explain: () => ({
      message:
        comparison.status === 'pass'
          ? text(
              '土かぶりは地盤高・管中心高と整合しています。',
              'The cover agrees with the ground and centre levels.',
            )
          : text(
              `土かぶりは ${num(pipe.cover!)} m と記入されていますが、節点 ${node.id} の標高からは ${num(left)} m しかありません。`,
              `The cover is stated as ${num(pipe.cover!)} m, but the levels at node ${node.id} leave only ${num(left)} m.`,
            ),
      working: [
        text(
          `地盤高 − 管中心高 − 外径/2 = ${sum}（節点 ${node.id}）`,
          `Ground − centre − outer diameter/2 = ${sum} (node ${node.id})`,
        ),
        text(
          `${inequality(comparison, 'm')}（許容差 ${COVER_ALLOWANCE} m を含む）`,
          `${inequality(comparison, 'm')}, with an allowance of ${COVER_ALLOWANCE} m`,
        ),
      ],
      remedy: text(
        '縦断図と照合し、土かぶりか管中心高を修正してください。他の照査は両方の土かぶりで行っています。',
        'Correct the cover or the centre level against the long section. The other rules judge the pipe at both covers.',
      ),
    }),
  };
}

/** Each comparison passes over what has no value. That is right for a blank, but an unreadable cell may hide a fault. */
function needReadableInputs(c: Context, pipe: Pipe, ends: Node[]): void {
  const isGiven = (key: keyof Pipe): boolean => !isBlank(pipe, key);
  const hasRise = ends.length > 0 && !ends.some((node) => isBlank(node, 'centreLevel'));
  if (isGiven('length')) c.readable(pipe, 'from', 'to');
  if (isGiven('length') && (hasRise || isGiven('distance'))) c.readable(pipe, 'length', 'distance');
  if (isGiven('length') && hasRise) c.each(ends, (node) => c.readable(node, 'centreLevel'));
  if (isGiven('innerDiameter') || isGiven('thickness'))
    needReadableOuter(c, c.readable(pipe, 'innerDiameter', 'thickness'));
  if (isGiven('cover')) buriedEnds(c, c.readable(pipe, 'cover'));
}

export const geometry: Rule<Pipe> = {
  id: 'input.geometry',
  title: text('寸法の整合', 'Geometry'),
  summary: text(
    '管長が単距離・高低差より短くなく、内径が外径より小さいこと。土かぶりが標高から求めた値を 0.1 m より多く超えれば助言。',
    'The length is no less than the distance and rise allow, and the inner diameter is less than the outer. A cover over 0.1 m more than the levels leave is an advisory.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const ends = c.attempt(() => endsOf(c, pipe)) ?? [];
    const comparisons = [length, section, cover];
    const rank = (compare: typeof length): number =>
      STATUSES.indexOf(
        c.supposing(undefined, (aside) => compare(aside, pipe, ends))?.status ?? 'not-applicable',
      );
    // The comparisons were ranked without recording what they read. The worst now runs again, so that the
    // finding cites only its cells and assumptions.
    const ranks = comparisons.map(rank);
    const worst = comparisons[ranks.indexOf(Math.min(...ranks))](c, pipe, ends);
    if (worst?.status !== 'fail') needReadableInputs(c, pipe, ends);
    return (
      worst ??
      notApplicable(
        text('突き合わせる寸法がありません。', 'There are no dimensions to compare with each other.'),
      )
    );
  },
};
