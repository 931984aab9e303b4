import { type AmendmentSummary, type AmendmentTally, type RuleTally } from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS, listOf, scopeLabel, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { countCell, verdictCell } from '../cells';
import { amendmentNames, OTHER_STANDARD, packTitle, ruleTitle } from '../names';
import { type Page } from '../xlsx/book';
import { type Tone } from '../xlsx/style';
import { type Column, HIDDEN, tablePage } from '../xlsx/table';
import { causesOf, type CheckedEntry, type Described, type FailedEntry, type Total, totalsOf } from './tally';

export const LENGTHS = {
  total: text('管路延長 (m)', 'Pipe length (m)'),
  failing: text('不適合の延長 (m)', 'Length failing (m)'),
  newlyFailing: text('改定により不適合の延長 (m)', 'Length newly failing (m)'),
  affected: text('改定の影響延長 (m)', 'Length affected (m)'),
};

function counted<Item>(header: Text, pick: (item: Item) => number, tone?: Tone): Column<Item> {
  return { header, width: 11, cell: (item) => countCell(pick(item), tone) };
}

/** `id` is a key of `causesOf`. */
function causeOf(
  id: string,
  { amendments, packs }: Described,
  lang: Lang,
): Partial<AmendmentSummary> & { name: string } {
  if (!id.includes(' '))
    return { id, ...amendments.find((one) => one.id === id), name: amendmentNames([id], amendments)[0] };
  const [before, after] = id.split(' ').map((pack) => packTitle(pack, packs, lang));
  return { name: OTHER_STANDARD[lang], before, after };
}

/** Names those whose picked count is above 0, the largest count first. */
function leading<Tally>(
  tallies: Record<string, Tally>,
  pick: (tally: Tally) => number,
  nameOf: (id: string) => string,
  lang: Lang,
): string {
  const ranked = Object.entries(tallies)
    .filter(([, tally]) => pick(tally) > 0)
    .sort(([, a], [, b]) => pick(b) - pick(a));
  return listOf(
    ranked.map(([id, tally]) => `${nameOf(id)} (${pick(tally)})`),
    lang,
    4,
  );
}

export function designsPage(designs: readonly CheckedEntry[], described: Described, lang: Lang): Page {
  const isMixed = designs.some(({ summary }) => summary.standard !== designs[0].summary.standard);
  type Row = CheckedEntry;
  const compared = designs.some(({ summary }) => summary.baseline !== undefined);
  const revisionColumns: Column<Row>[] = [
    counted(CHANGE_LABELS['newly-failing'], ({ summary }) => summary.newlyFailing, 'revision'),
    counted(CHANGE_LABELS['newly-passing'], ({ summary }) => summary.newlyPassing, 'revision'),
    counted(LENGTHS.affected, ({ summary }) => summary.metres.affected, 'revision'),
    {
      header: text('判定を変えた改定項目', 'Amendments that change a status'),
      width: 28,
      cell: ({ summary }) =>
        leading(
          causesOf(summary),
          (one) => one.newlyFailing + one.newlyPassing,
          (id) => causeOf(id, described, lang).name,
          lang,
        ),
    },
  ];
  return tablePage<Row>(
    {
      name: text('設計一覧', 'Designs'),
      about: text(
        '重大な順の設計一覧（判定、不適合の件数、不適合の延長の順）',
        'The designs, worst first: by verdict, then failures, then length failing',
      ),
      empty: text('照査できた設計はありません。', 'No design could be checked.'),
      items: designs,
      columns: [
        { header: text('順位', 'Rank'), width: 8, cell: (_, index) => index + 1 },
        { header: HEADERS.file, width: 28, cell: ({ file }) => file },
        { header: HEADERS.project, width: 18, cell: ({ summary }) => summary.project },
        {
          header: HEADERS.verdict,
          width: 13,
          cell: ({ summary }) => verdictCell(summary.verdict, lang),
        },
        designs.some(({ summary }) => summary.scope) && {
          header: HEADERS.scope,
          width: 18,
          cell: ({ summary: { scope } }) =>
            scope
              ? { value: scopeLabel(scope, lang), tone: 'warning' }
              : text('全分野', 'All disciplines')[lang],
        },
        counted(STATUS_LABELS.fail, ({ summary }) => summary.counts.fail, 'bad'),
        counted(STATUS_LABELS.advisory, ({ summary }) => summary.counts.advisory, 'warning'),
        counted(STATUS_LABELS['not-checked'], ({ summary }) => summary.counts['not-checked'], 'unknown'),
        counted(LENGTHS.total, ({ summary }) => summary.metres.total),
        counted(LENGTHS.failing, ({ summary }) => summary.metres.failing),
        {
          header: text('不適合の規則', 'Rules that fail'),
          width: 33,
          cell: ({ summary }) =>
            leading(
              summary.rules,
              ({ fail }) => fail,
              (id) => ruleTitle(id, lang),
              lang,
            ),
        },
        ...(compared ? revisionColumns : []),
        isMixed && { header: HEADERS.standard, width: HIDDEN, cell: ({ summary }) => summary.standard },
        isMixed && {
          header: text('基準の名称', 'Standard title'),
          width: 24,
          cell: ({ summary }) => packTitle(summary.standard, described.packs, lang),
        },
        designs.some(({ report }) => report) && {
          header: text('報告書', 'Report'),
          width: 24,
          cell: ({ report }) => report,
        },
      ],
    },
    lang,
  );
}

