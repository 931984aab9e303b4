import { type ResultSummary, VERDICTS } from '@pipeaudit/audit';
import { HEADERS, listOf, scopeLabel, TITLES } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { countCell, verdictCell } from '../cells';
import { countOf, groupBy } from '../group';
import { packTitle } from '../names';
import { today, writeContents, writeFacts } from '../sheets/front-page';
import { type Page, writeBook } from '../xlsx/book';
import { type Cell, type Sheet } from '../xlsx/sheet';
import { byAmendmentPage, byRulePage, designsPage, failedPage, LENGTHS } from './tables';
import { type BatchEntry, type Described, sortEntries } from './tally';

export interface BatchOptions extends Partial<Described> {
  lang: Lang;
  /** The batch's name. */
  name?: string;
}

const TITLE = text('パイプライン設計 一括照査報告書', 'Pipeline design review: batch report');

function writeVerdicts(sheet: Sheet, summaries: readonly ResultSummary[], failed: number, lang: Lang): void {
  const lengths = Object.keys(LENGTHS) as (keyof typeof LENGTHS)[];
  const countCells = (group: readonly ResultSummary[], others: number): Cell[] => [
    countCell(group.length + others),
    countCell(
      countOf(group, ({ newlyFailing }) => newlyFailing > 0),
      'revision',
    ),
    ...lengths.map((length) => countCell(group.reduce((sum, { metres }) => sum + metres[length], 0))),
  ];
  sheet.heading(text('判定別の集計', 'By verdict')[lang]);
  sheet.header(
    [
      HEADERS.verdict,
      text('ファイル数', 'Files'),
      text('改定により不適合が生じた設計数', 'Designs newly failing'),
      ...Object.values(LENGTHS),
    ].map((header) => header[lang]),
  );
  for (const verdict of VERDICTS) {
    const group = summaries.filter((summary) => summary.verdict === verdict);
    sheet.row([verdictCell(verdict, lang), ...countCells(group, verdict === 'unreadable' ? failed : 0)]);
  }
  sheet.row([
    { value: text('合計', 'Total')[lang], tone: 'label', bold: true },
    ...countCells(summaries, failed),
  ]);
  sheet.note(
    text(
      '延長は、指摘の対象となった管路の管長の合計です（重複なし。節点に対する指摘は含みません）。影響延長は、改定により不適合となった管路と解消した管路の延長です。',
      'A length counts each pipe that is the subject of a finding once; findings at nodes add none. The length affected is that of the pipes that newly fail or newly pass.',
    )[lang],
  );
}

function scopesLine(summaries: readonly ResultSummary[], lang: Lang): string | undefined {
  const scopes = summaries.flatMap(({ scope }) => (scope ? scopeLabel(scope, lang) : []));
  if (scopes.length === 0) return undefined;
  const limits = listOf(
    groupBy(scopes, (scope) => scope).map((group) => `${group[0]} (${group.length})`),
    lang,
  );
  return text(
    `照査範囲を限定した設計があります: ${limits}。その判定は、他の分野の適合を意味しません。`,
    `Some reviews are limited: ${limits}. Their verdicts say nothing about the other disciplines.`,
  )[lang];
}

/** One workbook for many designs. It needs only their summaries, so no result has to stay in memory. */
export async function renderBatchReport(
  entries: Iterable<BatchEntry>,
  options: BatchOptions,
): Promise<Buffer> {
  const { lang, name, amendments = [], packs: known = [] } = options;
  const described = { amendments, packs: known };
  const { designs, failed } = sortEntries(entries);
  const summaries = designs.map(({ summary }) => summary);
  const packs = (role: 'standard' | 'baseline'): string =>
    listOf(
      [...new Set(summaries.flatMap((summary) => summary[role] ?? []))].map((id) =>
        packTitle(id, known, lang),
      ),
      lang,
    );
  const details = [
    designsPage(designs, described, lang),
    ...(packs('baseline') ? [byAmendmentPage(designs, described, lang)] : []),
    byRulePage(designs, lang),
    failedPage(failed, lang),
  ];
  const front: Page = {
    name: TITLES.summary[lang],
    about: '',
    widths: [26, 20, 20, 20, 20, 20, 20],
    write(sheet) {
      sheet.title(TITLE[lang]);
      sheet.gap();
      writeFacts(
        sheet,
        [
          [text('一括照査の名前', 'Batch'), name],
          [HEADERS.standard, packs('standard')],
          [HEADERS.baseline, packs('baseline')],
          [HEADERS.scope, scopesLine(summaries, lang)],
          [HEADERS.written, today()],
        ],
        lang,
      );
      writeVerdicts(sheet, summaries, failed.length, lang);
      writeContents(sheet, details, lang);
    },
  };
  return writeBook([front, ...details], lang, name || TITLE[lang]);
}
