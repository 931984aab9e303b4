import { type Finding, type Result, type Status, STATUSES } from '@pipeaudit/audit';
import { HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { text } from '@pipeaudit/design';
import { countCell } from '../cells';
import { groupBy } from '../group';
import { type Page } from '../xlsx/book';
import { HIDDEN, tablePage } from '../xlsx/table';

export interface Check extends Record<Status, number> {
  rule: string;
  findings: Finding[];
  newlyFailing: number;
}

export function tallyOf(findings: Finding[]): Omit<Check, 'rule'> {
  const tally = {
    findings,
    newlyFailing: 0,
    fail: 0,
    advisory: 0,
    'not-checked': 0,
    pass: 0,
    'not-applicable': 0,
  };
  for (const { status, revision } of findings) {
    tally[status]++;
    if (revision?.change === 'newly-failing') tally.newlyFailing++;
  }
  return tally;
}

/** The rules in the order of their first findings. */
export function checksOf(findings: readonly Finding[]): Check[] {
  return groupBy(findings, ({ rule }) => rule).map((group) => ({ rule: group[0].rule, ...tallyOf(group) }));
}

/** The scope of the review: every rule that ran, and how it came out. */
export function checksPage({ findings, rules, lang }: Result): Page {
  const worst = (check: Check): number => STATUSES.findIndex((status) => check[status] > 0);
  return tablePage<Check>(
    {
      name: text('照査項目一覧', 'Checks'),
      about: text(
        '照査の範囲と、項目ごとの判定の件数',
        'The scope of the review, and the counts under each check',
      ),
      items: checksOf(findings).sort((a, b) => worst(a) - worst(b)),
      columns: [
        { header: HEADERS.rule, width: HIDDEN, cell: ({ rule }) => rule },
        { header: HEADERS.check, width: 80, cell: ({ rule }) => rules[rule] },
        ...STATUSES.map((status) => ({
          header: STATUS_LABELS[status],
          width: 15,
          cell: (check: Check) => countCell(check[status], STATUS_LABELS[status].tone),
        })),
      ],
    },
    lang,
  );
}
