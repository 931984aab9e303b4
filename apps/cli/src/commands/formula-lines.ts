import { STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type FormulaCheck } from '@pipeaudit/checker';
import { text } from '@pipeaudit/design';

const DORMANT = text(
  '次の合計は、隣の合計より範囲が短くなっています。抜けている行は空欄か 0 で値は変わらないため、指摘にはしません。',
  'These totals are shorter than one beside them. The rows that they miss are blank or 0, so they are not findings.',
);

/** What `inspect --formulas` prints of one workbook. */
export function formulaLines({
  file,
  lang,
  formulas,
  calculated,
  findings,
  dormant,
}: FormulaCheck): string[] {
  const counts = text(
    `数式 ${formulas} 個、再計算 ${calculated} 個、指摘 ${findings.length} 件`,
    `formulas ${formulas}, recalculated ${calculated}, findings ${findings.length}`,
  );
  return [
    `${file}: ${counts[lang]}`,
    ...findings.flatMap(({ rule, status, cells, message, remedy }) => [
      `  ${STATUS_LABELS[status][lang]}  ${rule}  ${cells[0] ?? ''}`,
      `    ${message}`,
      `    ${remedy}`,
    ]),
    ...(dormant.length > 0 ? [`  ${DORMANT[lang]}`] : []),
    ...dormant.map(({ cell, formula, expected }) => `    ${cell}  =${formula}  →  =${expected}`),
  ];
}
