import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { AT_OUTFALL, drainageOrder, loopBelow } from '@pipeaudit/engine';
import { graph } from '../graph';
import { listOf } from './wording';

/** A pipe, with the manhole at its upper end. */
export interface Span {
  pipe: Pipe;
  manhole: Node;
  below: Node;
  /** The index of the span that it drains into, or AT_OUTFALL. */
  next: number;
  /** The spans that drain into it. */
  feeders: number[];
}

export interface SewerTree {
  /** Each comes after the one that it drains into. */
  spans: Span[];
  /** The span that leaves each manhole, by the manhole's id. */
  leaving: ReadonlyMap<string, number>;
}

export function divides(manhole: Node, outgoing: readonly Pipe[]): NotChecked {
  const pipes = listOf(outgoing.map(({ id }) => id));
  return new NotChecked({
    reason: text(
      `マンホール ${manhole.id} に流出管が複数（${pipes.ja}）あり、分水は計算できないため照査できません。`,
      `Not checked: manhole ${manhole.id} has more than one outgoing pipe (${pipes.en}), and a divided flow cannot be calculated.`,
    ),
    remedy: text(
      '始点が上流側、終点が下流側になっているか確認してください。実際に分水する場合は、分水後の流量を流入量とする別の起点に分けてください。',
      'See that From is the upper end of each pipe. If the flow really divides, start each branch at a node of its own, with its share as the inflow.',
    ),
    cells: outgoing.flatMap(({ source }) => source.cells.from ?? []),
  });
}

function circles(loop: readonly Pipe[]): NotChecked {
  const pipes = listOf(loop.map(({ id }) => id));
  return new NotChecked({
    reason: text(
      `管路 ${pipes.ja} が環状につながり、吐口に達しないため照査できません。`,
      `Not checked: pipes ${pipes.en} form a loop, and reach no outfall.`,
    ),
    remedy: text(
      'どの管も吐口へ流れ下るように、始点と終点を修正してください。',
      'Correct From and To, so that every pipe drains to an outfall.',
    ),
    cells: loop.slice(0, 12).flatMap(({ source }) => source.cells.to ?? []),
  });
}

const DEVICES = {
  reason: text(
    'ポンプや弁を含む下水道は計算できないため照査できません。',
    'Not checked: a sewer with pumps or valves cannot be calculated.',
  ),
  remedy: text(
    'ポンプ井を吐口とし、その下流は吐出量を流入量とする別の起点にしてください。',
    'Enter the wet well as an outfall, and start the line beyond it with the pumped flow as its inflow.',
  ),
};

export const sewerTree: Analysis<SewerTree> = (c) => {
  const { nodes } = c.design;
  const { pipes, links } = c.use(graph);
  if (links.length > pipes.length) throw new NotChecked(DEVICES);
  const outgoing = new Map<number, number>();
  links.forEach(({ from }, pipe) => {
    if (outgoing.has(from)) {
      const siblings = pipes.filter((_, other) => links[other].from === from);
      throw divides(nodes[from], siblings);
    }
    outgoing.set(from, pipe);
  });
  const next = links.map(({ to }) => outgoing.get(to) ?? AT_OUTFALL);
  const order = drainageOrder(next);
  if (order.length < pipes.length) {
    const drained = new Set(order);
    const stranded = next.findIndex((_, pipe) => !drained.has(pipe));
    throw circles(loopBelow(next, stranded).map((pipe) => pipes[pipe]));
  }

  const leaving = new Map(order.map((pipe, index) => [nodes[links[pipe].from].id, index]));
  const spans = order.map((pipe): Span => {
    const [manhole, below] = [nodes[links[pipe].from], nodes[links[pipe].to]];
    return { pipe: pipes[pipe], manhole, below, next: leaving.get(below.id) ?? AT_OUTFALL, feeders: [] };
  });
  spans.forEach((span, index) => span.next === AT_OUTFALL || spans[span.next].feeders.push(index));
  return { spans, leaving };
};

/** The spans' indices, in the order of the sheet of pipes. */
export function spansAsListed(c: Context): number[] {
  const { leaving } = c.use(sewerTree);
  return c.design.pipes.flatMap(({ from }) => leaving.get(from!) ?? []);
}
