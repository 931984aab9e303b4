import { type Status, type Verdict } from '@pipeaudit/audit';
import { CHANGE_LABELS, HEADERS, scopeLabel, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Discipline, type Lang, type Text, text } from '@pipeaudit/design';
import { countCell, verdictCell } from '../cells';
import { today } from '../sheets/front-page';
import { writeBook } from '../xlsx/book';
import { type Cell } from '../xlsx/sheet';
import { type Tone } from '../xlsx/style';
import { type Column, tablePage } from '../xlsx/table';
import { dateCell, type ListedDesign, NAME_COLUMNS, reviewColumns } from './columns';

export interface ArchiveRow extends ListedDesign {
  verdict: Verdict | null;
  counts: Record<Status | 'newlyFailing', number> | null;
  scope: Discipline[] | null;
  /** The pack's title. */
  standard: string | null;
  error: string | null;
  superseded: boolean;
  voided: boolean;
  submitted: Date;
}

const TITLE = text('設計一覧', 'Archive');

function counted(header: Text, key: Status | 'newlyFailing', tone: Tone): Column<ArchiveRow> {
  // An unreadable file shows no counts: zeros would read as a clean result.
  const cell = ({ counts, verdict }: ArchiveRow): Cell =>
    counts && verdict !== 'unreadable' ? countCell(counts[key], tone) : undefined;
  return { header, width: 10, cell };
}

/** A limit of scope stands in the verdict's own cell, so that a filter on the verdict cannot hide it. */
function standingCell({ verdict, scope }: ArchiveRow, lang: Lang): Cell {
  if (!verdict) return { value: text('結果なし', 'No result')[lang], tone: 'muted' };
  const cell = verdictCell(verdict, lang);
  return scope ? { ...cell, value: `${cell.value} (${scopeLabel(scope, lang)})` } : cell;
}

function remarkOf({ voided, superseded, error }: ArchiveRow, lang: Lang): string {
  const remarks = [
    voided && text('無効', 'Voided')[lang],
    superseded && text('再提出あり', 'Since resubmitted')[lang],
    error,
  ];
  return remarks.filter(Boolean).join('\n');
}

/** `filters` says in words what the rows were chosen by. */
export function renderArchive(
  rows: readonly ArchiveRow[],
  filters: readonly string[],
  lang: Lang,
): Promise<Buffer> {
  const page = tablePage<ArchiveRow>(
    {
      name: TITLE,
      about: text(
        `${today()} 現在、${rows.length.toLocaleString('en')} 件。絞り込み: ${filters.join('、') || 'なし'}`,
        `As of ${today()}. Rows: ${rows.length.toLocaleString('en')}. Filters: ${filters.join('; ') || 'none'}`,
      ),
      empty: text('条件に合う設計はありません。', 'No design matches.'),
      items: rows,
      columns: [
        ...NAME_COLUMNS,
        { header: HEADERS.verdict, width: 12, cell: (row) => standingCell(row, lang) },
        ...reviewColumns(lang),
        counted(STATUS_LABELS.fail, 'fail', 'bad'),
        counted(STATUS_LABELS.advisory, 'advisory', 'warning'),
        counted(STATUS_LABELS['not-checked'], 'not-checked', 'unknown'),
        counted(CHANGE_LABELS['newly-failing'], 'newlyFailing', 'revision'),
        { header: HEADERS.standard, width: 26, cell: ({ standard }) => ({ value: standard, sizePt: 9 }) },
        { header: text('提出日', 'Submitted'), width: 12, cell: ({ submitted }) => dateCell(submitted) },
        rows.some((row) => remarkOf(row, lang)) && {
          header: text('備考', 'Remarks'),
          width: 24,
          cell: (row) => remarkOf(row, lang),
        },
      ],
    },
    lang,
  );
  return writeBook([page], lang, TITLE[lang]);
}
