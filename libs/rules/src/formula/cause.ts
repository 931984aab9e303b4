import { type Analysis, type Context, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type FaultKind, type FormulaFault, grouped, joinTexts, text } from '@pipeaudit/design';
import { explanationOf } from './wording';

const faultsByCell: Analysis<ReadonlyMap<string, FormulaFault[]>> = ({ design }) =>
  grouped(design.formulas?.faults.filter(({ isDormant }) => !isDormant) ?? [], ({ cells }) => cells[0]);

/** Both corrections are shares of the wrong number, so that the sheet's unit does not matter. */
export function corrects(
  { value, expected }: FormulaFault,
  wrong: Pick<Outcome, 'value' | 'limit'>,
): boolean {
  const [ours, theirs] = [
    Number(wrong.value) / Number(wrong.limit) - 1,
    Number(value) / Number(expected?.value) - 1,
  ];
  return Math.abs(ours - theirs) <= 0.2 * Math.abs(ours);
}

/** The mistake of the spreadsheet that makes the number in a cell wrong. */
export function causeAt(
  c: Context,
  cell: string | undefined,
  wrong: Pick<Outcome, 'value' | 'limit'>,
): FormulaFault | undefined {
  if (!c.design.formulas || cell === undefined) return undefined;
  const faults = c.use(faultsByCell).get(cell);
  return faults?.find((fault) => corrects(fault, wrong)) ?? faults?.find(({ needsProof }) => !needsProof);
}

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
