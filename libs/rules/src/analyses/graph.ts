import { type Analysis, type Context, isBlank, NotChecked } from '@pipeaudit/audit/kit';
import {
  type Node,
  type Pipe,
  type Row,
  rowsOf,
  type Source,
  TABLE_NAMES,
  TABLES,
  text,
  valueOf,
} from '@pipeaudit/design';
import { type Link } from '@pipeaudit/engine';

/** A row that joins two nodes: a pipe, or a device such as a pump. */
export type LinkRow = Row & { from?: string; to?: string };

const LINK_TABLES = TABLE_NAMES.filter((name) =>
  ['from', 'to'].every((key) => TABLES[name].columns.has(key)),
);

/** A pipe from a table with no From and To, such as a strength sheet. It is no part of the network. */
export function standsAlone(pipe: Pipe): boolean {
  return ['from', 'to'].every((key) => isBlank(pipe, key) && pipe.source.cells[key] === undefined);
}

/** Each id's first node, by its index. */
export const nodeIndex: Analysis<ReadonlyMap<string, number>> = ({ design }) => {
  const index = new Map<string, number>();
  design.nodes.forEach(({ id }, i) => index.has(id) || index.set(id, i));
  return index;
};

/** Why a rule cannot go on when `input.topology` or `input.cell` reports a fault in the network. */
export function brokenNetwork(cells: readonly (string | undefined)[] = []): NotChecked {
  return new NotChecked({
    reason: text(
      '管路網の入力に誤りがあるため照査できません。',
      'Not checked: the network is not entered correctly.',
    ),
    remedy: text(
      '「管路網の接続」と「セルの記入内容」の指摘を先に修正してください。',
      'First correct what input.topology and input.cell report.',
    ),
    cells: cells.filter((cell) => cell !== undefined),
  });
}

/** The node that a row names in one of its columns. */
export function nodeAt<R extends Row>(c: Context, row: R, key: Exclude<keyof R, 'source'> & string): Node {
  c.need(row, key);
  const index = c.use(nodeIndex).get(String(valueOf(row, key)));
  if (index === undefined) throw brokenNetwork([row.source.cells[key]]);
  return c.design.nodes[index];
}

export function endsOf(c: Context, pipe: Pipe): [Node, Node] {
  return c.all(
    () => nodeAt(c, pipe, 'from'),
    () => nodeAt(c, pipe, 'to'),
  );
}

/** The pipes that name each node. It needs no sound network, but a pipe with an unreadable end could be anywhere. */
export const pipesByNode: Analysis<ReadonlyMap<string, Pipe[]>> = (c) => {
  const { design } = c;
  c.each(design.pipes, (pipe) => c.readable(pipe, 'from', 'to'));
  const pipes = new Map(design.nodes.map(({ id }): [string, Pipe[]] => [id, []]));
  for (const pipe of design.pipes) {
    for (const end of [pipe.from, pipe.to]) if (end !== undefined) pipes.get(end)?.push(pipe);
  }
  return pipes;
};

/** A network whose every link joins two known nodes. Nodes and pipes keep the order of their sheets. */
export class Graph {
  /** How many links meet at each node. */
  readonly degree: Int32Array;
  private readonly positions = new Map<Source, number>();

  constructor(
    nodes: readonly Node[],
    /** The design's pipes, less those that stand alone. A link's index counts these, not the design's. */
    readonly pipes: readonly Pipe[],
    /** Those pipes, then the other links. */
    readonly rows: readonly LinkRow[],
    readonly links: readonly Link[],
    private readonly withoutEnds: (pipe: LinkRow) => NotChecked,
  ) {
    this.degree = new Int32Array(nodes.length);
    for (const { from, to } of links) for (const end of [from, to]) this.degree[end]++;
    for (const list of [nodes, rows]) list.forEach(({ source }, i) => this.positions.set(source, i));
  }

  /** The index of a node, or of a link. A changed copy of a row stands for the row. A pipe that stands alone has none. */
  indexOf(row: Row): number {
    const index = this.positions.get(row.source);
    if (index === undefined) throw this.withoutEnds(row);
    return index;
  }
}

export const graph: Analysis<Graph> = (c) => {
  const { design } = c;
  const lost = design.problems.find(
    ({ lostRowOf }) => lostRowOf === 'nodes' || LINK_TABLES.includes(lostRowOf!),
  );
  if (lost) throw brokenNetwork(lost.cells);
  const withoutEnds = (pipe: LinkRow): NotChecked => c.missing(pipe, 'from', 'to');
  const pipes = design.pipes.filter((pipe) => !standsAlone(pipe));
  if (pipes.length === 0 && design.pipes.length > 0) throw withoutEnds(design.pipes[0]);
  if (design.nodes.length === 0) throw c.missingTable('nodes', 'id');
  const index = c.use(nodeIndex);
  if (index.size < design.nodes.length) throw brokenNetwork();
  const rows = LINK_TABLES.flatMap((name): LinkRow[] => (name === 'pipes' ? pipes : rowsOf(design, name)));
  const links = c.each(rows, (row) => {
    const ends = c.need(row, 'from', 'to');
    const [from, to] = [index.get(ends.from), index.get(ends.to)];
    if (from === undefined || to === undefined || from === to) {
      throw brokenNetwork([row.source.cells[from === undefined ? 'from' : 'to']]);
    }
    return { from, to };
  });
  return new Graph(design.nodes, pipes, rows, links, withoutEnds);
};
