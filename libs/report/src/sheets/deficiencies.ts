import { type Finding, type Result } from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { subjectKind } from '../words';
import { type Page } from '../xlsx/book';
import { type Cell } from '../xlsx/sheet';
import { type Column, tablePage } from '../xlsx/table';
import { findingColumns } from './columns';

function revisionCell({ revision }: Finding, lang: Lang): Cell {
  if (!revision) return null;
  const label = CHANGE_LABELS[revision.change][lang];
  if (revision.change === 'unchanged') return { value: label, tone: 'muted' };
  return { value: [`◆ ${label}`, ...revision.amendments].join('\n'), tone: 'revision' };
}

export function description(finding: Finding, { rules, lang }: Result): string {
  const { rule, message, inheritedFrom, subjectType } = finding;
  const where = subjectType === 'design' ? '' : `${subjectKind(finding, lang)} ${finding.subject}: `;
  const title = where + (rules[rule] ?? rule);
  const lines = [text(`【${title}】`, `[${title}]`)[lang], message];
  if (inheritedFrom !== undefined) {
    lines.push(text(`（${inheritedFrom} の誤りの波及）`, `(Inherited from ${inheritedFrom})`)[lang]);
  }
  return lines.join('\n');
}

/** `deficiencies` are in their order of severity, which numbers them. */
export function deficienciesPage(
  result: Result,
  deficiencies: readonly Finding[],
  reviewColumn?: Column<Finding>,
): Page {
  const { lang } = result;
  const { status, rule, subject, cell, value, limit, unit, clause } = findingColumns(result);
  return tablePage<Finding>(
    {
      name: text('指摘事項', 'Deficiencies'),
      about: text('不適合と助言の一覧、および回答欄', 'Failures and advisories, with a column for the reply'),
      note: text(
        '重大なものから順に示します。「不適合」は修正が必要な事項、「助言」は基準が推奨する事項または協議による事項です。右端の回答欄にご記入ください。',
        'Worst first. A failure must be corrected; an advisory concerns what the standard recommends or allows by agreement. Please answer in the last column.',
      ),
      empty: text('指摘事項はありません。', 'No deficiencies were found.'),
      items: deficiencies,
      columns: [
        {
          header: 'No.',
          width: deficiencies.length > 999 ? 7 : 5,
          cell: (_, index) => ({ value: index + 1, align: 'center' }),
        },
        status,
        rule,
        subject,
        cell,
        { header: text('指摘内容', 'Finding'), width: 30, cell: (finding) => description(finding, result) },
        value,
        limit,
        unit,
        clause,
        { header: HEADERS.working, width: 34, cell: ({ working }) => working },
        { header: HEADERS.remedy, width: 22, cell: ({ remedy }) => remedy },
        result.baseline !== undefined && {
          header: HEADERS.revision,
          width: 13,
          cell: (finding) => revisionCell(finding, lang),
        },
        reviewColumn ?? false,
        { header: HEADERS.reply, width: 16, cell: () => ({ value: null, tone: 'reply' }) },
      ],
    },
    lang,
  );
}
