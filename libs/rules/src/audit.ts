// The kernel's functions, with the guidelines' rules handed to them.
import * as kernel from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { RULES } from './all-rules';
import { SECTIONS } from './calculations';

export function auditInParts(design: Design, options: kernel.PartsOptions): kernel.Dossier {
  return kernel.auditInParts(design, { rules: RULES, sections: SECTIONS }, options);
}

/** With `rules`, only those run, and the result has no calculation sheets. */
export function audit(
  design: Design,
  { rules, ...options }: kernel.AuditOptions & { rules?: readonly kernel.Rule[] },
): kernel.Result {
  return kernel.assemble(
    rules ? kernel.auditInParts(design, { rules, sections: [] }, options) : auditInParts(design, options),
  );
}

export function compareResults(
  previous: kernel.Result,
  current: kernel.Result,
  open?: readonly kernel.Status[],
  designs?: { before: Design; after: Design },
): kernel.Comparison {
  return kernel.compareResults(RULES, previous, current, open, designs);
}
