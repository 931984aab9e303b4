import { TABLE_NAMES } from '@pipeaudit/design';
import { type Notes } from '../notes';
import { type Item } from './item';
import { type Items } from './nodes';

/** The nodes of each part that pipes connect, and the pipes that meet at each node. */
function partsOf({ nodes, pipes }: Items): { parts: Item[][]; pipesAt: Map<unknown, Item[]> } {
  const pipesAt = new Map<unknown, Item[]>(nodes.map((node) => [node.value('id'), []]));
  for (const pipe of pipes) for (const end of ['from', 'to']) pipesAt.get(pipe.value(end))?.push(pipe);
  const unseen = new Map(nodes.map((node) => [node.value('id'), node]));
  const parts: Item[][] = [];
  for (const [id, first] of unseen) {
    const part = [first];
    unseen.delete(id);
    for (const node of part) {
      for (const end of pipesAt
        .get(node.value('id'))!
        .flatMap((pipe) => [pipe.value('from'), pipe.value('to')])) {
        if (unseen.has(end)) part.push(unseen.get(end)!);
        unseen.delete(end);
      }
    }
    parts.push(part);
  }
  return { parts, pipesAt };
}

function declareSource(node: Item, notes: Notes): void {
  node.readings.set('fixedHead', node.readings.get('head')!);
  if (node.has('demand')) node.readings.set('demand', { cell: node.cell('demand') });
  const [id, head] = [node.value('id'), node.value('head')];
  notes.assume(
    [node.cell('head')],
    `固定水位の記載がないため、動水位があり流出量のない節点 ${id} を水源（${head} m）としました。`,
    `No fixed head is declared, so node ${id}, which has a level and no demand, was taken as the source (${head} m).`,
  );
}

/**
 * With no fixed head declared, a node with a level and no demand is the source. A plain junction looks the
 * same, so of several in one part only the highest is taken, and any at the end of a pipe that carries water.
 */
export function inferSources(items: Items, notes: Notes): void {
  if (items.nodes.some((node) => node.has('fixedHead'))) return;
  const { parts, pipesAt } = partsOf(items);
  const devices = TABLE_NAMES.flatMap((name) => (name === 'pipes' ? [] : items[name]));
  const outlets = new Set(devices.map((device) => device.value('to')));
  const heads = new Map(items.nodes.map((node) => [node.value('id'), node.number('head')]));
  const feedsPipe = (node: Item): boolean => {
    const [pipe, ...others] = pipesAt.get(node.value('id'))!;
    if (!pipe?.number('flow') || others.length > 0) return false;
    return ['from', 'to'].some((end) => (heads.get(pipe.value(end)) ?? Infinity) < node.number('head')!);
  };
  for (const part of parts) {
    // Some programs print what the source supplies as a negative demand.
    const candidates = part.filter(
      (node) => node.number('head') !== undefined && (!node.has('demand') || node.number('demand')! <= 0),
    );
    candidates.sort(
      (a, b) => b.number('head')! - a.number('head')! || Number(a.has('demand')) - Number(b.has('demand')),
    );
    // Beyond a pump or a valve, the highest node is only its outlet.
    const isFed = part.some((node) => outlets.has(node.value('id')));
    candidates.forEach((node, rank) => {
      const isInflow = node.number('demand')! < 0;
      if ((rank === 0 && !isFed) || (feedsPipe(node) && !isInflow && !outlets.has(node.value('id'))))
        declareSource(node, notes);
    });
  }
}
