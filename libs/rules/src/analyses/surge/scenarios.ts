import { isBlank } from '@pipeaudit/audit/kit';
import { type Design, type RowIn, text } from '@pipeaudit/design';

export type OperationRow = RowIn<'transients'>;

/** The operations that share a name. */
export interface Scenario {
  name: string;
  /** Empty for the power failure that is added to a design in which no scenario is one. */
  rows: readonly OperationRow[];
}

const POWER_FAILURE = text('停電（全ポンプ停止）', 'Power failure');

export function isImplied({ rows }: Scenario): boolean {
  return rows.length === 0;
}

export function tripsPumps(scenario: Scenario): boolean {
  return isImplied(scenario) || scenario.rows.some(({ operation }) => operation === 'pump-trip');
}

/** Whether every running pump stops at the same moment, and nothing else happens. Its name is no evidence. */
export function isPowerFailure({ pumps }: Design, { rows }: Scenario): boolean {
  const startOf = ({ startTime }: OperationRow): number => startTime ?? 0;
  const stops = (row: OperationRow, { from, to }: RowIn<'pumps'>): boolean =>
    row.node === undefined ? isBlank(row, 'node') : row.node === from || row.node === to;
  return (
    rows.length === 0 ||
    (rows.every((row) => row.operation === 'pump-trip' && startOf(row) === startOf(rows[0])) &&
      pumps.every((pump) => pump.status === 'stopped' || rows.some((row) => stops(row, pump))))
  );
}

const known = new WeakMap<Design, ReadonlyMap<string, Scenario>>();

/** By name, in the order of the sheet. */
export function scenariosOf(design: Design): ReadonlyMap<string, Scenario> {
  if (known.has(design)) return known.get(design)!;
  const scenarios = new Map<string, Scenario & { rows: OperationRow[] }>();
  for (const row of design.transients) {
    if (!scenarios.get(row.name)?.rows.push(row)) scenarios.set(row.name, { name: row.name, rows: [row] });
  }
  if (
    design.pumps.some(({ status }) => status !== 'stopped') &&
    ![...scenarios.values()].some((scenario) => isPowerFailure(design, scenario))
  ) {
    let name = POWER_FAILURE[design.lang];
    while (scenarios.has(name)) name += '*';
    scenarios.set(name, { name, rows: [] });
  }
  known.set(design, scenarios);
  return scenarios;
}
