import { createHash } from 'node:crypto';
import { type Design, type Row, rowsOf, TABLE_NAMES, valueOf } from '@pipeaudit/design';
import { findingKey } from '../findings/finding';
import { type Finding, type Result } from '../result';
import { byKey, type FindingIdentity } from './identity';

/** A reviewer's decision to let a finding stand. It changes neither the finding nor the verdict. */
export interface Acceptance extends FindingIdentity {
  /** The finding's digest when it was accepted. */
  digest: string;
  by: string;
  /** An ISO 8601 time. */
  at: string;
  reason: string;
}

/** `lapsed`: the values behind the finding have changed, or it is gone. `resolved`: it needs accepting no more. */
export type AcceptanceState = 'in-force' | 'lapsed' | 'resolved';

export type JudgedAcceptance = Acceptance & { state: AcceptanceState };

/** Drops the last digits, in which a solver's answer or a converted unit may differ from run to run. */
function settled(value: string | number | undefined): string | number | null {
  return typeof value === 'number' ? Number(value.toPrecision(7)) : (value ?? null);
}

/** For each address, what was read from it: the column's key and the value, in SI units. */
function valuesByCell(design: Design): Map<string, Set<string>> {
  const values = new Map<string, Set<string>>();
  const rows: Row[] = [design.conditions, ...TABLE_NAMES.flatMap((name) => rowsOf(design, name))];
  for (const row of rows) {
    for (const [key, cell] of Object.entries(row.source.cells)) {
      const value = valueOf(row, key);
      if (value === undefined) continue;
      values.set(cell, (values.get(cell) ?? new Set<string>()).add(`${key}=${settled(value)}`));
    }
  }
  return values;
}

/**
 * Digests what lies behind a finding: its status, value and limit, and what its cells hold. Neither the
 * language nor the place of the cells counts. Digests are stored, so this recipe must not change.
 */
export function findingDigester(design: Design): (finding: Finding) => string {
  const values = valuesByCell(design);
  return ({ status, value, limit, cells }) => {
    const inputs = [...new Set(cells.flatMap((cell) => [...(values.get(cell) ?? [])]))].sort();
    const behind = JSON.stringify([status, settled(value), settled(limit), inputs]);
    return createHash('sha256').update(behind).digest('hex');
  };
}

/** Says where each acceptance stands against a result. An unreadable file has no design. */
export function judgeAcceptances<Kept extends Acceptance>(
  acceptances: readonly Kept[],
  result: Result,
  design: Design | undefined,
): (Kept & { state: AcceptanceState })[] {
  if (acceptances.length === 0) return [];
  const findings = byKey(result.findings);
  const digestOf = design && findingDigester(design);
  const stateOf = (acceptance: Acceptance): AcceptanceState => {
    const finding = findings.get(findingKey(acceptance));
    if (finding?.status === 'pass' || finding?.status === 'not-applicable') return 'resolved';
    return finding && digestOf?.(finding) === acceptance.digest ? 'in-force' : 'lapsed';
  };
  return acceptances.map((acceptance) => ({ ...acceptance, state: stateOf(acceptance) }));
}
