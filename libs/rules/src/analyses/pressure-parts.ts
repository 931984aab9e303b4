import { type NotChecked } from '@pipeaudit/audit/kit';
import { type Text } from '@pipeaudit/design';
import { type Surge } from './surge/surge';

/** The design pressure (設計水圧) and its parts, in Pa. */
export interface DesignPressure {
  /** The static pressure, or the running pressure where the standard builds on that. */
  base: number;
  hammer: number;
  total: number;
  static: number;
  /** What the rule of thumb gives, where the standard has one. */
  empirical?: number;
  /** What the worst scenario gives, where one reaches the pipe. */
  calculated?: number;
  /** That scenario, if it sets the hammer. */
  governing?: Surge;
  /** Why a scenario of the workbook is not counted. */
  omitted?: NotChecked;
  /** The designer states only the total, all of which stands as the base. */
  isUndivided?: boolean;
  working: () => (Text | string)[];
}
