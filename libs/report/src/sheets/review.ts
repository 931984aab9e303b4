import { type ComparedFinding, type Comparison, type Finding } from '@pipeaudit/audit';
import { findingKey, type JudgedAcceptance, type Result } from '@pipeaudit/audit';
import { ACCEPTANCE_LABELS, HEADERS, OUTCOME_LABELS, PHRASES, TITLES } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { numberCell, sharedDecimals, statusCell } from '../cells';
import { countOf, groupBy } from '../group';
import { subjectList, unitLabel } from '../words';
import { type Page } from '../xlsx/book';
import { type Column, tablePage } from '../xlsx/table';
import { type Fact, localTime } from './front-page';

/** Where the review of a design stands. */
export interface Review {
  acceptances?: readonly JudgedAcceptance[];
  /** The submission before this one. */
  previous?: { file: string; comparison: Comparison };
}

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
  const { previous, acceptances = [] } = review;
  const outcomes = comparedOf(review).map(({ outcome }) => outcome);
  const states = acceptances.map(({ state }) => state);
  return [
    [
      text('前回の提出', 'Previous submission'),
      previous && `${previous.file}\n${tally(OUTCOME_LABELS, outcomes, lang)}`,
    ],
    [
      text('審査者の承認', 'Acceptances'),
      states.length > 0 ? tally(ACCEPTANCE_LABELS, states, lang) : undefined,
    ],
  ];
}

/** The column that the list of deficiencies gains once there is a review to show. */
export function reviewColumn(review: Review, lang: Lang): Column<Finding> | undefined {
  const { previous, acceptances = [] } = review;
  if (!previous && acceptances.length === 0) return undefined;
  const outcomes = new Map(comparedOf(review).map((one) => [findingKey(one), one.outcome]));
  const decisions = new Map(groupBy(acceptances, findingKey).map((group) => [findingKey(group[0]), group]));
  return {
    header: text('審査の経過', 'Review'),
    width: 20,
    cell(finding) {
      const key = findingKey(finding);
      const outcome = outcomes.get(key);
      const all = decisions.get(key) ?? [];
      const shown = all.findLast(({ state }) => state === 'in-force') ?? all.at(-1);
      const lines = outcome ? [OUTCOME_LABELS[outcome][lang]] : [];
      if (shown)
        lines.push(ACCEPTANCE_LABELS[shown.state][lang], `${shown.by} ${localTime(shown.at)}`, shown.reason);
      return { value: lines.join('\n'), tone: shown && ACCEPTANCE_LABELS[shown.state].tone };
    },
  };
}

function comparisonPage(compared: Compared[], file: string, lang: Lang): Page {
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
      items: compared,
      columns: [
        {
          header: text('状況', 'Outcome'),
          width: 19,
          cell: ({ outcome }) => ({
            value: OUTCOME_LABELS[outcome][lang],
            tone: OUTCOME_LABELS[outcome].tone,
          }),
        },
        { header: HEADERS.rule, width: 30, cell: ({ rule }) => rule },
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
      about: text('審査者が承認した指摘と、その理由', 'The findings that a reviewer accepted, and why'),
      note: text(
        '承認しても判定は変わりません。指摘の根拠となる値が変わると、承認は失効します。',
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
        { header: HEADERS.rule, width: 30, cell: ({ rule }) => rule },
        { header: HEADERS.check, width: 26, cell: ({ rule }) => rules[rule] },
        { header: HEADERS.subject, width: 18, cell: (one) => subjectList([one], lang) },
        { header: text('承認者', 'Accepted by'), width: 18, cell: ({ by }) => by },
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
    ...(previous ? [comparisonPage(comparedOf(review), previous.file, result.lang)] : []),
    ...(acceptances.length > 0 ? [acceptancesPage(acceptances, result)] : []),
  ];
}
