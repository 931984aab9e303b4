import { type Lang, text } from '@pipeaudit/design';
import { type Finding, type Result } from '@pipeaudit/rules';
import { countCell } from '../cells';
import { groupBy } from '../group';
import { HEADERS, subjectList } from '../words';
import { type Page } from '../xlsx/book';
import { tablePage } from '../xlsx/table';

/** One thing for the designer to do, and the findings that wait on it. */
interface Gap {
  mend: string;
  reason: string;
  findings: Finding[];
}

const MOST_TEXTS = 3;
const MOST_SUBJECTS = 12;

/** The distinct texts of a group, or the first few of them. */
function distinct(group: readonly Finding[], part: 'message' | 'remedy', lang: Lang): string {
  const texts = [...new Set(group.map((finding) => finding[part]))];
  const rest = texts.length - MOST_TEXTS;
  const more = rest > 0 ? [text(`ほか ${rest} 件`, `and ${rest} more`)[lang]] : [];
  return [...texts.slice(0, MOST_TEXTS), ...more].join('\n');
}

/** A row for each column. Its reason is the shortest, which says least about other columns. */
function missingColumns(findings: readonly Finding[]): Gap[] {
  const needs = findings.flatMap((finding) =>
    (finding.missing ?? []).map(({ sheet, column }) => ({ mend: `${sheet}: ${column}`, finding })),
  );
  return groupBy(needs, ({ mend }) => mend).map((group) => {
    const waiting = group.map(({ finding }) => finding);
    const { message } = waiting.reduce((a, b) => (b.message.length < a.message.length ? b : a));
    return { mend: group[0].mend, reason: message, findings: waiting };
  });
}

/** A row for each rule, which rules share when one cause stops them all. */
function otherCauses(findings: readonly Finding[], lang: Lang): Gap[] {
  const byRule = groupBy(findings, ({ rule }) => rule).map((group) => ({
    mend: distinct(group, 'remedy', lang),
    reason: distinct(group, 'message', lang),
    findings: group,
  }));
  return groupBy(byRule, ({ mend, reason }) => mend + reason).map((group) => ({
    ...group[0],
    findings: group.flatMap((gap) => gap.findings),
  }));
}

/** What was not checked, by what would mend it: however many pipes and rules wait on a column, it has one row. */
export function notCheckedPage({ findings, rules, lang }: Result): Page {
  const unchecked = findings.filter(({ status }) => status === 'not-checked');
  const gaps = [
    ...otherCauses(
      unchecked.filter(({ missing }) => !missing?.length),
      lang,
    ),
    ...missingColumns(unchecked).sort((a, b) => b.findings.length - a.findings.length),
  ];
  const checks = (gap: Gap): string =>
    [...new Set(gap.findings.map(({ rule }) => rule))]
      .map((rule) => `${rules[rule] ?? ''} (${rule})`)
      .join('\n');
  return tablePage<Gap>(
    {
      name: text('未照査', 'Not checked'),
      about: text(
        '照査できなかった項目と、必要な入力',
        'What could not be checked, and the input that it needs',
      ),
      note: text(
        '次の項目は照査できておらず、適合を意味しません。示した列を記入して再提出してください。複数の列が必要な項目は、それぞれの列に数えています。',
        'These checks could not be made, and are not passes. Fill in the columns named and submit the workbook again. A check that needs several columns is counted under each.',
      ),
      empty: text('照査できなかった項目はありません。', 'Nothing was left unchecked.'),
      items: gaps,
      columns: [
        {
          header: text('記入が必要な列、または対応', 'Column to fill in, or remedy'),
          width: 36,
          cell: ({ mend }) => ({ value: mend, tone: 'label' }),
        },
        { header: text('理由', 'Reason'), width: 44, cell: ({ reason }) => reason },
        { header: text('照査できない項目', 'Checks that wait on it'), width: 68, cell: checks },
        { header: HEADERS.count, width: 8, cell: (gap) => countCell(gap.findings.length) },
        { header: HEADERS.subject, width: 32, cell: (gap) => subjectList(gap.findings, lang, MOST_SUBJECTS) },
      ],
    },
    lang,
  );
}
