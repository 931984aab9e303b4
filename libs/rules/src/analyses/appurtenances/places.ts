// Where the design's appurtenances stand on its network.
import { type Analysis, type Context, exceeds, isBlank } from '@pipeaudit/audit/kit';
import { type AppurtenanceKind, type Design, grouped, type Node, type Pipe } from '@pipeaudit/design';
import { type Row, type RowIn, rowsOf } from '@pipeaudit/design';
import { nodeIndex } from '../graph';
import { pipesById } from '../thrust/own-pipe';

export type Appurtenance = RowIn<'appurtenances'>;

/** At a node, or on a pipe. `offset` is in m from the pipe's From node, and may be unknown. */
export type Place = { node: Node; pipe?: undefined; offset?: undefined } | OnPipe;
interface OnPipe {
  node?: undefined;
  pipe: Pipe;
  offset?: number;
}

export type Placed = Place & { kind: AppurtenanceKind; row: Row; size?: number };

export function appurtenancesOf(design: Design): Appurtenance[] {
  return rowsOf(design, 'appurtenances');
}

export function lengthOf({ length, distance }: Pipe): number | undefined {
  return length ?? distance;
}

/** Undefined if a cell that gives the place is unusable, or names something that the network lacks. */
function placeOf(c: Context, row: Row & Pick<Appurtenance, 'node' | 'pipe' | 'offset'>): Place | undefined {
  const { offset } = row;
  if ((['node', 'pipe', 'offset'] as const).some((key) => row[key] === undefined && !isBlank(row, key)))
    return undefined;
  const pipe = row.pipe === undefined ? undefined : c.use(pipesById).get(row.pipe);
  if (pipe && (offset !== undefined || row.node === undefined))
    return (offset ?? 0) < 0 || exceeds(offset ?? 0, lengthOf(pipe) ?? Infinity)
      ? undefined
      : { pipe, offset };
  const index = row.node === undefined || offset ? undefined : c.use(nodeIndex).get(row.node);
  return index === undefined ? undefined : { node: c.design.nodes[index] };
}

export interface Places {
  placed: Placed[];
  unplaced: Appurtenance[];
  /** The placed ones, by their node or their pipe. */
  at: ReadonlyMap<Node | Pipe, Placed[]>;
}

/** A valve on the sheet of fittings is a section valve too. */
export const places: Analysis<Places> = (c) => {
  const placed: Placed[] = [];
  const unplaced: Appurtenance[] = [];
  for (const row of appurtenancesOf(c.design)) {
    const place = placeOf(c, row);
    if (place && row.kind) placed.push({ ...place, kind: row.kind, row, size: row.size });
    else unplaced.push(row);
  }
  for (const row of c.design.fittings) {
    const place = row.kind === 'valve' && placeOf(c, row);
    if (place) placed.push({ ...place, kind: 'valve', row });
  }
  return { placed, unplaced, at: grouped(placed, (one): Node | Pipe => one.pipe ?? one.node) };
};

export function standingAt(c: Context, kind: AppurtenanceKind, where: Node | Pipe): Placed[] {
  return (c.use(places).at.get(where) ?? []).filter((one) => one.kind === kind);
}
