import { isOutstanding, type Result, type ReviewItem } from '@pipeaudit/audit';
import { DECISION_LABELS, HEADERS, ITEM_LABELS, listOf, PHRASES, scopeLabel } from '@pipeaudit/audit/labels';
import { inLang, type Lang, RETURNED, shortReference, type Text, text } from '@pipeaudit/design';
import { packTitle, ruleTitle } from './names';
import { type Asked, type Deficiency, type OpenItems, openItems, type Review } from './review';
import { cellList, clauseOf, referenceColumn, REPLY_COLUMN } from './sheets/columns';
import { description, kindCell } from './sheets/deficiencies';
import { today } from './sheets/front-page';
import { questionSubjects, subjectName } from './words';
import { writeBook } from './xlsx/book';
import { type Cell, type Sheet } from './xlsx/sheet';
import { type Column } from './xlsx/table';

/** The top of a letter. Whatever is absent is left blank, to be written by hand. */
export interface LetterHeading {
  addressee?: string;
  sender?: string;
  /** These two are days, such as 2026-04-01. By default the letter is dated today. */
  date?: string;
  replyBy?: string;
}

type Entry = Record<'kind' | 'subject' | 'cells' | 'item' | 'grounds' | 'remedy', Cell> & { of: ReviewItem };

const TITLE = text('パイプライン設計 指摘事項一覧', 'Pipeline design review: findings and questions');
const NAME = text('指摘事項一覧', 'Findings and questions');
const SEALS = [text('承認', 'Approved'), text('審査', 'Reviewed'), text('担当', 'Prepared')];
/** The seal boxes stand over the three columns after the first, so those are equally wide. */
const SEAL_WIDTH = 9.5;
/** The number, and the columns under the seal boxes. */
const LEFT = 1 + SEALS.length;
/** One line, since programs differ in where they wrap Japanese text. */
const SPARE_PT = 15;
const MOST_SUBJECTS = 10;
const MOST_CHECKS = 4;

const linesOf = (...lines: (string | false | undefined)[]): string => lines.filter(Boolean).join('\n');
const labelled = (label: Text, value: string | undefined, lang: Lang): string | undefined =>
  value && `${label[lang]}: ${value}`;

function dayIn(day: string, lang: Lang): string {
  return new Intl.DateTimeFormat(text('ja-JP', 'en-GB')[lang], { dateStyle: 'long', timeZone: 'UTC' }).format(
    new Date(day),
  );
}

function addressLine(addressee: string | undefined, lang: Lang): string {
  if (lang === 'en') return `To: ${addressee ?? ''}`;
  const name = addressee?.trim() || '＿'.repeat(16);
  return /(御中|様|殿|各位)$/.test(name) ? name : `${name} 御中`;
}

/** What was said of it so far. The reviewers' comments are for the office alone. */
function exchangeOn({ replies, decision }: ReviewItem, lang: Lang): string {
  return linesOf(
    labelled(text('前回の回答', 'Your last reply'), replies.at(-1)?.text, lang),
    labelled(text('審査者より', 'From the reviewer'), decision?.reason, lang),
  );
}

function deficiencyEntry(item: Deficiency, result: Result): Entry {
  const { finding, decision } = item;
  const { lang } = result;
  const kind = kindCell(item, lang);
  return {
    of: item,
    kind: { ...kind, value: linesOf(String(kind.value), decision && DECISION_LABELS[decision.kind][lang]) },
    subject: subjectName(finding, lang),
    cells: cellList(finding.cells),
    item: description(finding, result),
    grounds: linesOf(labelled(HEADERS.clause, clauseOf(finding, lang), lang), finding.working),
    remedy: linesOf(finding.remedy, exchangeOn(item, lang)),
  };
}

function questionEntry(item: Asked, { lang }: Result): Entry {
  const { question } = item;
  const { subjects, cells } = question;
  const more = ({ length }: readonly unknown[]): string => (length > 1 ? PHRASES.andMore[lang] : '');
  const checks = question.rules.map((rule) => ruleTitle(rule, lang));
  return {
    of: item,
    kind: { value: ITEM_LABELS.question[lang], tone: ITEM_LABELS.question.tone },
    subject: subjects.length > 0 ? subjectName(subjects[0], lang) + more(subjects) : null,
    cells: cells.length > 0 ? cells[0] + more(cells) : null,
    item: linesOf(
      question.text,
      subjects.length > 1 && `(${questionSubjects(question, lang, MOST_SUBJECTS)})`,
    ),
    grounds: labelled(HEADERS.waiting, listOf(checks, lang, MOST_CHECKS), lang),
    remedy: linesOf(
      text('回答欄にご記入いただくか、資料を補ってください。', 'Please answer here, or add what is missing.')[
        lang
      ],
      exchangeOn(item, lang),
    ),
  };
}

