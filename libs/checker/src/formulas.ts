import { type Finding, isFormulaRule } from '@pipeaudit/audit';
import { type Design, type Lang } from '@pipeaudit/design';
import { readFormulas } from '@pipeaudit/workbook';
import { checkDesign, type CheckOptions, checkWorkbook } from './check';

/** What the `formula.*` rules say of a workbook. */
export interface FormulaCheck {
  file: string;
  lang: Lang;
  formulas: number;
  /** The formulas that were worked out again. The others are declined. */
  calculated: number;
  /** Without the passes. */
  findings: Finding[];
  /** Totals that stop short of rows which are blank today. They change no value, so no check reports them. */
  dormant: { cell: string; formula?: string; expected?: string }[];
}

/** Runs the `formula.*` rules on any workbook, design or not. Throws UnreadableError if it cannot be opened. */
export async function checkFormulas(bytes: Uint8Array, options: CheckOptions): Promise<FormulaCheck> {
  const checked = await checkWorkbook(bytes, options);
  const design: Design = checked.design ?? (await readFormulas(bytes, options.file));
  const { file, lang, findings } = checked.design ? checked.result : checkDesign(design, options);
  const { formulas = 0, calculated = 0, faults = [] } = design.formulas ?? {};
  return {
    file,
    lang,
    formulas,
    calculated,
    findings: findings.filter(({ rule, status }) => isFormulaRule(rule) && status !== 'pass'),
    dormant: faults
      .filter(({ isDormant }) => isDormant)
      .map(({ cells, formula, expected }) => ({ cell: cells[0], formula, expected: expected?.formula })),
  };
}
