import { type Result } from '@pipeaudit/audit';
import { HEADERS, listOf } from '@pipeaudit/audit/labels';
import { text } from '@pipeaudit/design';
import { countCell } from '../cells';
import { ruleTitle } from '../names';
import { type Asked } from '../review';
import { questionSubjects } from '../words';
import { type Page } from '../xlsx/book';
import { type Column, tablePage } from '../xlsx/table';
import { REPLY_COLUMN } from './columns';

/** What was not checked, as questions: however many pipes and rules wait for an answer, it has one row. */
export function notCheckedPage(
  result: Result,
  questions: readonly Asked[],
  reviewColumns: readonly (Column<Asked> | false)[],
): Page {
  const { rules, lang } = result;
  const checks = ({ question }: Asked): string =>
    listOf(
      question.rules.map((rule) => rules[rule] ?? ruleTitle(rule, lang)),
      lang,
    );
  return tablePage<Asked>(
    {
      name: text('未照査', 'Not checked'),
      about: text(
        '照査できなかった項目と、設計者への確認事項',
        'What could not be checked, as questions for the consultant',
      ),
      note: text(
        '次の事項を確認できなかったため、関係する項目は照査できておらず、適合を意味しません。右端の回答欄にご記入いただくか、資料を補って再提出してください。複数の事項が必要な項目は、それぞれに数えています。',
        'These checks could not be made, and are not passes. Please answer in the last column, or add what is missing and submit again. A check that needs several answers is counted under each.',
      ),
      empty: text('照査できなかった項目はありません。', 'Nothing was left unchecked.'),
      items: questions,
      isSent: true,
      columns: [
        {
          header: text('記入が必要な列、または対応', 'Column to fill in, or remedy'),
          width: 28,
          cell: ({ question }) => ({ value: question.topic, tone: 'label' }),
        },
        {
          header: HEADERS.reason,
          width: 48,
          cell: ({ number, question }) => `${number}. ${question.text}`,
        },
        { header: HEADERS.waiting, width: 36, cell: checks },
        { header: HEADERS.count, width: 8, cell: ({ question }) => countCell(question.count) },
        { header: HEADERS.subject, width: 28, cell: ({ question }) => questionSubjects(question, lang) },
        { header: HEADERS.cell, width: 20, cell: ({ question }) => listOf(question.cells, lang) },
        ...reviewColumns,
        { ...REPLY_COLUMN, width: 30 },
      ],
    },
    lang,
  );
}
