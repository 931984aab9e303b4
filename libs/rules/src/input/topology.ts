import {
  type Context,
  notApplicable,
  type Outcome,
  parameter,
  type Rule,
  type Subject,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import {
  type Design,
  type Row,
  rowsOf,
  TABLE_NAMES,
  type TableName,
  TABLES,
  type Text,
  text,
  valueOf,
} from '@pipeaudit/design';
import { DisjointSets } from '@pipeaudit/engine';
import { z } from 'zod';
import { graph, standsAlone } from '../analyses/graph';

const NEEDS_FIXED_HEAD = parameter(
  'network.needs-fixed-head',
  text('管路網の各部分に固定水位が必要か', 'Whether every part of the network needs a fixed head'),
  '',
  z.boolean(),
);

interface Fault {
  cells: (string | undefined)[];
  message: Text;
  working: Text | string;
  remedy: Text;
}

function subjectOf(name: TableName, row: Row, fault: Fault): Subject<Fault> {
  const id = String(valueOf(row, 'id') ?? valueOf(row, 'name') ?? '');
  if (name === 'nodes' || name === 'pipes')
    return { type: name === 'nodes' ? 'node' : 'pipe', id, item: fault };
  return { type: 'cell', id: fault.cells[0] ?? id, item: fault };
}

function duplicates(design: Design, name: TableName): Subject<Fault>[] {
  const column = TABLES[name].columns.get('id');
  if (!column) return [];
  const byId = new Map<unknown, Row[]>();
  for (const row of rowsOf(design, name)) {
    const id = valueOf(row, 'id');
    if (id !== undefined && !byId.get(id)?.push(row)) byId.set(id, [row]);
  }
  return [...byId].flatMap(([id, rows]) => {
    if (rows.length === 1) return [];
    const cells = rows.slice(0, 6).map(({ source }) => source.cells.id);
    return subjectOf(name, rows[1], {
      cells: [cells[1], ...cells],
      message: text(
        `${column.label.ja}「${String(id)}」が ${rows.length} 行にあります。`,
        `${column.label.en} "${String(id)}" is on ${rows.length} rows.`,
      ),
      working: cells.join(' = '),
      remedy: text(
        '行ごとに異なる番号を付けるか、重複した行を削除してください。',
        'Give each row its own id, or delete the repeated row.',
      ),
    });
  });
}

function badReferences(
  design: Design,
  name: TableName,
  known: Record<'nodes' | 'pipes', Set<string>>,
): Subject<Fault>[] {
  const columns = [...TABLES[name].columns.values()].filter(({ refers }) => refers && known[refers].size > 0);
  return rowsOf(design, name).flatMap((row) => {
    const unknown = columns.filter(
      ({ key, refers }) => valueOf(row, key) !== undefined && !known[refers!].has(String(valueOf(row, key))),
    );
    if (unknown.length > 0) {
      const sheet = TABLES[unknown[0].refers!].label;
      const ids = unknown.map(({ key }) => String(valueOf(row, key)));
      return subjectOf(name, row, {
        cells: unknown.map(({ key }) => row.source.cells[key]),
        message: text(
          `「${ids.join('」「')}」が${sheet.ja}シートにありません。`,
          `There is no "${ids.join('" or "')}" on the ${sheet.en} sheet.`,
        ),
        working: text(`${unknown[0].label.ja} = ${ids[0]}`, `${unknown[0].label.en} = ${ids[0]}`),
        remedy: text(
          `番号を修正するか、${sheet.ja}シートに追加してください。`,
          `Correct the id, or add it to the ${sheet.en} sheet.`,
        ),
      });
    }
    const from = valueOf(row, 'from');
    if (from === undefined || from !== valueOf(row, 'to')) return [];
    return subjectOf(name, row, {
      cells: [row.source.cells.to, row.source.cells.from],
      message: text('始点と終点が同じ節点です。', 'It starts and ends at the same node.'),
      working: text(`始点 = 終点 = ${from}`, `From = To = ${from}`),
      remedy: text('始点か終点を修正してください。', 'Correct one of its ends.'),
    });
  });
}

/** The nodes of the parts that no fixed head feeds. A spare node that takes no water is no part. */
function unfedNodes(c: Context): Design['nodes'] {
  const { nodes } = c.design;
  const { links, degree } = c.use(graph);
  const heads = c.each(nodes, (node) => c.given(node, 'fixedHead'));
  if (nodes.every(({ source }) => source.cells.fixedHead === undefined)) {
    throw c.missing(nodes[0], 'fixedHead');
  }
  const parts = new DisjointSets(nodes.length);
  for (const { from, to } of links) parts.join(from, to);
  const fed = new Set(heads.flatMap((head, i) => (head === undefined ? [] : parts.find(i))));
  return nodes.filter(
    (node, i) =>
      !fed.has(parts.find(i)) && (degree[i] > 0 || c.readable(node, 'demand').demand !== undefined),
  );
}

const NO_NETWORK = notApplicable(
  text(
    '管路網の記載がなく、照査する接続はありません。',
    'The submission has no network, so there are no connections to check.',
  ),
);

/** Strength sheets or a table of thrust, and nothing that joins nodes. */
function hasNoNetwork({ nodes, pipes, fittings, problems }: Design): boolean {
  const hasRows = pipes.length + fittings.length > 0 && !problems.some(({ lostRowOf }) => lostRowOf);
  return hasRows && nodes.length === 0 && pipes.every(standsAlone);
}

function connection(c: Context): Outcome {
  if (hasNoNetwork(c.design)) return NO_NETWORK;
  const { rows } = c.use(graph);
  const unfed = c.find(NEEDS_FIXED_HEAD) ? unfedNodes(c) : [];
  if (unfed.length === 0) {
    const [nodes, links] = [c.design.nodes.length, rows.length];
    const message = text(
      `節点 ${nodes}、管路 ${links} の接続に誤りはありません。`,
      `The network is soundly connected (nodes: ${nodes}, links: ${links}).`,
    );
    return { status: 'pass', cells: [rows[0]?.source.cells.from], explain: () => ({ message }) };
  }
  const ids =
    unfed
      .slice(0, 20)
      .map(({ id }) => id)
      .join(', ') + (unfed.length > 20 ? ', …' : '');
  return {
    status: 'fail',
    cells: unfed.slice(0, 12).map(({ source }) => source.cells.id),
    explain: () => ({
      message: text(
        `固定水位につながっていない節点が ${unfed.length} あります（${ids}）。`,
        `No fixed head feeds ${unfed.length} of the nodes (${ids}).`,
      ),
      working: [
        text(
          'これらの節点から管路をたどっても、固定水位のある節点に着きません。',
          'No chain of pipes leads from these nodes to a node with a fixed head.',
        ),
      ],
      remedy: text(
        '水源の節点に固定水位を記入するか、欠けている管路を追加してください。',
        'Give the source its fixed head, or add the missing pipe.',
      ),
    }),
  };
}

export const topology: Rule<Fault | undefined> = {
  id: 'input.topology',
  title: text('管路網の接続', 'Network connections'),
  summary: text(
    '番号の重複、存在しない節点、固定水位のない部分がないこと。',
    'No id is repeated, no node is unknown, and no part lacks a fixed head.',
  ),
  subjects(design) {
    const ids = (rows: readonly { id: string }[]): Set<string> => new Set(rows.map(({ id }) => id));
    const known = { nodes: ids(design.nodes), pipes: ids(design.pipes) };
    const faults = TABLE_NAMES.flatMap((name) => [
      ...duplicates(design, name),
      ...badReferences(design, name, known),
    ]);
    return faults.length > 0 ? faults : wholeDesign();
  },
  evaluate(fault, c) {
    if (!fault) return connection(c);
    const { cells, message, working, remedy } = fault;
    return { status: 'fail', cells, explain: () => ({ message, working: [working], remedy }) };
  },
};
