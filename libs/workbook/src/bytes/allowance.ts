import { FormulaBudget } from './formula';
import { CellBudget } from './grid';

/** What one submission may still use. Its files share it. */
export class Allowance {
  readonly cells = new CellBudget('cells');
  readonly sheets = new CellBudget('sheets');
  readonly zipEntries = new CellBudget('zipEntries');
  readonly unpackedBytes = new CellBudget('unpackedBytes');
  readonly formulas = new FormulaBudget();
}
