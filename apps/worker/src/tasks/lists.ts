import { PackError } from '@pipeaudit/audit';
import { FLAGGED, HEADERS, REVIEW_STATE_LABELS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { amendmentName, renderArchive, renderDigest, ruleTitle } from '@pipeaudit/report';
import { Standards } from '@pipeaudit/service/offline';
import type {
  ArchiveFilter,
  CountedRecheck,
  ListedSubmission,
  NotableItem,
  PackState,
} from '@pipeaudit/store/offline';

interface ListInput {
  lang: Lang;
  packs: PackState;
}

type TitleOf = Record<'standard' | 'amendment' | 'rule', (id: string) => string>;

/** Finds titles by id. A previewed pack that no longer loads leaves its ids as they are. */
function titlesOf({ lang, packs }: ListInput, previewed?: string | null): TitleOf {
  try {
    const all = (previewed ? Standards.previewing(packs, previewed) : Standards.of(packs)).library.list();
    const amendments = new Map(
      all
        .flatMap((pack) => pack.amendments)
        .map(({ id, title, clause, after }) => [
          id,
          amendmentName({ title: title?.[lang], clause: clause[lang], after: after[lang] }),
        ]),
    );
    return {
      standard: (id) => all.find((pack) => pack.id === id)?.title[lang] ?? id,
      amendment: (id) => amendments.get(id) ?? id,
      rule: (id) => ruleTitle(id, lang),
    };
  } catch (error) {
    if (previewed && error instanceof PackError) return titlesOf({ lang, packs });
    throw error;
  }
}

function filterWords(
  filter: ArchiveFilter,
  batchName: string | undefined,
  titleOf: TitleOf,
  lang: Lang,
): string[] {
  const { verdict, review, amendment, rule, failing, standard } = filter;
  const values: [Text, string | boolean | undefined][] = [
    [text('ファイル名・地区名', 'File or project'), filter.search],
    [text('提出', 'Batch'), batchName],
    [HEADERS.verdict, verdict && VERDICT_LABELS[verdict][lang]],
    [text('処理の状態', 'State'), filter.state],
    [HEADERS.review, review && REVIEW_STATE_LABELS[review][lang]],
    [HEADERS.assignee, filter.assignee],
    [text('担当者なし', 'No assignee'), filter.unassigned],
    [FLAGGED, filter.flagged],
    [HEADERS.amendment, amendment && titleOf.amendment(amendment)],
    [text('指摘のある照査項目', 'Check that fails or advises'), rule && titleOf.rule(rule)],
    [text('不適合の照査項目', 'Check that fails'), failing && titleOf.rule(failing)],
    [HEADERS.standard, standard && titleOf.standard(standard)],
    [text('エラーのファイルのみ', 'Failed files only'), filter.problems],
    [text('再提出前の版を含む', 'Earlier submissions too'), filter.superseded],
    [text('無効にした提出のみ', 'Voided uploads only'), filter.voided],
  ];
  return values
    .filter(([, value]) => value)
    .map(([label, value]) =>
      value === true ? label[lang] : text(`${label.ja}「${value}」`, `${label.en}: ${value}`)[lang],
    );
}

export function archiveBook(
  input: ListInput & { rows: ListedSubmission[]; filter: ArchiveFilter; batchName?: string },
): Promise<Buffer> {
  const titleOf = titlesOf(input);
  const rows = input.rows.map((row) => ({
    ...row,
    file: row.file_name,
    review: row.verdict && row.verdict !== 'unreadable' ? row.review_state : null,
    standard: row.standard && titleOf.standard(row.standard),
    superseded: row.superseded && !row.voided_at,
    voided: row.voided_at !== null,
    submitted: row.created_at,
  }));
  return renderArchive(rows, filterWords(input.filter, input.batchName, titleOf, input.lang), input.lang);
}

export function digestBook(
  input: ListInput & {
    recheck: CountedRecheck;
    items: NotableItem[];
    amendments: { id: string; designs: number }[];
  },
): Promise<Buffer> {
  const { pack_id: packId, pack_text: packText, created_at: started, designs: totals } = input.recheck;
  const titleOf = titlesOf(input, packText);
  const rows = input.items.map((item) => ({
    ...item,
    file: item.file_name,
    review: item.review_state,
    before: item.verdict_before,
    after: item.verdict_after,
    newlyFailing: item.newly_failing,
    newlyPassing: item.newly_passing,
    changes: (item.changes ?? []).map((change) => ({
      ...change,
      amendments: change.amendments.map(titleOf.amendment),
    })),
  }));
  const amendments = input.amendments.map(({ id, designs }) => ({ title: titleOf.amendment(id), designs }));
  return renderDigest(
    { started, previewed: packId ? titleOf.standard(packId) : undefined, totals, amendments, rows },
    input.lang,
  );
}
