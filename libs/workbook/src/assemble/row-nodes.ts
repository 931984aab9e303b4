import { TABLES } from '@pipeaudit/design';
import { type Entry } from '../layout/entry';
import { isGiven } from '../layout/field';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { type Item } from './item';

const AT_START: Readonly<Record<string, string>> = {
  startGround: 'groundLevel',
  startCentre: 'centreLevel',
  startHead: 'head',
};

/** Gives the levels on a pipe's row to the nodes at its ends. A level with no end named is that where it ends. */
export function placeRowLevels(entries: readonly Entry[], nodes: readonly Item[], notes: Notes): void {
  const byId = new Map(nodes.map((node) => [foldId(String(node.value('id'))), node]));
  const placed = entries.filter(({ subject, block }) => block.kind === 'pipes' && subject?.pipe?.has('to'));
  for (const { subject, readings, block } of placed) {
    const [from, node] = ['from', 'to'].map((end) => byId.get(foldId(String(subject!.pipe!.value(end)))));
    Object.assign(subject!, { from, node });
    for (const [{ column, target }, reading] of readings) {
      if (target.table !== 'nodes' || !isGiven(reading)) continue;
      // What drains into a sewer enters at its head. A result that two rows give is for the audit to compare.
      const owner = block.discipline === 'sewers' && column.key !== 'groundLevel' ? undefined : node;
      if (owner && TABLES.nodes.columns.has(column.key) && !(column.result && owner.has(column.key)))
        owner.put(column, reading, notes);
      else if (column.key === 'centreDepth') owner?.readings.set(column.key, reading);
    }
  }
  for (const { subject, readings } of placed) {
    for (const [{ column }, reading] of readings) {
      const key = AT_START[column.key];
      if (key && isGiven(reading) && subject!.from?.has(key) === false)
        subject!.from.readings.set(key, reading);
    }
  }
}
