import { assemble, type Part, summariseDossier } from '@pipeaudit/audit';
import { renderReport } from '@pipeaudit/report';
import {
  type Checked,
  decodeDossier,
  encodeDocument,
  encodeDossier,
  type PackState,
  type Rechecked,
  Standards,
} from '@pipeaudit/store/offline';
import { VERSIONS } from '../versions';
import { type Audited, type AuditInput, auditOf } from './audit';
import { movementOf } from './movement';

function keysWhere<Tally>(tallies: Record<string, Tally>, test: (tally: Tally) => boolean): string[] {
  return Object.keys(tallies).filter((key) => test(tallies[key]));
}

function checkedOf({ dossier, design, named }: Audited, { source, packs }: AuditInput): Checked {
  const result = dossier.head;
  const summary = summariseDossier(dossier);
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
      result: encodeDossier(dossier),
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
  const report = input.withReport
    ? await renderReport(assemble(audited.dossier)).catch(() => undefined)
    : undefined;
  return { checked: checkedOf(audited, input), report, ruleErrors: audited.ruleErrors };
}

/** Draws no report: that waits until it is asked for. */
export async function recheck(
  input: AuditInput & { before: { result: Uint8Array; packs: PackState }; isPreview: boolean },
): Promise<Rechecked & { ruleErrors: string[] }> {
  const earlier = decodeDossier(input.before.result);
  const audited = await auditOf(input, earlier);
  const carried = new Set(audited.dossier.parts.flatMap((part) => (part.carried ? part.id : [])));
  const mayMove = ({ id }: Part): boolean => !carried.has(id);
  return {
    movement: movementOf(
      { result: assemble(earlier, mayMove), packs: input.before.packs },
      { result: assemble(audited.dossier, mayMove), design: audited.design, packs: input.packs },
    ),
    checked: input.isPreview ? undefined : checkedOf(audited, input),
    ruleErrors: audited.ruleErrors,
  };
}
