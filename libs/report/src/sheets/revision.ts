import {
  type AmendmentSummary,
  type Change,
  type Finding,
  isDeficiency,
  type Result,
  type Revision,
} from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS } from '@pipeaudit/audit/labels';
import { type Text, text } from '@pipeaudit/design';
import { countCell, numberCell, sharedDecimals, statusCell } from '../cells';
import { countOf, groupBy } from '../group';
import { amendmentName, amendmentNames, OTHER_STANDARD, packTitle } from '../names';
import { subjectList, unitLabel } from '../words';
import { type Page } from '../xlsx/book';
import { type Column, HIDDEN, tablePage } from '../xlsx/table';

type Moved = Finding & { revision: Revision };

const ORDER: readonly Change[] = ['newly-failing', 'newly-passing', 'changed'];
/** Findings that changed in the same way and need no action are listed one by one, up to this number. */
const MOST_LISTED = 5;

function movedFindings({ findings }: Result): Moved[] {
  return findings.filter(
    (finding): finding is Moved => (finding.revision?.change ?? 'unchanged') !== 'unchanged',
  );
}

function needsAttention(finding: Moved): boolean {
  return isDeficiency(finding) || isDeficiency({ status: finding.revision.baselineStatus });
}

/** A row for each finding that is or was a deficiency; the others share rows where they are many. */
function rowsOf(moved: readonly Moved[]): Moved[][] {
  const single = moved
    .filter(needsAttention)
    .sort((a, b) => ORDER.indexOf(a.revision.change) - ORDER.indexOf(b.revision.change));
  const alike = groupBy(
    moved.filter((finding) => !needsAttention(finding)),
    ({ rule, status, revision }) => [rule, status, revision.baselineStatus, ...revision.amendments].join(),
  );
  return [
    ...single.map((finding) => [finding]),
    ...alike.flatMap((group) =>
      group.length > MOST_LISTED || group[0].status === 'not-checked' ? [group] : group.map((one) => [one]),
    ),
  ];
}

function numberColumn(
  header: Text,
  pick: (one: Moved) => number | undefined,
  isLimit = false,
): Column<Moved[]> {
  return {
    header,
    width: 9,
    cell(group) {
      const [first] = group;
      if (group.some((other) => pick(other) !== pick(first))) return null;
      const { value, limit, bound, revision } = first;
      const decimals = sharedDecimals(value, limit, revision.baselineValue, revision.baselineLimit);
      return numberCell(pick(first), decimals, isLimit ? bound : undefined);
    },
  };
}

export function revisionPage(result: Result): Page {
  const { lang, rules, amendments } = result;
  const [before, after] = [result.baseline!, result.standard].map((id) => packTitle(id, result.packs, lang));
  return tablePage<Moved[]>(
    {
      name: text('改定の影響', 'Revision impact'),
      about: text('改定の前後で結果が異なる項目', 'The findings that differ before and after the revision'),
      note: text(
        `同じ設計を改定前の基準「${before}」と改定後の基準「${after}」で照査した結果の比較です。指摘に関わらない同種の変化は1行にまとめています。`,
        `The same design, checked before the revision, by "${before}", and after it, by "${after}". Like changes that involve no deficiency share a row.`,
      ),
      empty: text('改定によって結果が変わる項目はありません。', 'The revision changes no finding.'),
      items: rowsOf(movedFindings(result)),
      columns: [
        {
          header: HEADERS.revision,
          width: 16,
          cell: ([{ revision }]) => ({
            value: `◆ ${CHANGE_LABELS[revision.change][lang]}`,
            tone: 'revision',
            bold: revision.change === 'newly-failing',
          }),
        },
        { header: HEADERS.rule, width: HIDDEN, cell: ([{ rule }]) => rule },
        { header: HEADERS.check, width: 26, cell: ([{ rule }]) => rules[rule] },
        { header: HEADERS.subject, width: 26, cell: (group) => subjectList(group, lang, 12) },
        {
          header: text('改定前\n判定', 'Before:\nstatus'),
          width: 9,
          cell: ([{ revision }]) => statusCell(revision.baselineStatus, lang),
        },
        numberColumn(text('改定前\n値', 'Before:\nvalue'), ({ revision }) => revision.baselineValue),
        numberColumn(
          text('改定前\n基準値', 'Before:\nlimit'),
          ({ revision }) => revision.baselineLimit,
          true,
        ),
        {
          header: text('改定後\n判定', 'After:\nstatus'),
          width: 9,
          cell: ([one]) => statusCell(one.status, lang),
        },
        numberColumn(text('改定後\n値', 'After:\nvalue'), ({ value }) => value),
        numberColumn(text('改定後\n基準値', 'After:\nlimit'), ({ limit }) => limit, true),
        { header: HEADERS.unit, width: 8, cell: ([{ unit }]) => unitLabel(unit) },
        {
          header: HEADERS.amendment,
          width: HIDDEN,
          cell: ([{ revision }]) => revision.amendments.join('\n'),
        },
        {
          header: HEADERS.amendmentTitle,
          width: 40,
          cell: ([{ revision }]) =>
            amendmentNames(revision.amendments, amendments).join('\n') || OTHER_STANDARD[lang],
        },
      ],
    },
    lang,
  );
}

interface Tally extends AmendmentSummary {
  moved: Moved[];
}

export function amendmentsPage(result: Result): Page {
  const moved = movedFindings(result);
  const tallies = result.amendments.map((amendment) => ({
    ...amendment,
    moved: moved.filter(({ revision }) => revision.amendments.includes(amendment.id)),
  }));
  const count = (change: Change): Column<Tally> => ({
    header: CHANGE_LABELS[change],
    width: 9,
    cell: (tally) =>
      countCell(
        countOf(tally.moved, ({ revision }) => revision.change === change),
        'revision',
      ),
  });
  const weight = (tally: Tally): number => (tally.moved.length > 0 ? 0 : tally.movesFindings ? 1 : 2);
  const effects = [
    text('◆ 影響あり', '◆ Affected'),
    text('影響なし', 'Not affected'),
    text('表現のみの改定', 'Wording only'),
  ];
  return tablePage<Tally>(
    {
      name: text('改定内容', 'Amendments'),
      about: text(
        '基準の新旧対照と、この設計で影響を受けた件数',
        'What the revision changed in the standard, and how many findings each amendment moves',
      ),
      note: text(
        '基準の新旧対照と、この設計で影響を受けた件数です。印刷範囲は、この設計に影響した項目だけにしています。',
        'What the revision changed in the standard, and how many findings each amendment moves. Only those that affect this design print.',
      ),
      printed: countOf(tallies, (tally) => weight(tally) === 0),
      items: tallies.sort((a, b) => weight(a) - weight(b)),
      columns: [
        { header: HEADERS.amendment, width: HIDDEN, cell: ({ id }) => id },
        { header: HEADERS.amendmentTitle, width: 25, cell: amendmentName },
        { header: HEADERS.clause, width: 16, cell: ({ clause }) => clause },
        { header: HEADERS.before, width: 48, cell: ({ before }) => before },
        { header: HEADERS.after, width: 48, cell: ({ after }) => after },
        {
          header: text('この設計', 'This design'),
          width: 16,
          cell: (tally) => ({
            value: effects[weight(tally)][result.lang],
            tone: tally.moved.length > 0 ? 'revision' : 'muted',
          }),
        },
        ...ORDER.map(count),
      ],
    },
    result.lang,
  );
}
