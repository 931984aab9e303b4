import { type Comparison, type Finding, type JudgedAcceptance, type OwnFinding } from '@pipeaudit/audit';
import { type Question, type Result, type ReviewItem, reviewItems } from '@pipeaudit/audit';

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

export function openItems(result: Result, { items }: Review): OpenItems {
  const all = items ?? reviewItems(result, { numbered: [], decisions: [], notes: [], own: [] });
  const open = all.filter(({ isOpen }) => isOpen);
  return {
    deficiencies: open.flatMap((item) => {
      const finding = item.own ? asFinding(item.own) : item.finding;
      return finding ? { ...item, finding } : [];
    }),
    questions: open.filter((item): item is Asked => item.question !== undefined),
  };
}
