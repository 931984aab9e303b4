import { type Finding, type Result } from '@pipeaudit/audit';
import { HEADERS } from '@pipeaudit/audit/labels';
import { text } from '@pipeaudit/design';
import { type Page } from '../xlsx/book';
import { tablePage } from '../xlsx/table';
import { findingColumns } from './columns';

const MOST_PASSES = 50_000;
const PRINTED_PASSES = 5;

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
      note: text(
        '適合と判定した項目とその根拠です（参考）。紙を節約するため、印刷範囲は先頭の数行にしています。すべて印刷するには、印刷範囲を解除してください。',
        'Each check that passed, with its numbers, for reference. To save paper only the first rows print: clear the print area to print them all.',
      ),
      printed: PRINTED_PASSES,
      items: result.findings.filter(({ status }) => status === 'pass'),
      limit: MOST_PASSES,
      columns: [
        rule,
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
          width: 62,
          cell: ({ working, message }) => working.replaceAll('\n', ';  ') || message,
        },
      ],
    },
    result.lang,
  );
}
