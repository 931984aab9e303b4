import { type Finding, type Result } from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS, ITEM_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { statusCell } from '../cells';
import { ruleTitle } from '../names';
import { type Deficiency } from '../review';
import { subjectKind } from '../words';
import { type Page } from '../xlsx/book';
import { type Cell, type StyledCell } from '../xlsx/sheet';
import { type Column, tablePage } from '../xlsx/table';
import { findingColumns, REPLY_COLUMN } from './columns';

function revisionCell({ revision }: Finding, { amendments, lang }: Result): Cell {
  if (!revision) return null;
  const label = CHANGE_LABELS[revision.change][lang];
  if (revision.change === 'unchanged') return { value: label, tone: 'muted' };
  const causes = amendments.filter(({ id }) => revision.amendments.includes(id));
  return {
    value: [`◆ ${label}`, ...causes.map(({ title, clause }) => title ?? clause)].join('\n'),
    tone: 'revision',
  };
}

export function description(finding: Finding, { rules, lang }: Result): string {
  const { rule, message, inheritedFrom, subjectType } = finding;
  if (!rule) return message;
  const where = subjectType === 'design' ? '' : `${subjectKind(finding, lang)} ${finding.subject}: `;
  const title = where + (rules[rule] ?? ruleTitle(rule, lang));
  const lines = [text(`【${title}】`, `[${title}]`)[lang], message];
  if (inheritedFrom !== undefined) {
    lines.push(text(`（${inheritedFrom} の誤りの波及）`, `(Inherited from ${inheritedFrom})`)[lang]);
  }
  return lines.join('\n');
}

export function kindCell({ own, finding }: Deficiency, lang: Lang): StyledCell {
  return own ? { value: ITEM_LABELS.own[lang], tone: 'bad', bold: true } : statusCell(finding.status, lang);
}

export function deficienciesPage(
  result: Result,
  deficiencies: readonly Deficiency[],
  reviewColumns: readonly (Column<Deficiency> | false)[],
): Page {
  const { lang } = result;
  const { status, rule, subject, cell, value, limit, unit, clause } = findingColumns(result);
  const ofFinding = (column: Column<Finding>): Column<Deficiency> => ({
    ...column,
    cell: ({ finding }, index) => column.cell(finding, index),
  });
  const shared: (Column<Finding> | false)[] = [
    rule,
    subject,
    cell,
    { header: text('指摘内容', 'Finding'), width: 34, cell: (finding) => description(finding, result) },
    value,
    limit,
    { ...unit, width: 6 },
    clause,
    { header: HEADERS.working, width: 36, cell: ({ working }) => working },
    { header: HEADERS.remedy, width: 24, cell: ({ remedy }) => remedy },
    result.baseline !== undefined && {
      header: HEADERS.revision,
      width: 13,
      cell: (finding) => revisionCell(finding, result),
    },
  ];
  return tablePage<Deficiency>(
    {
      name: text('指摘事項', 'Deficiencies'),
      about: text('不適合と助言の一覧、および回答欄', 'Failures and advisories, with a column for the reply'),
      note: text(
        '重大なものから順に示します。「不適合」は修正が必要な事項、「助言」は基準が推奨する事項または協議による事項です。右端の回答欄にご記入ください。',
        'Worst first. A failure must be corrected; an advisory concerns what the standard recommends or allows by agreement. Please answer in the last column.',
      ),
      empty: text('指摘事項はありません。', 'No deficiencies were found.'),
      items: deficiencies,
      isSent: true,
      columns: [
        {
          header: 'No.',
          width: deficiencies.length > 999 ? 7 : 5,
          cell: ({ number }) => ({ value: Number(number), align: 'center' }),
        },
        { ...status, cell: (item) => kindCell(item, lang) },
        ...shared.map((column) => column && ofFinding(column)),
        ...reviewColumns,
        REPLY_COLUMN,
      ],
    },
    lang,
  );
}
