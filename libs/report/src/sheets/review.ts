import { type ComparedFinding, type Comparison, type ReviewItem } from '@pipeaudit/audit';
import { findingKey, type JudgedAcceptance, type Result } from '@pipeaudit/audit';
import {
  ACCEPTANCE_LABELS,
  DECISION_LABELS,
  HEADERS,
  OUTCOME_LABELS,
  PHRASES,
  PROGRESS_LABELS,
  TITLES,
} from '@pipeaudit/audit/labels';
import { grouped, type Lang, RETURNED, shortReference, type Text, text } from '@pipeaudit/design';
import { numberCell, sharedDecimals, statusCell } from '../cells';
import { countOf } from '../group';
import { ruleTitle } from '../names';
import { type Review } from '../review';
import { subjectList, unitLabel } from '../words';
import { type Page } from '../xlsx/book';
import { type StyledCell } from '../xlsx/sheet';
import { type Column, HIDDEN, tablePage } from '../xlsx/table';
import { type Fact, localTime } from './front-page';

type Outcome = keyof Comparison;
type Compared = ComparedFinding & { outcome: Outcome };

function comparedOf({ previous }: Review): Compared[] {
  if (!previous) return [];
  const outcomes = Object.keys(OUTCOME_LABELS) as Outcome[];
  return outcomes.flatMap((outcome) => previous.comparison[outcome].map((one) => ({ ...one, outcome })));
}

function tally<Key extends string>(labels: Record<Key, Text>, keys: Key[], lang: Lang): string {
  return (Object.keys(labels) as Key[])
    .map((key) => {
      const count = countOf(keys, (other) => other === key);
      return text(`${labels[key].ja} ${count} 件`, `${labels[key].en}: ${count}`)[lang];
    })
    .join(lang === 'ja' ? '、' : '. ');
}

export function reviewFacts(review: Review, lang: Lang): Fact[] {
  const { previous, signOff, reference, acceptances = [] } = review;
  const outcomes = comparedOf(review).map(({ outcome }) => outcome);
  const states = acceptances.map(({ state }) => state);
  return [
    [
      text('前回の提出', 'Previous submission'),
      previous && `${previous.file}\n${tally(OUTCOME_LABELS, outcomes, lang)}`,
    ],
    [
      text('審査者が容認した指摘', 'Acceptances'),
      states.length > 0 ? tally(ACCEPTANCE_LABELS, states, lang) : undefined,
    ],
    [
      text('審査完了', 'Signed off'),
      signOff &&
        [`${signOff.by} ${localTime(signOff.at)}`, ...(signOff.note ? [signOff.note] : [])].join('\n'),
    ],
    [RETURNED.reference, reference && shortReference(reference)],
  ];
}

/** What became of a finding or a question: its progress, the last reply, and the decision. Comments stay in the office. */
export function reviewLines(
  review: Review,
  lang: Lang,
): (item: ReviewItem) => StyledCell & { value: string } {
  const outcomes = new Map(comparedOf(review).map((one) => [findingKey(one), one.outcome]));
  const waivers = grouped(review.items ? [] : (review.acceptances ?? []), findingKey);
  return ({ key, progress, replies, decision, lapsed }) => {
    const outcome = outcomes.get(key);
    const lines = [progress ? PROGRESS_LABELS[progress][lang] : outcome && OUTCOME_LABELS[outcome][lang]];
    if (replies.length > 0) lines.push(`${HEADERS.reply[lang]}: ${replies.at(-1)!.text}`);
    const waiver =
      waivers.get(key)?.findLast(({ state }) => state === 'in-force') ?? waivers.get(key)?.at(-1);
    const made = decision ?? lapsed ?? waiver;
    const label = decision
      ? DECISION_LABELS[decision.kind]
      : made && ACCEPTANCE_LABELS[waiver?.state ?? 'lapsed'];
    if (made) lines.push(label![lang], `${made.by} ${localTime(made.at)}`, made.reason);
    return { value: lines.filter(Boolean).join('\n'), tone: label?.tone };
  };
}

/** The column that a list gains once there is a review to show. */
export function reviewColumn(
  review: Review,
  items: readonly ReviewItem[],
  lang: Lang,
): Column<ReviewItem> | false {
  const cell = reviewLines(review, lang);
  return items.some((item) => cell(item).value) && { header: text('審査の経過', 'Review'), width: 20, cell };
}

