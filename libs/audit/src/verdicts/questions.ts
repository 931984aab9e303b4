import { type Discipline, headerOf, type Lang } from '@pipeaudit/design';
import { type Gap, type NotChecked } from '../context/not-checked';
import { type Finding, type MissingInput, type Question, QUESTION_KINDS, type Result } from '../result';
import { aboutAbsent, aboutInput, aboutReason, aboutTable, aboutTheRest } from './question-words';
import { aboutUnreached, aboutUnread, type Words } from './question-words';

/** The lists stop here, so that a question's size does not grow with the design. */
const MOST_SUBJECTS = 30;
const MOST_CELLS = 12;
/** The limit for one rule. A reason may quote its subject's numbers, so each subject could otherwise add a question. */
const MOST_REASONS = 10;

/** The fields of a question that say which findings need its answer. */
type Waiting = Omit<Question, keyof Words>;

function blank(words: Words): Question {
  return { ...words, disciplines: [], missing: [], rules: [], subjects: [], cells: [], count: 0 };
}

/** Adds the items that are new, while there is room. Says whether any was left out. */
function extend<Item>(
  list: Item[],
  items: readonly Item[],
  most = Infinity,
  isSame = (a: Item, b: Item): boolean => a === b,
): boolean {
  return items.some((item) => {
    if (list.some((known) => isSame(known, item))) return false;
    if (list.length >= most) return true;
    list.push(item);
    return false;
  });
}

const isSameInput = (a: MissingInput, b: MissingInput): boolean =>
  a.sheet === b.sheet && a.column === b.column;
const isSameSubject = (a: Question['subjects'][number], b: typeof a): boolean =>
  a.subject === b.subject && a.subjectType === b.subjectType;

function join(question: Question, more: Waiting): void {
  question.count += more.count;
  extend(question.disciplines, more.disciplines);
  extend(question.rules, more.rules);
  extend(question.missing, more.missing, Infinity, isSameInput);
  if (question.cells.length < MOST_CELLS) extend(question.cells, more.cells, MOST_CELLS);
  if (question.hasMoreSubjects) return;
  if (extend(question.subjects, more.subjects, MOST_SUBJECTS, isSameSubject) || more.hasMoreSubjects)
    question.hasMoreSubjects = true;
}

function isGapOf({ sheet, column: named }: MissingInput, { table, column }: Gap, lang: Lang): boolean {
  return table.label[lang] === sheet && named.split(' [')[0] === headerOf(column, lang);
}

/** Gathers the questions that one rule's findings raise. Each discipline's stay apart. */
export class QuestionList {
  private readonly asked = new Map<string, Question>();
  private reasons = 0;

  constructor(
    private readonly lang: Lang,
    private readonly workbookLang = lang,
  ) {}

  /** `why` tells an unusable input from a blank one, and gives the cells of each. */
  add(finding: Finding, why?: NotChecked): void {
    const { rule, subject, subjectType, discipline, missing = [] } = finding;
    const counted = new Set<Question>();
    const ask = (question: Question, inputs: MissingInput[], cells: string[]): void => {
      join(question, {
        disciplines: discipline ? [discipline] : [],
        missing: inputs,
        rules: [rule],
        subjects: [{ subject, subjectType }],
        cells,
        count: counted.has(question) ? 0 : 1,
      });
      counted.add(question);
    };
    if (missing.length === 0) return ask(this.forReason(finding), missing, finding.cells);
    for (const input of missing) {
      if (input.unread) {
        ask(this.find(aboutUnread(input.unread, this.lang), discipline), [input], [input.unread.cell]);
        continue;
      }
      const gaps = why?.gaps.filter((gap) => isGapOf(input, gap, this.workbookLang)) ?? [];
      const isUnusable = gaps.some(({ bad }) => bad);
      const cells = gaps.flatMap(({ cell }) => cell ?? []);
      const words = gaps.some(({ isWholeTable }) => isWholeTable)
        ? aboutTable(input, this.lang)
        : aboutInput(input, isUnusable, this.lang, gaps.at(0)?.column);
      ask(this.find(words, discipline), [input], cells);
    }
  }

  questions(): Question[] {
    return [...this.asked.values()];
  }

  private forReason(finding: Finding): Question {
    const words = aboutReason(finding, this.lang);
    const fits = this.asked.has(`${finding.discipline} ${words.text}`) || this.reasons++ < MOST_REASONS;
    return this.find(fits ? words : aboutTheRest(this.lang), finding.discipline);
  }

  private find(words: Words, discipline: Discipline | undefined): Question {
    const key = `${discipline} ${words.text}`;
    let question = this.asked.get(key);
    if (!question) this.asked.set(key, (question = blank(words)));
    return question;
  }
}

/**
 * One list from the questions of all the rules. A discipline that is absent has one question in place of its
 * many, but a column that was not understood keeps its own: the answer may be there already.
 */
export function questionsOf(
  asked: readonly Question[],
  absent: readonly Discipline[],
  lang: Lang,
): Question[] {
  const merged = new Map<string, Question>();
  const into = (words: Words): Question =>
    merged.get(words.text) ?? merged.set(words.text, blank(words)).get(words.text)!;
  for (const discipline of absent) into(aboutAbsent(discipline, lang)).disciplines.push(discipline);
  for (const question of asked) {
    const { kind, topic, text, disciplines } = question;
    const isFolded = kind !== 'unread' && absent.includes(disciplines[0]);
    if (isFolded) join(into(aboutAbsent(disciplines[0], lang)), { ...question, cells: [] });
    else join(into({ kind, topic, text }), question);
  }
  const rank = ({ kind }: Question): number => QUESTION_KINDS.indexOf(kind);
  return [...merged.values()].sort(
    (a, b) => rank(a) - rank(b) || (a.kind === 'discipline' ? 0 : b.count - a.count),
  );
}

export function unreachedQuestion(discipline: Discipline, lang: Lang): Question {
  return { ...blank(aboutUnreached(discipline, lang)), disciplines: [discipline] };
}

/** A result's questions. One that was stored without them has them made from its findings. */
export function questionsIn({ questions, findings, lang }: Result): Question[] {
  if (questions) return questions;
  const byRule = new Map<string, QuestionList>();
  for (const finding of findings) {
    if (finding.status !== 'not-checked') continue;
    if (!byRule.has(finding.rule)) byRule.set(finding.rule, new QuestionList(lang));
    byRule.get(finding.rule)!.add(finding);
  }
  const asked = [...byRule.values()].flatMap((questionList) => questionList.questions());
  return questionsOf(asked, [], lang);
}
