import { type ReviewState } from '@pipeaudit/audit';
import { FLAGGED, HEADERS, REVIEW_STATE_LABELS } from '@pipeaudit/audit/labels';
import { type Lang } from '@pipeaudit/design';
import { localTime } from '../sheets/front-page';
import { type Cell } from '../xlsx/sheet';
import { type Column } from '../xlsx/table';

export interface ListedDesign {
  file: string;
  project: string | null;
  /** Null while there is no result to review. */
  review: ReviewState | null;
  assignee: string | null;
  flagged: boolean;
}

export const NAME_COLUMNS: Column<Pick<ListedDesign, 'file' | 'project'>>[] = [
  { header: HEADERS.file, width: 26, cell: ({ file }) => file },
  { header: HEADERS.project, width: 16, cell: ({ project }) => project },
];

export function reviewColumns(lang: Lang): Column<ListedDesign>[] {
  const cell = ({ review, flagged }: ListedDesign): Cell => {
    if (!review) return undefined;
    const { [lang]: value, tone } = flagged ? FLAGGED : REVIEW_STATE_LABELS[review];
    return { value, tone };
  };
  return [
    { header: HEADERS.review, width: 13, cell },
    { header: HEADERS.assignee, width: 12, cell: ({ assignee }) => assignee },
  ];
}

const DAY_MS = 86_400_000;
/** Excel's number for 1 January 1970. */
const EPOCH_DAY = 25_569;

/** A real date, so that Excel's filter offers years and months. */
export function dateCell(time: Date | null): Cell {
  if (!time) return undefined;
  const day = Date.parse(localTime(time.getTime()).slice(0, 10));
  return { value: day / DAY_MS + EPOCH_DAY, format: 'yyyy/mm/dd' };
}