/** At these widths it prints at full size, and at 9 pt where a wider font than Arial sets the unit of width. */
function columnsFor({ reference }: Review): Column<Entry>[] {
  const hidden = referenceColumn(reference);
  return [
    {
      header: 'No.',
      width: 5,
      cell: ({ of }) => ({ value: Number(of.number) || of.number, align: 'center' }),
    },
    { header: text('区分', 'Kind'), width: SEAL_WIDTH, cell: ({ kind }) => kind },
    { header: HEADERS.subject, width: SEAL_WIDTH, cell: ({ subject }) => subject },
    { header: HEADERS.cell, width: SEAL_WIDTH, cell: ({ cells }) => cells },
    { header: RETURNED.letterItem, width: 28, cell: ({ item }) => item },
    { header: RETURNED.letterGrounds, width: 32, cell: ({ grounds }) => grounds },
    { header: HEADERS.remedy, width: 21, cell: ({ remedy }) => remedy },
    ...(hidden ? [{ ...hidden, cell: ({ of }: Entry, at: number) => hidden.cell(of, at) }] : []),
    { ...REPLY_COLUMN, width: 23 },
  ];
}

function request({ deficiencies, questions }: OpenItems, { verdict, error }: Result): Text {
  if (verdict === 'unreadable') {
    return text(
      `ご提出のファイルを設計書として読み取れませんでした。原因を解消して再提出をお願いします。\n${error}`,
      `Your file could not be read as a design. Please remove the cause and submit it again.\n${error}`,
    );
  }
  if (deficiencies.length + questions.length === 0)
    return text(
      'ご提出の設計について、修正や回答をお願いする事項はありません。',
      'We have nothing for you to correct or answer in your design.',
    );
  return text(
    `ご提出の設計について、次のとおり指摘 ${deficiencies.length} 件、確認事項 ${questions.length} 件があります。右端の回答欄にご記入のうえ、このファイルを修正した設計書とともにご返送ください。「助言」は、基準が推奨する事項または協議による事項です。`,
    `We have reviewed your design. Findings: ${deficiencies.length}. Questions: ${questions.length}. Please answer each in the last column, and return this file with the corrected workbook. An advisory concerns what the standard recommends or allows by agreement.`,
  );
}

function writeHeading(sheet: Sheet, result: Result, { reference }: Review, heading: LetterHeading): void {
  const { lang, project, files, file, standard, packs, scope } = result;
  const { addressee, sender, date = today(), replyBy } = heading;
  const { length } = sheet.widths;
  sheet.row([{ value: TITLE[lang], span: length, bare: true, bold: true, sizePt: 15, align: 'center' }]);
  sheet.row([
    { value: addressLine(addressee, lang), span: LEFT + 2, bare: true, sizePt: 12 },
    {
      value: linesOf(dayIn(date, lang), sender),
      span: length - LEFT - 2,
      bare: true,
      align: 'right',
      sizePt: 11,
    },
  ]);
  const [first, ...facts] = [
    labelled(HEADERS.project, project, lang),
    labelled(HEADERS.file, files ? listOf(files, lang) : file, lang),
    labelled(HEADERS.standard, packTitle(standard, packs, lang), lang),
    labelled(HEADERS.scope, scope && scopeLabel(scope, lang), lang),
    labelled(RETURNED.reference, reference && shortReference(reference), lang),
    labelled(text('回答期限', 'Please reply by'), replyBy && dayIn(replyBy, lang), lang),
  ].flatMap((fact) => (fact ? `  ${fact}` : []));
  const boxesBeside = (boxes: Cell[], value: string): void =>
    sheet.row([{ value: null, bare: true }, ...boxes, { value, span: length - LEFT, bare: true }]);
  boxesBeside(
    SEALS.map((seal) => ({ value: seal[lang], tone: 'label', align: 'center' })),
    first,
  );
  // Three empty lines make each box about as tall as it is wide.
  boxesBeside(
    SEALS.map(() => '\n\n'),
    facts.join('\n'),
  );
  sheet.gap(5);
}

/** The list for the consultant (指摘事項一覧): every open finding and question that no reviewer has let stand. */
export function renderLetter(
  result: Result,
  review: Review = {},
  heading: LetterHeading = {},
): Promise<Buffer> {
  const { lang } = result;
  const open = openItems(result, review);
  const deficiencies = open.deficiencies
    .filter(isOutstanding)
    .sort((a, b) => Number(a.number) - Number(b.number));
  const questions = open.questions.filter(isOutstanding);
  const entries = [
    ...deficiencies.map((item) => deficiencyEntry(item, result)),
    ...questions.map((item) => questionEntry(item, result)),
  ];
  const columns = columnsFor(review);
  const write = (sheet: Sheet): void => {
    writeHeading(sheet, result, review, heading);
    sheet.row([
      { value: request({ deficiencies, questions }, result)[lang], span: columns.length, bare: true },
    ]);
    sheet.header(columns.map(({ header }) => inLang(header, lang)));
    sheet.filtered(() =>
      entries.forEach((entry, at) =>
        sheet.row(
          columns.map((column) => column.cell(entry, at)),
          SPARE_PT,
        ),
      ),
    );
  };
  const widths = columns.map(({ width }) => width);
  return writeBook([{ name: NAME[lang], about: '', widths, write }], lang, result.project ?? result.file);
}
