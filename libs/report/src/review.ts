import { type Comparison, type Finding, type JudgedAcceptance, type OwnFinding } from '@pipeaudit/audit';
import { type Question, type Result, type ReviewItem, reviewItems, isUnverified } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';

/** Where the review of a design stands. */
export interface Review {
  /** The design's id in the service. A returned report or letter is matched to its design by this. */
  reference?: string;
  /** By default, the result's findings and questions, numbered from 1. */
  items?: readonly ReviewItem[];
  signOff?: { by: string; at: string; note?: string };
  acceptances?: readonly JudgedAcceptance[];
  /** The submission before this one. */
  previous?: { file: string; comparison: Comparison };
}

export type Deficiency = ReviewItem & { finding: Finding };
export type Asked = ReviewItem & { question: Question };

/** What is open, in the order and with the numbers that the page gives it. */
export interface OpenItems {
  deficiencies: Deficiency[];
  questions: Asked[];
}

/** A reviewer's own finding fills the same columns as the checker's. It has no rule. */
function asFinding({ message, subject = '', cell, clause = '', remedy = '' }: OwnFinding): Finding {
  const cells = cell ? [cell] : [];
  const blank = { rule: '', subjectType: 'cell', status: 'fail', basis: 'printed', working: '' } as const;
  return { ...blank, subject, cells, clause, message, remedy };
}

const UNVERIFIED = text(
  '以前の提出に対する内容です。今回の提出では解消を確認できませんでした。',
  'This was raised on an earlier submission, and this one does not show that it is resolved.',
);

/** Says, where it is printed, that the words and cells are not those of this workbook. */
function asEarlier(item: ReviewItem, { lang }: Result): ReviewItem {
  const { finding, question } = item;
  return {
    ...item,
    finding: finding && { ...finding, message: `${finding.message}\n${UNVERIFIED[lang]}` },
    question: question && { ...question, text: `${question.text}\n${UNVERIFIED[lang]}` },
  };
}

export function openItems(result: Result, { items }: Review): OpenItems {
  const all = items ?? reviewItems(result, { numbered: [], decisions: [], notes: [], own: [] });
  const open = all
    .filter(({ isOpen }) => isOpen)
    .map((item) => (isUnverified(item) ? asEarlier(item, result) : item));
  return {
    deficiencies: open.flatMap((item) => {
      const finding = item.own ? asFinding(item.own) : item.finding;
      return finding ? { ...item, finding } : [];
    }),
    questions: open.filter((item): item is Asked => item.question !== undefined),
  };
}
