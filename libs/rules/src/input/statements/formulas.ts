import {
  CONDITIONS,
  type Design,
  type FormulaFault,
  rowsOf,
  TABLE_NAMES,
  TABLES,
  text,
  valueOf,
} from '@pipeaudit/design';
import { isUndecided } from '../../analyses/arithmetic/meant';
import { type Comparison, type Disagreement } from './disagreement';

const faultsIn = ({ formulas }: Design): FormulaFault[] =>
  formulas?.faults.filter(({ ratios }) => ratios?.length) ?? [];

/** For each cell, the inputs that were read from it. The designer's own results are not inputs. */
function inputsByCell(design: Design): Map<string, Disagreement['changes']> {
  const inputs = new Map<string, Disagreement['changes']>();
  const tables = [
    [CONDITIONS, [design.conditions]] as const,
    ...TABLE_NAMES.map((name) => [TABLES[name], rowsOf(design, name)] as const),
  ];
  for (const [table, rows] of tables) {
    for (const row of rows) {
      for (const [key, cell] of Object.entries(row.source.cells)) {
        const value = valueOf(row, key);
        if (typeof value !== 'number' || (table.columns.get(key)?.result && key !== 'flow')) continue;
        if (!inputs.get(cell)?.push({ row, key, value })) inputs.set(cell, [{ row, key, value }]);
      }
    }
  }
  return inputs;
}

/** A cell that breaks its pattern is only an advisory. The formula of its neighbours is a second statement of its value. */
export const FORMULAS: Comparison = {
  cellsIn: (design) => faultsIn(design).map(({ cells }) => cells[0]),
  disagreements(c) {
    const inputs = inputsByCell(c.design);
    return faultsIn(c.design)
      .filter((fault) => isUndecided(c, fault))
      .flatMap(({ cells: [cell], value, expected, ratios = [] }) => {
        const reached = ratios.filter(([input]) => inputs.has(input));
        if (reached.length === 0) return [];
        return {
          cells: [cell, ...reached.map(([input]) => input)],
          changes: reached.flatMap(([input, ratio]) =>
            inputs.get(input)!.map((one) => ({ ...one, value: one.value! * ratio })),
          ),
          words: () =>
            text(
              `${cell} は ${value} ですが、数式の誤りを直すと ${expected!.value} になります。`,
              `${cell} is ${value}, but would be ${expected!.value} with its formula corrected.`,
            ),
          isQuiet: true,
        };
      });
  },
};
