import { type ColumnGroup } from './column';
import { appurtenances } from './columns/appurtenances';
import { ground } from './columns/ground';
import { network } from './columns/network';
import { planning } from './columns/planning';
import { seismic } from './columns/seismic';
import { sewer } from './columns/sewer';
import { site } from './columns/site';
import { structure } from './columns/structure';
import { surge } from './columns/surge';
import { type DesignKind, table } from './row';
import { text } from './text';

/** The sheet of 項目 and 値 pairs: one row of the model, written downwards. */
export const CONDITIONS = table(text('設計条件', 'Conditions'), [
  ...network.conditions,
  ...ground.conditions,
  ...structure.conditions,
  ...surge.conditions,
  ...sewer.conditions,
  ...appurtenances.conditions,
  ...planning.conditions,
  ...seismic.conditions,
]);

export const TABLES = {
  nodes: table(text('節点', 'Nodes'), [
    ...network.nodes,
    ...ground.nodes,
    ...structure.nodes,
    ...surge.nodes,
    ...sewer.nodes,
  ]),
  pipes: table(text('管路', 'Pipes'), [
    ...network.pipes,
    ...ground.pipes,
    ...structure.pipes,
    ...surge.pipes,
    ...sewer.pipes,
    ...site.pipes,
    ...seismic.pipes,
  ]),
  ...network.tables,
  ...ground.tables,
  ...structure.tables,
  ...surge.tables,
  ...sewer.tables,
  ...appurtenances.tables,
  ...planning.tables,
  ...seismic.tables,
};

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];
const SEWER_GROUPS: ReadonlySet<ColumnGroup> = new Set<ColumnGroup>([
  ...sewer.conditions,
  ...sewer.nodes,
  ...sewer.pipes,
  ...Object.values<{ groups: readonly ColumnGroup[] }>(sewer.tables).flatMap(({ groups }) => groups),
]);

/** Whether a group of columns belongs in the template for that kind of design. */
export function serves(group: ColumnGroup, discipline: DesignKind): boolean {
  if (network.shared.some((shared) => shared === group)) return true;
  return SEWER_GROUPS.has(group) === (discipline === 'sewer');
}
