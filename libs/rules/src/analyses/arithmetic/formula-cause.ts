import { type Analysis, type Context, type Outcome } from '@pipeaudit/audit/kit';
import { type FormulaFault, grouped } from '@pipeaudit/design';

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
