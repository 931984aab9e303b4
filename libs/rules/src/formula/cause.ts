import { type Analysis, type Context, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type FormulaFault, grouped, joinTexts, text } from '@pipeaudit/design';
import { explanationOf } from './wording';

const faultsByCell: Analysis<ReadonlyMap<string, FormulaFault[]>> = ({ design }) =>
  grouped(design.formulas?.faults.filter(({ isDormant }) => !isDormant) ?? [], ({ cells }) => cells[0]);

/** Both corrections are shares of the wrong number, so that the sheet's unit does not matter. */
function corrects({ value, expected }: FormulaFault, wrong: Pick<Outcome, 'value' | 'limit'>): boolean {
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

/** A rule of arithmetic whose failure also says why the number is wrong, where the formulas show it. */
export function withCause(rule: Rule): Rule {
  return {
    ...rule,
    evaluate(item, c) {
      const outcome = rule.evaluate(item, c);
      const fault = outcome?.status === 'fail' && causeAt(c, outcome.cells?.find(Boolean), outcome);
      if (!fault) return outcome;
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
