import { type Analysis, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type FaultKind, type FormulaFault, joinTexts, text } from '@pipeaudit/design';
import { causeAt } from '../analyses/arithmetic/formula-cause';
import { explanationOf } from '../analyses/arithmetic/formula-wording';

const RULES_BY_KIND: Partial<Record<FaultKind, string>> = {
  stale: 'formula.stale',
  link: 'formula.stale',
  unanchored: 'formula.pattern',
};

/** For each cell of a fault that runs down a column, the one finding that reports the whole column. */
const findingsOfColumns: Analysis<ReadonlyMap<string, Outcome['partOf']>> = ({ design }) =>
  new Map(
    (design.formulas?.faults ?? []).flatMap(({ kind, cells }) => {
      const rule = RULES_BY_KIND[kind];
      return rule ? cells.map((cell) => [cell, { rule, subject: cells[0] }] as const) : [];
    }),
  );

/** The formula is that of its column plus a typed amount. In a loss, that is an allowance on the safe side. */
function addsAllowance({ kind, formula = '', expected }: FormulaFault): boolean {
  const added = /\+\d+(\.\d+)?$/.exec(formula.replace(/\s/g, ''));
  return kind === 'pattern' && added?.input.slice(0, added.index) === expected!.formula.replace(/\s/g, '');
}

/** A rule of arithmetic whose failure also says why the number is wrong, where the formulas show it. */
export function withCause(rule: Rule): Rule {
  return {
    ...rule,
    evaluate(item, c) {
      const outcome = rule.evaluate(item, c);
      const cell = outcome?.cells?.find(Boolean);
      if (outcome?.status === 'advisory' && cell && c.design.formulas)
        return { ...outcome, partOf: outcome.partOf ?? c.use(findingsOfColumns).get(cell) };
      const fault = outcome?.status === 'fail' && causeAt(c, cell, outcome);
      if (!fault) return outcome;
      if (rule.id === 'calc.loss' && !fault.needsProof && addsAllowance(fault))
        return {
          ...outcome,
          status: 'advisory',
          partOf: { rule: 'formula.pattern', subject: fault.cells[0] },
        };
      return {
        ...outcome,
        explain() {
          const [own, cause] = [outcome.explain(), explanationOf(fault, true)];
          return {
            message: joinTexts([own.message, cause.message], text('\n原因: ', '\nCause: ')),
            working: [...(own.working ?? []), ...cause.working],
            remedy: cause.remedy,
          };
        },
      };
    },
  };
}
