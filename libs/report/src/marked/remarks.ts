import { type Finding, isUnverified, type Result, type Status } from '@pipeaudit/audit';
import { BASIS_LABELS, CHANGE_LABELS, HEADERS, listOf, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { sharedDecimals } from '../cells';
import { type Asked, type Deficiency, openItems, type Review } from '../review';
import { description } from '../sheets/deficiencies';
import { reviewLines } from '../sheets/review';
import { unitLabel } from '../words';
import { type Tone } from '../xlsx/style';

/** What each colour means. */
export const LEGEND = {
  'marked-fail': STATUS_LABELS.fail,
  'marked-revision': text(`◆ ${CHANGE_LABELS['newly-failing'].ja}`, '◆ Newly failing, by the revision'),
  'marked-advisory': STATUS_LABELS.advisory,
  'marked-question': text('未照査（確認事項）', 'Not checked: a question'),
} satisfies Partial<Record<Tone, Text>>;

/** A deficiency or a question, as the list and the note of its cell give it. */
export interface Remark {
  /** As in the report: a deficiency's number, or a question's, such as Q2. */
  number?: number | string;
  status: Status;
  tone: keyof typeof LEGEND;
  /** The cell at fault. */
  address?: string;
  words: string;
  /** The right value, or the limit. */
  wanted?: { label: string; value: string };
  remedy?: string;
  clause?: string;
  revision?: string;
  review?: string;
}

const SIGNS = { min: '≥ ', max: '≤ ', equal: '' };
const RIGHT_VALUE = text('正しい値', 'Right value');
const MOST_IN_NOTE = 5;
const LONGEST_LINE = 400;

function wantedBy({ value, limit, bound, unit }: Finding, lang: Lang): Remark['wanted'] {
  if (limit === undefined) return undefined;
  const number = limit.toFixed(sharedDecimals(value, limit));
  return {
    label: (bound === 'equal' ? RIGHT_VALUE : HEADERS.limit)[lang],
    value: `${bound ? SIGNS[bound] : ''}${number} ${unitLabel(unit) ?? ''}`.trimEnd(),
  };
}

function deficiencies(result: Result, items: readonly Deficiency[], review: Review): Remark[] {
  const { lang } = result;
  const reviewed = reviewLines(review, lang);
  return items.map((item) => {
    const { finding } = item;
    const { status, cells, remedy, clause, basis, revision } = finding;
    const change = revision?.change ?? 'unchanged';
    return {
      number: Number(item.number),
      status,
      tone:
        change === 'newly-failing'
          ? 'marked-revision'
          : status === 'fail'
            ? 'marked-fail'
            : 'marked-advisory',
      address: cells[0],
      words: description(finding, result),
      wanted: wantedBy(finding, lang),
      remedy,
      clause: basis === 'printed' ? clause : `${clause} [${BASIS_LABELS[basis][lang]}]`,
      revision: change === 'unchanged' ? undefined : `◆ ${CHANGE_LABELS[change][lang]}`,
      review: reviewed(item).value,
    };
  });
}

/** The cells that themselves stop a check: a header or a value that was not understood. A blank input is not one. */
function questions(result: Result, items: readonly Asked[]): Remark[] {
  const asked = items.map(({ question, number }) => ({ ...question, number }));
  const look = { status: 'not-checked', tone: 'marked-question' } as const;
  const aboutCells = asked.filter(({ rules }) => rules.includes('input.cell'));
  const headers = asked
    .filter(({ kind }) => kind === 'unread')
    .map(({ number, cells, text: words }) => ({ ...look, number, address: cells[0], words }));
  const values = result.findings
    .filter(({ rule, status }) => rule === 'input.cell' && status === 'not-checked')
    .map(({ cells: [address], message: words, remedy }) => {
      const question =
        aboutCells.find(({ text: asking }) => asking.includes(words)) ??
        aboutCells.find(({ cells }) => cells.includes(address));
      return { ...look, number: question?.number, address, words, remedy };
    });
  return [...headers, ...values];
}

/** In the report's order, which puts the worst first. What is not verified names the cells of another workbook. */
export function remarksOf(result: Result, review: Review): Remark[] {
  const open = openItems(result, { items: review.items?.filter((item) => !isUnverified(item)) });
  return [...deficiencies(result, open.deficiencies, review), ...questions(result, open.questions)];
}

/** The colour of a cell with these remarks: that of the worst status, and within it that of the revision. */
export function toneOf(remarks: readonly Remark[]): Remark['tone'] {
  const [worst] = remarks;
  return (remarks.find(({ status, tone }) => status === worst.status && tone === 'marked-revision') ?? worst)
    .tone;
}

const numberLabel = ({ number = '' }: Remark): string =>
  typeof number === 'number' ? `No.${number}` : number;

function paragraphOf(remark: Remark, lang: Lang): string {
  const { status, revision, words, wanted, remedy, clause, review } = remark;
  return [
    [numberLabel(remark), STATUS_LABELS[status][lang], revision].filter(Boolean).join('  '),
    words,
    wanted && `${wanted.label}: ${wanted.value}`,
    remedy && `${HEADERS.remedy[lang]}: ${remedy}`,
    clause && `${HEADERS.clause[lang]}: ${clause}`,
    review?.replaceAll('\n', ' '),
  ]
    .flatMap((line) => (line ? (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line) : []))
    .join('\n');
}

/** The note of a cell with these remarks. */
export function noteOf(remarks: readonly Remark[], lang: Lang): string {
  const paragraphs = remarks.slice(0, MOST_IN_NOTE).map((remark) => paragraphOf(remark, lang));
  const others = listOf(remarks.slice(MOST_IN_NOTE).map(numberLabel), lang);
  if (others)
    paragraphs.push(text(`先頭シートの一覧も参照: ${others}`, `Also on the first sheet: ${others}`)[lang]);
  return paragraphs.join('\n\n');
}
