// A report from the command line or from an earlier release names neither its design nor the design's own numbers.
// Nor does a letter whose hidden column was deleted. Their rows are matched by what they say.
import { identityOf, type Numbered, numberFindings, type Result } from '@pipeaudit/audit';
import { grouped, LANGS } from '@pipeaudit/design';
import { subjectKind, subjectName } from '@pipeaudit/report';
import { type ReturnedRow } from '@pipeaudit/workbook';

export interface Match {
  key: string;
  /** The row also has the finding's words, and so its numbers. */
  isExact: boolean;
}

const plain = (words: string): string => words.replace(/\s/g, '');

/** As a report names it, and as a letter does, which has no column for a rule or a topic. */
function namesOf({ key, question }: Numbered): string[] {
  if (question) return [`? ${plain(question.topic)}`, '?'];
  const identity = identityOf(key)!;
  const subjects = new Set(LANGS.map((lang) => plain(subjectName(identity, lang))));
  return [...subjects].flatMap((subject) => [`${identity.rule} ${subject}`, ` ${subject}`]);
}

/** Finds a row's finding or question in a result. A row that could be either of two has no match. */
export function rowMatcher(result: Result): (row: ReturnedRow) => Match | undefined {
  const named = numberFindings(result).flatMap((item) => namesOf(item).map((name) => ({ ...item, name })));
  const byName = grouped(named, ({ name }) => name);
  return ({ isQuestion, rule, subject, words }) => {
    const ofName = byName.get(`${isQuestion ? '?' : rule} ${plain(subject)}`);
    const namesakes = ofName ?? (isQuestion ? byName.get('?') : undefined) ?? [];
    const isNamed = ofName !== undefined && (isQuestion || rule !== '');
    const says = (phrase: string): boolean => plain(words).includes(plain(phrase));
    // A node and a pipe may share an id.
    const alike = namesakes.filter(
      ({ finding }) =>
        !finding ||
        finding.subjectType === 'design' ||
        LANGS.some((lang) => says(`${subjectKind(finding, lang)} ${finding.subject}:`)),
    );
    const exact = alike.filter(({ finding, question }) =>
      finding
        ? says(finding.message) && (isNamed || says(result.rules[finding.rule] ?? ''))
        : says(question!.text),
    );
    if (!isNamed) return exact.length === 1 ? { key: exact[0].key, isExact: true } : undefined;
    if (exact.length > 0) return { key: exact[0].key, isExact: true };
    return alike.length === 1 ? { key: alike[0].key, isExact: false } : undefined;
  };
}
