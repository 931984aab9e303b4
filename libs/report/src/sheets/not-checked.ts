import { type Lang, text } from '@pipeaudit/design';
import { type Finding, type Result } from '@pipeaudit/rules';
import { groupBy } from '../group';
import { HEADERS, listOf, subjectList } from '../words';
import { type Page } from '../xlsx/book';
import { tablePage } from '../xlsx/table';

const MOST_REASONS = 3;

function columnsToFill({ missing = [] }: Finding, lang: Lang): string {
  return groupBy(missing, ({ sheet }) => sheet)
    .map(
      (group) =>
        `${group[0].sheet}: ${listOf(
          group.map(({ column }) => column),
          lang,
        )}`,
    )
    .join('\n');
}

/** The distinct texts of a group, or the first few of them. */
function distinct(group: readonly Finding[], pick: (finding: Finding) => string, lang: Lang): string {
  const texts = [...new Set(group.map(pick))];
  const rest = texts.length - MOST_REASONS;
  const more = rest > 0 ? [text(`ほか ${rest} 件`, `and ${rest} more`)[lang]] : [];
  return [...texts.slice(0, MOST_REASONS), ...more].join('\n');
}

/** One row for each rule and set of missing columns, however many pipes it concerns. */
export function notCheckedPage({ findings, rules, lang }: Result): Page {
  const groups = groupBy(
    findings.filter(({ status }) => status === 'not-checked'),
    (finding) => `${finding.rule} ${columnsToFill(finding, lang)}`,
  );
  return tablePage<Finding[]>(
    {
      name: text('未照査', 'Not checked'),
      about: text(
        '照査できなかった項目と、必要な入力',
        'What could not be checked, and the input that it needs',
      ),
      note: text(
        '次の項目は照査できておらず、適合を意味しません。示した列を記入して再提出すると照査できます。',
        'These checks could not be made, and are not passes. Fill in the columns named and submit the workbook again.',
      ),
      empty: text('照査できなかった項目はありません。', 'Nothing was left unchecked.'),
      items: groups,
      columns: [
        { header: HEADERS.rule, width: 30, cell: ([{ rule }]) => rule },
        { header: HEADERS.check, width: 26, cell: ([{ rule }]) => rules[rule] },
        {
          header: text('記入が必要な列、または対応', 'Columns to fill in, or remedy'),
          width: 40,
          cell: (group) => ({
            value: columnsToFill(group[0], lang) || distinct(group, ({ remedy }) => remedy, lang),
            tone: 'label',
          }),
        },
        {
          header: text('理由', 'Reason'),
          width: 44,
          cell: (group) => distinct(group, ({ message }) => message, lang),
        },
        { header: HEADERS.count, width: 9, cell: (group) => group.length },
        { header: HEADERS.subject, width: 40, cell: (group) => subjectList(group, lang) },
      ],
    },
    lang,
  );
}
