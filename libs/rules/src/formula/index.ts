import { type Finding } from '@pipeaudit/audit';
import {
  type Context,
  NotChecked,
  type Outcome,
  type Rule,
  type Subject,
  WHOLE_DESIGN,
} from '@pipeaudit/audit/kit';
import { type Design, type FaultKind, type FormulaFault, type Text, text } from '@pipeaudit/design';
import { causeAt, corrects } from '../analyses/arithmetic/formula-cause';
import { explanationOf } from '../analyses/arithmetic/formula-wording';
import { isMeant } from '../analyses/arithmetic/meant';

/** The faults of one cell, with the failure of arithmetic at that cell. */
interface Case {
  faults: FormulaFault[];
  proof?: Finding;
}

/** For the design as a whole, every case of the rule. */
type Item = Case | Case[];

const isDefect = ({ kind }: FormulaFault): boolean => kind === 'stale' || kind === 'link' || kind === 'error';

function outcomeOf(c: Context, { faults, proof }: Case): Outcome | undefined {
  const cause = proof && causeAt(c, proof.cells[0], proof);
  const fault = faults.find((one) => one === cause) ?? faults.find(({ needsProof }) => !needsProof);
  if (!fault || (fault !== cause && isMeant(c, fault))) return undefined;
  const { cells, value, expected, evidence, audited } = fault;
  const isProved = fault === cause;
  const isCompared = typeof value === 'number' && typeof expected?.value === 'number';
  return {
    status: isProved || (isDefect(fault) && audited.length > 0) ? 'fail' : 'advisory',
    ...(isCompared && { value, limit: Number(expected.value), bound: 'equal' }),
    cells: [cells[0], ...evidence, ...cells, ...audited],
    partOf:
      isProved && cells.length === 1 && !proof!.partOf
        ? { rule: proof!.rule, subject: proof!.subject }
        : undefined,
    explain: () => explanationOf(fault, isProved),
  };
}

function wholeOutcome(c: Context, cases: readonly Case[], sound: Text): Outcome | undefined {
  const { formulas, calculated, supplied, isUnfinished } = c.design.formulas!;
  if (isUnfinished) {
    throw new NotChecked({
      reason: text(
        '数式の量または指摘の数が上限を超えたため、数式の照査は途中までです。',
        'The audit of formulas stopped at its limit of work or of findings.',
      ),
      remedy: text(
        '指摘された数式を直すか、計算に不要なシートを除いて提出し直してください。',
        'Correct the formulas that are named, or send the workbook again without the sheets that it does not need.',
      ),
    });
  }
  if (cases.some((one) => outcomeOf(c, one))) return undefined;
  const working = text(
    `数式 ${formulas} 個のうち ${calculated} 個を再計算しました。${supplied > 0 ? `${supplied} 個は値が保存されておらず、再計算した値を用いました。` : ''}`,
    `Formulas: ${formulas}. Recalculated: ${calculated}.${supplied > 0 ? ` Saved with no value, so that ours is used: ${supplied}.` : ''}`,
  );
  return { status: 'pass', explain: () => ({ message: sound, working: [working] }) };
}

function subjectsOf(
  { formulas }: Design,
  kinds: readonly FaultKind[],
  earlier: readonly Finding[],
): Subject<Item>[] {
  if (!formulas) return [];
  const cases = new Map<string, Case>();
  for (const fault of formulas.faults) {
    if (fault.isDormant || !kinds.includes(fault.kind)) continue;
    const [cell] = fault.cells;
    cases.set(cell, { faults: [...(cases.get(cell)?.faults ?? []), fault] });
  }
  for (const finding of earlier) {
    const found = cases.get(finding.cells[0]);
    // When a whole column differs from ours, the arithmetic alone only advises. A lost $ that explains it is the proof.
    const isExplained = (fault: FormulaFault): boolean =>
      fault.kind === 'unanchored' && finding.status === 'advisory' && corrects(fault, finding);
    if (found && (finding.status === 'fail' || found.faults.some(isExplained))) found.proof ??= finding;
  }
  const subjects = [...cases].map(([id, item]): Subject<Item> => ({ type: 'cell', id, item }));
  return [...subjects, { type: 'design', id: WHOLE_DESIGN, item: [...cases.values()] }];
}

function formulaRule(
  id: string,
  kinds: readonly FaultKind[],
  title: Text,
  summary: Text,
  sound: Text,
): Rule<Item> {
  return {
    id,
    title,
    summary,
    follows: (rule) => rule.startsWith('calc.'),
    subjects: (design, earlier = []) => subjectsOf(design, kinds, earlier),
    evaluate: (item, c) => (Array.isArray(item) ? wholeOutcome(c, item, sound) : outcomeOf(c, item)),
  };
}

export const formula: readonly Rule[] = [
  formulaRule(
    'formula.overwritten',
    ['overwritten'],
    text('数式の上書き', 'Overwritten formula'),
    text(
      '同じ形の数式が並ぶ中に、その数式と異なる値が直接入力されていないこと。',
      'Among like formulas, no typed value differs from what the formula would give.',
    ),
    text('数式の上書きは見つかりませんでした。', 'No overwritten formula was found.'),
  ),
  formulaRule(
    'formula.pattern',
    ['pattern', 'misdirected', 'unanchored', 'misprint'],
    text('数式の不整合', 'Inconsistent formula'),
    text(
      '数式が、同じ列・同じ行・同種のシートの同じセルと同じ形であること。',
      'A formula follows the pattern of its column, its row, and the same cell on like sheets.',
    ),
    text('形の違う数式は見つかりませんでした。', 'No formula was found that breaks its pattern.'),
  ),
  formulaRule(
    'formula.range',
    ['omitted', 'text', 'doubled'],
    text('合計の範囲', 'Range of a total'),
    text(
      '合計に、隣接する行の漏れや小計の二重計上がないこと。',
      'A total leaves out no adjoining row, and counts no subtotal twice.',
    ),
    text('合計の範囲の誤りは見つかりませんでした。', 'No total was found with a wrong range.'),
  ),
  formulaRule(
    'formula.stale',
    ['stale', 'link'],
    text('再計算されていない値', 'Stale value'),
    text(
      '保存されている値が、その数式および同時に提出されたリンク先と合うこと。',
      'A saved value agrees with its formula, and with any file of the submission that it links to.',
    ),
    text(
      '再計算した数式は、すべて保存されている値と合います。',
      'Each formula that was recalculated gives its saved value.',
    ),
  ),
  formulaRule(
    'formula.error',
    ['error'],
    text('エラー値', 'Error value'),
    text(
      'エラー値がないこと。原因ごとに 1 件の指摘とする。',
      'No cell holds an error value. Each root cause is one finding.',
    ),
    text('エラー値はありません。', 'No cell holds an error value.'),
  ),
];