function comparisonPage(review: Review, file: string, lang: Lang): Page {
  const numbers = new Map(review.items?.map(({ key, number }) => [key, Number(number)]));
  const side = (which: 'before' | 'after', { ja, en }: Text): Column<Compared>[] => [
    {
      header: text(`${ja}\n判定`, `${en}:\nstatus`),
      width: 13,
      cell: (one) => (one[which] ? statusCell(one[which].status, lang) : PHRASES.noFinding[lang]),
    },
    ...(['value', 'limit'] as const).map((key) => ({
      header: text(`${ja}\n${HEADERS[key].ja}`, `${en}:\n${key}`),
      width: 11,
      cell: (one: Compared) =>
        numberCell(
          one[which]?.[key],
          sharedDecimals(one.before?.value, one.before?.limit, one.after?.value, one.after?.limit),
        ),
    })),
  ];
  return tablePage<Compared>(
    {
      name: TITLES.comparison,
      about: text('前回の指摘の解消状況と、新たな指摘', 'What was fixed, what is still open and what is new'),
      note: text(
        `前回の提出（${file}）との比較です。今回照査できなかった指摘や、対象が見当たらない指摘は「解消」に含めません。`,
        `Compared with ${file}. A deficiency that can no longer be checked, or whose subject is gone, does not count as fixed.`,
      ),
      empty: text('前回、今回とも指摘事項はありません。', 'Neither submission has a deficiency.'),
      items: comparedOf(review),
      columns: [
        numbers.size > 0 && { header: 'No.', width: 6, cell: (one) => numbers.get(findingKey(one)) },
        {
          header: text('状況', 'Outcome'),
          width: 19,
          cell: ({ outcome, isAnswered }) => {
            const label = isAnswered ? PROGRESS_LABELS.answered : OUTCOME_LABELS[outcome];
            return { value: label[lang], tone: label.tone };
          },
        },
        { header: HEADERS.rule, width: HIDDEN, cell: ({ rule }) => rule },
        { header: HEADERS.check, width: 30, cell: ({ title }) => title },
        { header: HEADERS.subject, width: 20, cell: (one) => subjectList([one], lang) },
        ...side('before', HEADERS.previous),
        ...side('after', HEADERS.current),
        { header: HEADERS.unit, width: 8, cell: ({ unit }) => unitLabel(unit) },
      ],
    },
    lang,
  );
}

function acceptancesPage(acceptances: readonly JudgedAcceptance[], { rules, lang }: Result): Page {
  return tablePage<JudgedAcceptance>(
    {
      name: TITLES.acceptances,
      about: text(
        '審査者が容認した（修正不要とした）指摘と、その理由',
        'The findings that a reviewer accepted, and why',
      ),
      note: text(
        '容認しても判定は変わりません。指摘の根拠となる値が変わると、容認は失効します。',
        'An acceptance does not change the verdict. It lapses when the values behind its finding change.',
      ),
      items: acceptances,
      columns: [
        {
          header: text('状態', 'State'),
          width: 20,
          cell: ({ state }) => ({
            value: ACCEPTANCE_LABELS[state][lang],
            tone: ACCEPTANCE_LABELS[state].tone,
          }),
        },
        { header: HEADERS.rule, width: HIDDEN, cell: ({ rule }) => rule },
        { header: HEADERS.check, width: 26, cell: ({ rule }) => rules[rule] ?? ruleTitle(rule, lang) },
        { header: HEADERS.subject, width: 18, cell: (one) => subjectList([one], lang) },
        { header: text('審査者', 'Accepted by'), width: 18, cell: ({ by }) => by },
        { header: text('日時', 'When'), width: 28, cell: ({ at }) => localTime(at) },
        { header: HEADERS.reason, width: 50, cell: ({ reason }) => reason },
      ],
    },
    lang,
  );
}

export function reviewPages(review: Review, result: Result): Page[] {
  const { previous, acceptances = [] } = review;
  return [
    ...(previous ? [comparisonPage(review, previous.file, result.lang)] : []),
    ...(acceptances.length > 0 ? [acceptancesPage(acceptances, result)] : []),
  ];
}
