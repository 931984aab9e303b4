import { type Result } from '@pipeaudit/audit';
import { HEADERS, scopeLabel, STATUS_LABELS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Text, text } from '@pipeaudit/design';
import { type Link } from '../patch/graft';
import { type Page } from '../xlsx/book';
import { type Column } from '../xlsx/table';
import { LEGEND, type Remark } from './remarks';

export const LIST_NAME = text('指摘一覧', 'Findings');
/** The reader knows the sheet by this title, and does not take it for part of the design. */
const TITLE = text('朱書き 指摘一覧（pipeaudit）', 'Marked copy: findings (pipeaudit)');
export const HEADER_ROW = 4;
const LINK_COLUMN = 'C';
const LEGEND_SPANS = [2, 1, 1, 1];

export interface ListedRemark extends Remark {
  /** The cell as the list shows it, and as a link reaches it. */
  shown?: string;
  target?: string;
}

function columnsFor(remarks: readonly ListedRemark[], { lang }: Result): Column<ListedRemark>[] {
  const columns: Column<ListedRemark>[] = [
    { header: 'No.', width: 7, cell: ({ number }) => ({ value: number, align: 'center' }) },
    {
      header: HEADERS.status[lang],
      width: 13,
      cell: ({ status, tone, revision }) => ({
        value: [STATUS_LABELS[status][lang], revision].filter(Boolean).join('\n'),
        tone,
      }),
    },
    {
      header: HEADERS.cell[lang],
      width: 24,
      cell: ({ shown, target }) => ({ value: shown, tone: target ? 'link' : 'plain' }),
    },
    { header: text('指摘内容', 'Finding')[lang], width: 50, cell: ({ words }) => words },
    {
      header: text('正しい値・基準値', 'Right value, or limit')[lang],
      width: 22,
      cell: ({ wanted }) => wanted?.value,
    },
    { header: HEADERS.remedy[lang], width: 38, cell: ({ remedy }) => remedy },
    { header: HEADERS.clause[lang], width: 17, cell: ({ clause }) => clause },
  ];
  const reviewed = { header: text('審査の経過', 'Review')[lang], width: 20 };
  return remarks.some(({ review }) => review)
    ? [...columns, { ...reviewed, cell: ({ review }) => review }]
    : columns;
}

function introduction(
  { lang, verdict, scope, packs }: Result,
  file: string,
  notices: readonly Text[],
): string {
  const facts = [
    `${HEADERS.file[lang]}: ${file.slice(-200)}`,
    `${HEADERS.verdict[lang]}: ${VERDICT_LABELS[verdict][lang]}${scope ? ` (${scopeLabel(scope, lang)})` : ''}`,
    `${HEADERS.standard[lang]}: ${packs[0].title.slice(0, 200)}`,
  ];
  const use = text(
    'セル欄をクリックすると該当セルに移動します。色の付いたセルのメモに指摘があります。番号は照査報告書と同じです。資料や記入の不足は、報告書の「未照査」をご覧ください。',
    'Click a source cell to go there: each coloured cell has a note. The numbers are those of the report, whose sheet "Not checked" lists what is missing.',
  );
  return [facts.join('   '), ...[use, ...notices].map((line) => line[lang])].join('\n');
}

/** The first sheet of a marked copy. Writing the page fills `links`. */
export function listPage(
  result: Result,
  file: string,
  remarks: readonly ListedRemark[],
  notices: readonly Text[],
): Page & { links: Link[] } {
  const { lang } = result;
  const columns = columnsFor(remarks, result);
  const links: Link[] = [];
  return {
    name: LIST_NAME[lang],
    about: TITLE[lang],
    widths: columns.map(({ width }) => width),
    frozenRows: HEADER_ROW,
    links,
    write(sheet) {
      sheet.title(TITLE[lang]);
      sheet.note(introduction(result, file, notices));
      const tones = Object.keys(LEGEND) as Remark['tone'][];
      sheet.row(
        tones.map((tone, at) => ({
          value: LEGEND[tone][lang],
          tone,
          span: LEGEND_SPANS[at],
          sizePt: 8,
          bare: true,
          align: 'center',
        })),
      );
      sheet.header(columns.map(({ header }) => header as string));
      remarks.forEach((remark, index) => {
        if (remark.target) links.push({ from: `${LINK_COLUMN}${sheet.nextRow}`, to: remark.target });
        sheet.row(columns.map((column) => column.cell(remark, index)));
      });
      if (remarks.length === 0)
        sheet.note(
          text('このファイルに指摘事項はありません。', 'No deficiencies were found in this file.')[lang],
        );
    },
  };
}
