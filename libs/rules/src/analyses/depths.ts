// A pipe states a cover, and perhaps its greatest one. The levels of its ends give two more. The worst of them governs.
import {
  type Analysis,
  type Context,
  exceeds,
  isBlank,
  NotChecked,
  num,
  type Outcome,
} from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text, tidy } from '@pipeaudit/design';
import { isExposed } from './exposed';
import { nodeIndex } from './graph';
import { COVER_ALLOWANCE, needReadableOuter, roughOuterDiameter } from './levels';
import { sentences } from './outcomes/judge';
import { given, n, type Step, step, workingOf } from './structure/steps';

/** One end of a pipe, with the cover that its levels leave. In m. */
export interface End {
  node: Node;
  outer: number;
  /** Negative where the pipe stands out of the ground. */
  left: number;
  /** False where the levels may be those of a tank, a pump or a riser, and so cannot prove a failure. */
  isSure: boolean;
}

/** A depth other than the stated cover: at an end, or the greatest cover that is stated for somewhere between them. */
export type Depth = End | (Pick<End, 'left' | 'isSure'> & { node?: undefined });

/** A pipe at one depth. With `end`, its cover is the one there. With `isEven`, the other depths are set aside. */
export type PipeAtDepth = Pipe & { end?: Depth; isEven?: boolean };

/** The pipe as a remedy would lay it: under this cover from end to end. */
export function laidEvenly(pipe: Pipe, cover: number): PipeAtDepth {
  return { ...pipe, cover, end: undefined, isEven: true };
}

const pumpNodes: Analysis<ReadonlySet<string | undefined>> = ({ design }) =>
  new Set(design.pumps.flatMap(({ from, to }) => [from, to]));

const exposedNodes: Analysis<ReadonlySet<string | undefined>> = ({ design }) =>
  new Set(design.pipes.filter(isExposed).flatMap(({ from, to }) => [from, to]));

function endAt(c: Context, pipe: Pipe, id: string | undefined): End | undefined {
  const node: Node | undefined = c.design.nodes[c.use(nodeIndex).get(id ?? '') ?? -1];
  if (!node || isBlank(node, 'groundLevel') || isBlank(node, 'centreLevel')) return undefined;
  const { groundLevel, centreLevel } = c.readable(node, 'groundLevel', 'centreLevel');
  needReadableOuter(c, pipe);
  const outer = roughOuterDiameter(c, pipe);
  if (outer === undefined) return undefined;
  const left = tidy(groundLevel! - centreLevel! - outer / 2);
  const isStructure = node.fixedHead !== undefined || c.use(pumpNodes).has(node.id);
  // A pipe has to leave the ground to enter a tank or a pump, or to join a pipe bridge.
  if (isStructure && left <= 0) return undefined;
  if (c.use(exposedNodes).has(node.id) && left < (pipe.cover ?? Infinity)) return undefined;
  const mayBeRiser = left <= 0 && (!!node.demand || node.requiredHead !== undefined);
  return { node, outer, left, isSure: !isStructure && !mayBeRiser && groundLevel !== centreLevel };
}

/** The ends of a pipe that have both levels and lie in the ground, the shallower first. */
export function buriedEnds(c: Context, pipe: Pipe): End[] {
  if (isExposed(pipe)) return [];
  const { from, to } = c.readable(pipe, 'from', 'to');
  return [from, to].flatMap((id) => endAt(c, pipe, id) ?? []).sort((a, b) => a.left - b.left);
}

/** The pipe at each end whose levels differ from its stated cover, and at its greatest cover. */
const otherDepths: Analysis<PipeAtDepth[], { pipe: Pipe }> = (c, { pipe }) => {
  const depths: Depth[] = buriedEnds(c, pipe).filter(
    ({ left }) => pipe.cover === undefined || exceeds(Math.abs(left - pipe.cover), COVER_ALLOWANCE),
  );
  const greatest = c.given(pipe, 'greatestCover');
  if (greatest !== undefined && greatest !== pipe.cover) depths.push({ left: greatest, isSure: true });
  return depths.map((end) => ({ ...pipe, cover: Math.max(0, end.left), end }));
};

const keys = new WeakMap<Pipe, { pipe: Pipe }>();

/**
 * With the pipe itself as the key, the cells of its size would join every finding, even where the stated cover governs.
 * A reviewer's acceptance rests on a finding's cells, and would then lapse.
 */
function keyOf(pipe: Pipe): { pipe: Pipe } {
  if (!keys.has(pipe)) keys.set(pipe, { pipe });
  return keys.get(pipe)!;
}

export function depthCells({ source: { cells } }: Pipe, { node }: Depth): string[] {
  const own = node ? [node.source.cells.groundLevel, node.source.cells.centreLevel] : [cells.greatestCover];
  return [cells.cover, ...own].filter(Boolean);
}

export function coverStep(depth: Depth): Step {
  if (!depth.node) return given(text('最大土かぶり', 'Greatest cover'), 'H', depth.left, 'm');
  const { node, outer, left } = depth;
  return step(
    text(`節点 ${node.id} の土かぶり`, `Cover at node ${node.id}`),
    'H',
    'GL − CL − Dc/2',
    n`${num(node.groundLevel!)} − ${num(node.centreLevel!)} − ${outer}/2`,
    left,
    'm',
  );
}