export function byAmendmentPage(designs: readonly CheckedEntry[], described: Described, lang: Lang): Page {
  type Row = Total<keyof AmendmentTally>;
  const about = (header: Text, width: number, part: 'name' | 'clause' | 'before' | 'after'): Column<Row> => ({
    header,
    width,
    cell: ({ id }) => causeOf(id, described, lang)[part],
  });
  return tablePage<Row>(
    {
      name: text('改定項目別', 'By amendment'),
      about: text(
        '改定項目ごとの影響（設計数、件数、延長）',
        'What each amendment moves: designs, findings and length',
      ),
      note: text(
        '複数の改定項目が関わる指摘は、それぞれの項目に数えています。改定項目によらない基準どうしの違いは「適用基準の変更」にまとめています。その内訳は「照査項目別」をご覧ください。',
        'A finding that several amendments move is counted under each. What differs between two standards by no amendment is "A change of standard", which the sheet By rule breaks down.',
      ),
      empty: text('改定によって結果が変わる設計はありません。', 'The revision changes no finding.'),
      items: totalsOf<keyof AmendmentTally>(designs.map(({ summary }) => causesOf(summary))).sort(
        ({ sums: a }, { sums: b }) => b.newlyFailing - a.newlyFailing || b.newlyPassing - a.newlyPassing,
      ),
      columns: [
        { header: HEADERS.amendment, width: HIDDEN, cell: ({ id }) => causeOf(id, described, lang).id },
        about(HEADERS.amendmentTitle, 25, 'name'),
        about(HEADERS.clause, 12, 'clause'),
        about(HEADERS.before, 32, 'before'),
        about(HEADERS.after, 32, 'after'),
        counted(
          text('不適合が生じた設計数', 'Designs newly failing'),
          (row) => row.designs.newlyFailing,
          'bad',
        ),
        counted(
          text('不適合が解消した設計数', 'Designs newly passing'),
          (row) => row.designs.newlyPassing,
          'good',
        ),
        counted(CHANGE_LABELS['newly-failing'], ({ sums }) => sums.newlyFailing),
        counted(CHANGE_LABELS['newly-passing'], ({ sums }) => sums.newlyPassing),
        counted(CHANGE_LABELS.changed, ({ sums }) => sums.changed),
        counted(LENGTHS.affected, ({ sums }) => sums.metres),
      ],
    },
    lang,
  );
}

export function byRulePage(designs: readonly CheckedEntry[], lang: Lang): Page {
  return tablePage<Total<keyof RuleTally>>(
    {
      name: text('照査項目別', 'By rule'),
      about: text('照査項目ごとの件数と延長', 'Findings and length under each rule'),
      empty: text(
        '指摘事項、未照査の項目ともにありません。',
        'Nothing failed, and nothing was left unchecked.',
      ),
      items: totalsOf<keyof RuleTally>(designs.map(({ summary }) => summary.rules)).sort(
        ({ sums: a }, { sums: b }) =>
          b.fail - a.fail || b.advisory - a.advisory || b.notChecked - a.notChecked,
      ),
      columns: [
        { header: HEADERS.rule, width: HIDDEN, cell: ({ id }) => id },
        {
          header: HEADERS.check,
          width: 60,
          cell: ({ id }) => ruleTitle(id, lang),
        },
        counted(text('不適合の設計数', 'Designs failing'), (row) => row.designs.fail, 'bad'),
        counted(STATUS_LABELS.fail, ({ sums }) => sums.fail),
        counted(STATUS_LABELS.advisory, ({ sums }) => sums.advisory),
        counted(STATUS_LABELS['not-checked'], ({ sums }) => sums.notChecked),
        counted(CHANGE_LABELS['newly-failing'], ({ sums }) => sums.newlyFailing, 'revision'),
        counted(CHANGE_LABELS['newly-passing'], ({ sums }) => sums.newlyPassing, 'revision'),
        counted(LENGTHS.failing, ({ sums }) => sums.metres),
      ],
    },
    lang,
  );
}

export function failedPage(failed: readonly FailedEntry[], lang: Lang): Page {
  return tablePage<FailedEntry>(
    {
      name: text('読取不可', 'Unreadable'),
      about: text('照査できなかったファイルと、その原因', 'The files that could not be checked, and why'),
      empty: text('すべてのファイルを照査しました。', 'Every file was checked.'),
      items: failed,
      columns: [
        { header: HEADERS.file, width: 50, cell: ({ file }) => file },
        { header: HEADERS.cause, width: 100, cell: ({ cause }) => cause },
      ],
    },
    lang,
  );
}
