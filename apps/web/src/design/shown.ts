import type { OverviewView } from '@pipeaudit/service/answers';

/** The result that a design's tabs show. */
export interface Shown {
  /** The submission's id. */
  id: string;
  overview: OverviewView;
  /** It is the latest run of the latest submission. */
  isCurrent: boolean;
  /** It is current, and its review is not signed off. */
  canDecide: boolean;
}
