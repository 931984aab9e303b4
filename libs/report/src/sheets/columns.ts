import { type Finding, type Result, type ReviewItem } from '@pipeaudit/audit';
import { BASIS_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import { type Lang, RETURNED } from '@pipeaudit/design';
import { numberCell, sharedDecimals, statusCell } from '../cells';
import { subjectKind, subjectName, unitLabel } from '../words';
import { type Column, HIDDEN } from '../xlsx/table';

type Name = 'status' | 'rule' | 'check' | 'kind' | 'subject' | 'cell' | 'value' | 'limit' | 'unit' | 'clause';

const MOST_CELLS = 4;

export function cellList(cells: readonly string[]): string {
  return [...cells.slice(0, MOST_CELLS), ...(cells.length > MOST_CELLS ? ['…'] : [])].join('\n');
}

export function clauseOf({ clause, basis }: Finding, lang: Lang): string {
  return basis === 'printed' ? clause : `${clause}\n[${BASIS_LABELS[basis][lang]}]`;
}

export const REPLY_COLUMN: Column<unknown> = {
  header: RETURNED.reply,
  width: 20,
  cell: () => ({ value: null, tone: 'reply' }),
};

/** Names the design and the finding, so that a reply finds both even when rows are sorted or numbered again. */
export function referenceColumn(reference: string | undefined): Column<ReviewItem> | false {
  return (
    reference !== undefined && {
      header: RETURNED.reference,
      width: HIDDEN,
      cell: ({ number }) => `${reference}/${number}`,
    }
  );
}

/** The columns that every table of findings draws on. */
export function findingColumns({ lang, rules, files }: Result): Record<Name, Column<Finding>> {
  const column = (name: Name, width: number, cell: Column<Finding>['cell']): Column<Finding> => ({
    header: HEADERS[name],
    width,
    cell,
  });
  return {
    status: column('status', lang === 'ja' ? 7 : 9, ({ status }) => statusCell(status, lang)),
    rule: column('rule', HIDDEN, ({ rule }) => rule),
    check: column('check', 24, ({ rule }) => rules[rule]),
    kind: column('kind', lang === 'ja' ? 6 : 8, (finding) =>
      finding.subjectType === 'design' ? null : subjectKind(finding, lang),
    ),
    subject: column('subject', 9, (finding) => subjectName(finding, lang)),
    cell: column('cell', files ? 22 : 12, ({ cells }) => cellList(cells)),
    value: column('value', 8, ({ value, limit }) => numberCell(value, sharedDecimals(value, limit))),
    limit: column('limit', 9, ({ value, limit, bound }) =>
      numberCell(limit, sharedDecimals(value, limit), bound),
    ),
    unit: column('unit', 7, ({ unit }) => unitLabel(unit)),
    clause: column('clause', 13, (finding) => clauseOf(finding, lang)),
  };
}
