import { assemble, type Part, summariseDossier } from '@pipeaudit/audit';
import { renderReport } from '@pipeaudit/report';
import { Standards } from '@pipeaudit/service/offline';
import {
  type Checked,
  decodeDossier,
  encodeDocument,
  encodeDossier,
  type PackState,
  type Rechecked,
  runKeysOf,
} from '@pipeaudit/store/offline';
import { VERSIONS } from '../versions';
import { movementOf } from './movement';
import { type CheckInput, type CheckOutput, runCheck } from './run-check';

function keysWhere<Tally>(tallies: Record<string, Tally>, test: (tally: Tally) => boolean): string[] {
  return Object.keys(tallies).filter((key) => test(tallies[key]));
}

function checkedOf({ dossier, design, named }: CheckOutput, { source, packs }: CheckInput): Checked {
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
      ...runKeysOf(dossier),
      mappings: [...new Set(result.taught?.flatMap(({ mappingId }) => mappingId ?? []))],
      summary: JSON.stringify(summary),
      result: encodeDossier(dossier),
    },
    design: design && 'bytes' in source ? encodeDocument(design) : undefined,
    named,
    project: result.project,
    error: result.error,
  };
}

/** With `reportFor`, the id of the design, it draws the report too. */
export async function firstCheck(
  input: CheckInput & { reportFor?: string },
): Promise<{ checked: Checked; report?: Buffer; ruleErrors: string[] }> {
  const output = await runCheck(input);
  // The result is kept even if its report fails. A request for the report tries again, and then shows the cause.
  const report = input.reportFor
    ? await renderReport(assemble(output.dossier), { reference: input.reportFor }).catch(() => undefined)
    : undefined;
  return { checked: checkedOf(output, input), report, ruleErrors: output.ruleErrors };
}

/** Draws no report: that waits until it is asked for. */
export async function recheck(
  input: CheckInput & { before: { result: Uint8Array; packs: PackState }; isPreview: boolean },
): Promise<Rechecked & { ruleErrors: string[] }> {
  const earlier = decodeDossier(input.before.result);
  const output = await runCheck(input, earlier);
  const carried = new Set(output.dossier.parts.flatMap((part) => (part.carried ? part.id : [])));
  const mayMove = ({ id }: Part): boolean => !carried.has(id);
  return {
    movement: movementOf(
      { result: assemble(earlier, mayMove), packs: input.before.packs },
      { result: assemble(output.dossier, mayMove), design: output.design, packs: input.packs },
    ),
    checked: input.isPreview ? undefined : checkedOf(output, input),
    ruleErrors: output.ruleErrors,
  };
}
