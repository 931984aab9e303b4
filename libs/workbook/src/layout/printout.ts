import { TABLES } from '@pipeaudit/design';
import { type Cell } from '../bytes/grid';
import { isBlank } from '../cells/reading';
import { targetsIn } from '../words/targets';
import { type Target } from '../words/vocabulary';
import { type Block } from './block';
import { type Entry } from './entry';
import { type Context } from './field';
import { type Heading } from './headings';
import { fieldsOf } from './tables';

const named = ({ headings }: Block, key: string): Heading | undefined =>
  headings.find(({ header }) => header?.keys?.[0] === key);

function partOf(
  block: Block,
  kind: 'nodes' | 'pipes',
  headings: Heading[],
  ends: Heading[],
  context: Context,
): Block {
  const targets = new Map<Heading, Target>();
  for (const heading of headings) {
    const column = TABLES.pipes.columns.get(['from', 'to'][ends.indexOf(heading)]);
    const target = column ? { table: kind, column } : targetsIn(heading.header, kind)[0];
    if (target) targets.set(heading, target);
  }
  const fields = fieldsOf({ kind, targets, discipline: block.discipline }, block.sheet, context);
  return { ...block, kind, headings, fields, totals: [] };
}

/**
 * A program may print each node once, and beside it a row for each pipe that meets it. That is a table of nodes
 * and a table of pipes, in which each pipe stands twice.
 */
export function splitPrintout(block: Block, entries: Entry[], context: Context): [Block, Entry[]][] {
  const [node, neighbour] = [named(block, 'nodeId'), named(block, 'neighbour')];
  if (!node || !neighbour || neighbour.col < node.col) return [[block, entries]];
  const isOfNode = ({ header, col }: Heading): boolean => {
    const [target] = targetsIn(header, 'pipes');
    return (
      col === node.col ||
      target?.table === 'nodes' ||
      (/Head$|^centreDepth$/.test(target?.column.key ?? '') && target.column.key !== 'velocityHead')
    );
  };
  const nodes = partOf(block, 'nodes', block.headings.filter(isOfNode), [], context);
  const pipes = partOf(
    block,
    'pipes',
    block.headings.filter((heading) => heading === node || !isOfNode(heading)),
    [node, neighbour],
    context,
  );
  const [ofNodes, ofPipes]: Entry[][] = [[], []];
  let current: Cell | undefined;
  for (const entry of entries) {
    const id = entry.cells.get(node.col);
    const isNew = id !== undefined && !isBlank(id) && id.value !== current?.value;
    if (isNew) ofNodes.push({ ...entry, block: nodes, readings: [], continued: false });
    if (isNew) current = id;
    if (current && entry.cells.has(neighbour.col))
      ofPipes.push({
        ...entry,
        block: pipes,
        readings: [],
        cells: new Map(entry.cells).set(node.col, current),
      });
  }
  return [
    [nodes, ofNodes],
    [pipes, ofPipes],
  ];
}
