import { type ComparedFinding, type Verdict } from '@pipeaudit/audit';
import { DIGEST_CHANGES, HEADERS, listOf, PHRASES, TITLES } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { RULES } from '@pipeaudit/rules';
import { countCell, numberCell, sharedDecimals, statusCell, verdictCell } from '../cells';
import { localTime, writeContents, writeFacts } from '../sheets/front-page';
import { subjectList, unitLabel } from '../words';
import { type Page, writeBook } from '../xlsx/book';
import { type Sheet } from '../xlsx/sheet';
import { type Column, tablePage } from '../xlsx/table';
import { type ListedDesign, NAME_COLUMNS, reviewColumns } from './columns';

interface Change extends ComparedFinding {
  change: keyof typeof DIGEST_CHANGES;
  /** Their titles. */
  amendments: string[];
}

export interface DigestRow extends ListedDesign {
  before: Verdict;
  /** Null if it could not be re-checked, and then `error` says why. */
  after: Verdict | null;
  error: string | null;
  newlyFailing: number;
  newlyPassing: number;
  unverified: number;
  /** A re-check keeps only the first of very many. */
  changes: Change[];
}

export interface Digest {
  started: Date;
  /** The title of the pack that a preview tried. */
  previewed?: string;
  totals: Record<'total' | 'failed' | 'designsNewlyFailing' | 'designsNewlyPassing', number>;
  amendments: { title: string; designs: number }[];
  rows: DigestRow[];
}

const NOTHING = text('結果が変わった設計はありません。', "No design's result changed.");
const DESIGNS = text('設計数', 'Designs');
const SIDES = { before: text('変更前', 'Before'), after: text('変更後', 'After') };

function remarkOf(
  { error, changes, newlyFailing, newlyPassing, unverified }: DigestRow,
  lang: Lang,
): string | undefined {
  if (error)
    return `${error}\n${text('以前の結果がそのまま残っています。', 'Its earlier result stands.')[lang]}`;
  if (changes.length >= newlyFailing + newlyPassing + unverified) return undefined;
  if (changes.length === 0)
    return text(
      '項目が多いため、内訳は画面で確認してください。',
      'The sheet of findings is full. See its changes on the page.',
    )[lang];
  return text(
    `変化した項目のうち、最初の ${changes.length} 項目だけを掲載しています。`,
    `Only its first ${changes.length} changes are listed.`,
  )[lang];
}

function designsPage(rows: DigestRow[], lang: Lang): Page {
  const counted = (
    change: Change['change'],
    key: 'newlyFailing' | 'newlyPassing' | 'unverified',
  ): Column<DigestRow> => ({
    header: DIGEST_CHANGES[change],
    width: 10,
    cell: (row) => countCell(row[key], DIGEST_CHANGES[change].tone),
  });
  return tablePage<DigestRow>(
    {
      name: text('変化のあった設計', 'Designs'),
      about: text(
        '結果が変わった設計と、再照査できなかった設計（新たな不適合の多い順）',
        'The designs that changed or could not be re-checked, with the most new failures first',
      ),
      empty: NOTHING,
      items: rows,
      columns: [
        ...NAME_COLUMNS,
        {
          header: text('変更前の判定', 'Verdict before'),
          width: 12,
          cell: ({ before }) => verdictCell(before, lang),
        },
        {
          header: text('変更後の判定', 'Verdict after'),
          width: 12,
          cell: ({ after }) => (after ? verdictCell(after, lang) : text('処理失敗', 'Broke down')[lang]),
        },
        counted('newly-failing', 'newlyFailing'),
        counted('newly-passing', 'newlyPassing'),
        counted('unverified', 'unverified'),
        ...reviewColumns(lang),
        { header: text('備考', 'Remarks'), width: 36, cell: (row) => remarkOf(row, lang) },
      ],
    },
    lang,
  );
}

