import { type Finding, type Result } from '@pipeaudit/audit';
import { HEADERS } from '@pipeaudit/audit/labels';
import { text } from '@pipeaudit/design';
import { type Page } from '../xlsx/book';
import { tablePage } from '../xlsx/table';
import { findingColumns } from './columns';

const MOST_PASSES = 50_000;

/** The evidence for each pass. The layout is compact, because people search this sheet and seldom print it. */
export function passesPage(result: Result): Page {
  const { rule, check, kind, subject, cell, value, limit, unit, clause } = findingColumns(result);
  return tablePage<Finding>(
    {
      name: text('適合項目', 'Passes'),
      about: text(
        '適合と判定した項目とその根拠（参考）',
        'Each check that passed, with its numbers, for reference',
      ),
      items: result.findings.filter(({ status }) => status === 'pass'),
      limit: MOST_PASSES,
      columns: [
        { ...rule, width: 24 },
        check,
        kind,
        subject,
        { ...cell, cell: ({ cells }) => cells[0] },
        value,
        limit,
        unit,
        { ...clause, width: 22 },
        {
          header: HEADERS.working,
          width: 76,
          cell: ({ working, message }) => working.replaceAll('\n', ';  ') || message,
        },
      ],
    },
    result.lang,
  );
}
