import { type DisciplineResult, type Result } from '@pipeaudit/audit';
import { HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Discipline, DISCIPLINES, text } from '@pipeaudit/design';
import { countCell, disciplineVerdictCell } from '../cells';
import { type Cell, type Sheet } from '../xlsx/sheet';
import { tallyOf } from './checks';

const COUNTED = ['fail', 'advisory', 'not-checked', 'pass'] as const;

/** The summary's table of verdicts. Its last row holds the findings of no discipline, so that the counts add up. */
export function writeDisciplines(sheet: Sheet, { disciplines, findings, lang }: Result): void {
  if (!disciplines) return;
  const cellsOf = (counts: DisciplineResult['counts']): Cell[] =>
    COUNTED.map((status) => countCell(counts[status], STATUS_LABELS[status].tone));
  sheet.heading(text('分野別の判定', 'Verdict by discipline')[lang]);
  sheet.header([
    text('分野', 'Discipline')[lang],
    HEADERS.verdict[lang],
    ...COUNTED.map((status) => STATUS_LABELS[status][lang]),
  ]);
  for (const discipline of Object.keys(DISCIPLINES) as Discipline[]) {
    const outcome = disciplines[discipline];
    sheet.row([
      DISCIPLINES[discipline][lang],
      disciplineVerdictCell(outcome, lang),
      ...cellsOf(outcome.counts),
    ]);
  }
  const shared = tallyOf(findings.filter(({ discipline }) => !discipline));
  sheet.row([
    { value: text('入力内容（全分野に共通）', 'Input (all disciplines)')[lang], span: 2 },
    ...cellsOf(shared),
  ]);
}