/** Says where a cover other than the stated one comes from. */
export function depthNote({ cover }: Pipe, { node, left }: Depth): Text {
  if (!node)
    return text(
      `最大土かぶり ${num(left)} m の箇所での値です。`,
      `That is at the greatest cover, ${num(left)} m.`,
    );
  return text(
    `節点 ${node.id} の標高から求めた土かぶりは ${num(left)} m です${cover === undefined ? '' : `（記入値は ${num(cover)} m）`}。`,
    `The levels at node ${node.id} give ${num(left)} m of cover${cover === undefined ? '' : `, where ${num(cover)} m is stated`}.`,
  );
}

export function checkTheLevels({ node }: Depth): Text | undefined {
  return (
    node &&
    text(
      `節点 ${node.id} の地盤高・管中心高が誤りであれば、修正してください。`,
      `If the ground or centre level of node ${node.id} is wrong, correct it.`,
    )
  );
}

function unproved(pipe: Pipe, end: Depth): NotChecked {
  return new NotChecked({
    cells: depthCells(pipe, end),
    reason: sentences(
      depthNote(pipe, end),
      text(
        'この深さでは適合しませんが、標高が埋設部のものかどうか分かりません。',
        'The pipe fails at that depth, but the levels may not be those of its buried part.',
      ),
    ),
    remedy: text(
      '土かぶりと標高のどちらが正しいかをお知らせください。立上り管などの地上部は、埋設場所を「露出」とした別の管路にしてください。',
      'Please say which is right, the cover or the levels. Enter a riser as a pipe of its own, with the location "exposed".',
    ),
  });
}

function blockedAt(pipe: Pipe, end: Depth, why: NotChecked): NotChecked {
  const { gaps, reason, remedy, cells } = why;
  return new NotChecked({
    gaps,
    remedy,
    reason: reason && sentences(depthNote(pipe, end), reason),
    cells: [...cells, ...depthCells(pipe, end)],
  });
}

type Judged = Pick<Outcome, 'status' | 'value' | 'limit' | 'bound'>;

const RANKS: Partial<Record<Outcome['status'], number>> = { fail: 3, advisory: 2, pass: 1 };

/** The share of its limit that an answer uses. */
function usageOf({ value, limit, bound }: Judged): number {
  if (value === undefined || limit === undefined) return 0;
  const [demand, capacity] = bound === 'min' ? [limit, value] : [value, limit];
  // With no capacity at all, the larger demand must still come out as the worse.
  return demand / Math.max(capacity, 1e-9);
}

function isWorse(a: Judged, b: Judged): boolean {
  return a.status === b.status
    ? exceeds(usageOf(a), usageOf(b))
    : (RANKS[a.status] ?? 0) > (RANKS[b.status] ?? 0);
}

/** The worst answer at the stated cover and at the pipe's ends. `end` is absent where the stated cover governs. */
export function worstDepth<T>(
  c: Context,
  pipe: PipeAtDepth,
  work: (pipe: PipeAtDepth) => T,
  judgedBy: (answer: T) => Judged,
): { answer: T; end?: Depth } {
  if (pipe.end || pipe.isEven) return { answer: work(pipe) };
  const blocked: NotChecked[] = [];
  const others = c.otherwise(
    () => c.use(otherDepths, keyOf(pipe)),
    (why) => void blocked.push(why),
  );
  if (others?.length === 0) return { answer: work(pipe) };

  let worst: { answer: T; end?: Depth } | undefined;
  for (const each of [pipe, ...(others ?? [])]) {
    const { end } = each;
    c.otherwise(
      () => {
        const answer = work(each);
        if (end && !end.isSure) {
          if (judgedBy(answer).status === 'fail') blocked.push(unproved(pipe, end));
        } else if (!worst || isWorse(judgedBy(answer), judgedBy(worst.answer))) worst = { answer, end };
      },
      (why) => (end ? blocked.push(blockedAt(pipe, end, why)) : blocked.unshift(why)),
    );
  }
  if (!worst || (blocked.length > 0 && judgedBy(worst.answer).status !== 'fail')) throw blocked[0];
  return worst;
}

/** A rule's `evaluate`, from one that judges a pipe at a single depth. */
export function atEveryDepth(
  evaluate: (pipe: PipeAtDepth, c: Context) => Outcome,
): (pipe: Pipe, c: Context) => Outcome {
  return (pipe, c) => {
    const { answer, end } = worstDepth(
      c,
      pipe,
      (each) => evaluate(each, c),
      (outcome) => outcome,
    );
    if (!end) return answer;
    return {
      ...answer,
      cells: [...(answer.cells ?? []), ...depthCells(pipe, end)],
      explain: () => {
        const { message, working = [], remedy } = answer.explain();
        return {
          message: sentences(message, depthNote(pipe, end)),
          working: [...workingOf([coverStep(end)]), ...working],
          remedy: () => sentences(typeof remedy === 'function' ? remedy() : remedy, checkTheLevels(end)),
        };
      },
    };
  };
}