function changesPage(rows: DigestRow[], lang: Lang): Page {
  type Row = Change & Pick<DigestRow, 'file'>;
  const titles = new Map(RULES.map(({ id, title }) => [id, title[lang]]));
  const side = (which: keyof typeof SIDES): Column<Row>[] => {
    const header = ({ ja, en }: Text): Text =>
      text(`${SIDES[which].ja}\n${ja}`, `${SIDES[which].en}:\n${en.toLowerCase()}`);
    return [
      {
        header: header(HEADERS.status),
        width: 9,
        cell: ({ [which]: standing }) =>
          standing ? statusCell(standing.status, lang) : PHRASES.noFinding[lang],
      },
      ...(['value', 'limit'] as const).map((key) => ({
        header: header(HEADERS[key]),
        width: 9,
        cell: (row: Row) =>
          numberCell(
            row[which]?.[key],
            sharedDecimals(row.before?.value, row.before?.limit, row.after?.value, row.after?.limit),
          ),
      })),
    ];
  };
  return tablePage<Row>(
    {
      name: text('変化した項目', 'Findings'),
      about: text(
        '判定が変わった項目と、その原因となった改定項目',
        'Each finding that changed, and the amendments that changed it',
      ),
      empty: NOTHING,
      items: rows.flatMap(({ file, changes }) => changes.map((change) => ({ ...change, file }))),
      columns: [
        { header: HEADERS.file, width: 24, cell: ({ file }) => file },
        {
          header: text('変化', 'Change'),
          width: 14,
          cell: ({ change }) => ({ value: DIGEST_CHANGES[change][lang], tone: DIGEST_CHANGES[change].tone }),
        },
        { header: HEADERS.check, width: 24, cell: ({ rule, title }) => titles.get(rule) ?? title },
        { header: HEADERS.subject, width: 15, cell: (row) => subjectList([row], lang) },
        ...side('before'),
        ...side('after'),
        { header: HEADERS.unit, width: 7, cell: ({ unit }) => unitLabel(unit) },
        { header: HEADERS.amendment, width: 26, cell: ({ amendments }) => listOf(amendments, lang) },
      ],
    },
    lang,
  );
}

function writeTotals(sheet: Sheet, { totals, amendments }: Digest, lang: Lang): void {
  sheet.gap();
  sheet.header([text('区分', 'Outcome')[lang], DESIGNS[lang]]);
  sheet.row([text('対象の設計', 'Designs taken')[lang], countCell(totals.total)]);
  sheet.row([
    text('不適合が生じた設計', 'With new failures')[lang],
    countCell(totals.designsNewlyFailing, 'bad'),
  ]);
  sheet.row([
    text('解消があった設計', 'With new passes')[lang],
    countCell(totals.designsNewlyPassing, 'good'),
  ]);
  sheet.row([
    text('再照査できなかった設計', 'Could not be re-checked')[lang],
    countCell(totals.failed, 'bad'),
  ]);
  if (amendments.length === 0) return;
  sheet.heading(text('改定項目別', 'By amendment')[lang]);
  sheet.header([HEADERS.amendment[lang], DESIGNS[lang]]);
  for (const { title, designs } of amendments) sheet.row([title, countCell(designs)]);
}

export function renderDigest(digest: Digest, lang: Lang): Promise<Buffer> {
  const { started, previewed, rows } = digest;
  const title = (
    previewed
      ? text('基準改定の影響の試算', 'Preview of a standard')
      : text('再照査の結果', 'Digest of a re-check')
  )[lang];
  const details = [designsPage(rows, lang), changesPage(rows, lang)];
  const front: Page = {
    name: TITLES.summary[lang],
    about: '',
    widths: [44, 12, 64],
    write(sheet) {
      sheet.title(title);
      if (previewed)
        sheet.note(
          text(
            '試算のため、保管されている結果は変わっていません。',
            'This is a preview: no stored result has changed.',
          )[lang],
        );
      sheet.gap();
      writeFacts(
        sheet,
        [
          [text('開始日時', 'Started'), localTime(started.getTime())],
          [HEADERS.standard, previewed],
        ],
        lang,
      );
      writeTotals(sheet, digest, lang);
      writeContents(sheet, details, lang);
    },
  };
  return writeBook([front, ...details], lang, title);
}
