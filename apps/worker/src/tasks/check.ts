import { renderReport } from '@pipeaudit/report';
import { type Result, summarise } from '@pipeaudit/rules';
import {
  type Checked,
  decodeDocument,
  encodeDocument,
  type PackState,
  type Rechecked,
  Standards,
} from '@pipeaudit/store';
import { type Audited, type AuditInput, auditOf } from './audit';
import { VERSIONS } from '../versions';
import { movementOf } from './movement';

function keysWhere<Tally>(tallies: Record<string, Tally>, test: (tally: Tally) => boolean): string[] {
  return Object.keys(tallies).filter((key) => test(tallies[key]));
}

function checkedOf({ result, design, named }: Audited, { source, packs }: AuditInput): Checked {
  const summary = summarise(result);
  const { counts, newlyFailing, newlyPassing, changed, rules, amendments } = summary;
  return {
    run: {
      standard: result.standard,
      baseline: result.baseline,
      lang: result.lang,
      pack_revision: packs.revision,
      checker_version: VERSIONS.checker,
      reader_version: VERSIONS.reader,
      stamp: Standards.of(packs).stampOf(result, VERSIONS),
      verdict: result.verdict,
      counts: JSON.stringify({ ...counts, newlyFailing, newlyPassing, changed }),
      rules: keysWhere(rules, (rule) => rule.fail + rule.advisory > 0),
      amendments: Object.keys(amendments),
      failing_amendments: keysWhere(amendments, (amendment) => amendment.newlyFailing > 0),
      summary: JSON.stringify(summary),
      result: encodeDocument(result),
    },
    design: design && 'bytes' in source ? encodeDocument(design) : undefined,
    named,
    project: result.project,
    error: result.error,
  };
}

export async function firstCheck(
  input: AuditInput & { withReport: boolean },
): Promise<{ checked: Checked; report?: Buffer; ruleErrors: string[] }> {
  const audited = await auditOf(input);
  // A report that cannot be drawn must not cost the result. Asking for it draws it again, and tells why not.
  const report = input.withReport ? await renderReport(audited.result).catch(() => undefined) : undefined;
  return { checked: checkedOf(audited, input), report, ruleErrors: audited.ruleErrors };
}

/** Draws no report: that waits until it is asked for. */
export async function recheck(
  input: AuditInput & { before: { result: Uint8Array; packs: PackState }; isPreview: boolean },
): Promise<Rechecked & { ruleErrors: string[] }> {
  const audited = await auditOf(input);
  const before = { result: decodeDocument<Result>(input.before.result), packs: input.before.packs };
  return {
    movement: movementOf(before, { ...audited, packs: input.packs }),
    checked: input.isPreview ? undefined : checkedOf(audited, input),
    ruleErrors: audited.ruleErrors,
  };
}
