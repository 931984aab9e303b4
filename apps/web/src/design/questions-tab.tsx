import type { Question } from '@pipeaudit/audit';
import { HEADERS, PHRASES } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { formatCount, formatSubject } from '../lang/format';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Table } from '../ui/table';
import type { Shown } from './shown';

export function QuestionsTab({ overview: { questions = [], rules } }: Shown): ReactNode {
  const { t, lang } = useLang();
  const comma = t('、', ', ');
  const subjectsOf = ({ subjects, hasMoreSubjects }: Question): string =>
    subjects.map((subject) => formatSubject(subject, lang)).join(comma) +
    (hasMoreSubjects ? t(PHRASES.andMore) : '');
  return (
    <>
      <p className="quiet">
        {t(
          '照査を終えるために設計者へ確認する事項です。報告書の「未照査」シートに、回答欄付きで載せています。',
          'Ask the consultant these to finish the review. The Not checked sheet of the report has them, with a column for the reply.',
        )}
      </p>
      <Table
        label={t(WORDS.questions)}
        items={questions}
        columns={[
          { header: t('番号', 'No.'), kind: 'number', cell: (one) => questions.indexOf(one) + 1 },
          { header: t(WORDS.questions), cell: ({ text }) => <b>{text}</b> },
          { header: t(HEADERS.subject), cell: subjectsOf },
          {
            header: t(HEADERS.waiting),
            cell: (one) => one.rules.map((rule) => rules[rule] ?? rule).join(comma),
          },
          { header: t(HEADERS.cell), cell: ({ cells }) => cells.join(comma) },
          { header: t(HEADERS.count), kind: 'number', cell: ({ count }) => formatCount(count) },
        ]}
      />
    </>
  );
}
