import { type Column, type ColumnGroup, columnsOf, CONDITIONS, type Design } from '@pipeaudit/design';
import { type Discipline, ground, type Row, rowsOf, sewer, structure, surge } from '@pipeaudit/design';
import { FittingConditions, FrostConditions, type Table, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { valueOf } from '@pipeaudit/design';
import { ALL_DISCIPLINES } from './scope';

const { nodes, pipes, pumps } = TABLES;
const [pumpDuty, pumpTrip] = pumps.groups;

function some(table: Table, ...keys: string[]): Column[] {
  return keys.map((key) => table.columns.get(key)!);
}

function all(...groups: ColumnGroup[]): Column[] {
  return groups.flatMap(columnsOf);
}

/**
 * The columns that show that a discipline's calculation was submitted. Ids, levels, sizes, materials and the
 * kind of pipeline are on every discipline's sheet, so they are no discipline's own.
 */
const OWN: Record<Discipline, Column[]> = {
  hydraulics: [
    ...some(CONDITIONS, 'lossFactor', 'formula'),
    ...some(nodes, 'demand', 'requiredHead', 'head', 'energyLevel'),
    ...some(pipes, 'c', 'lossCoefficient', 'otherLoss', 'flow', 'velocity', 'frictionLoss', 'headLoss'),
    ...all(pumpDuty, ...TABLES.pumpCurves.groups, ...TABLES.flowCases.groups),
  ],
  hammer: [
    ...some(pipes, 'hammer', 'designPressure', 'waveSpeed', 'pressureRating'),
    ...all(pumpTrip, ...surge.conditions, ...TABLES.surgeDevices.groups, ...TABLES.transients.groups),
  ],
  strength: all(...TABLES.seismicResults.groups, ...structure.pipes),
  ground: all(
    FrostConditions,
    ...ground.nodes,
    ...ground.pipes,
    ...TABLES.soilLayers.groups,
    ...TABLES.borings.groups,
  ),
  thrust: all(FittingConditions, ...TABLES.fittings.groups),
  sewers: all(...sewer.conditions, ...sewer.nodes, ...sewer.pipes),
};

const OWNERS = new Map(ALL_DISCIPLINES.flatMap((owner) => OWN[owner].map((column) => [column, owner])));

function tablesOf(design: Design): [Table, Row[]][] {
  return [
    [CONDITIONS, [design.conditions]],
    ...TABLE_NAMES.map((name): [Table, Row[]] => [TABLES[name], rowsOf(design, name)]),
  ];
}

/** The disciplines with something written in a column of their own, even if it is unusable. */
export function disciplinesWrittenIn(design: Design): Set<Discipline> {
  const written = new Set<Discipline>();
  for (const [table, rows] of tablesOf(design)) {
    for (const [key, column] of table.columns) {
      const owner = OWNERS.get(column);
      const isWritten = (row: Row): boolean =>
        valueOf(row, key) !== undefined || row.source.bad?.includes(key) === true;
      if (owner && !written.has(owner) && rows.some(isWritten)) written.add(owner);
    }
  }
  return written;
}

/**
 * The disciplines that a fault in these cells may belong to: all of them, unless each cell is an unusable
 * value in one discipline's own column. Any other rule that needs such a value is not checked anyway.
 */
export function disciplinesAtFault(design: Design, faults: readonly (readonly string[])[]): Discipline[] {
  if (faults.length === 0) return [];
  const owners = new Map<string | undefined, Discipline[]>();
  for (const [table, rows] of tablesOf(design)) {
    for (const { source } of rows) {
      for (const key of source.bad ?? []) {
        const owner = OWNERS.get(table.columns.get(key)!);
        const known = owners.get(source.cells[key]) ?? [];
        owners.set(source.cells[key], owner ? [...new Set([...known, owner])] : ALL_DISCIPLINES);
      }
    }
  }
  const ofFault = (cells: readonly string[]): Discipline[] =>
    cells.length === 0 ? ALL_DISCIPLINES : cells.flatMap((cell) => owners.get(cell) ?? ALL_DISCIPLINES);
  return [...new Set(faults.flatMap(ofFault))];
}
