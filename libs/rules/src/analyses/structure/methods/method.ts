import { type Comparison, type Context } from '@pipeaudit/audit/kit';
import { type Pipe, type Text } from '@pipeaudit/design';
import { coverStep, type Depth } from '../../depths';
import { type Step } from '../steps';

/** The aspects of a wall's strength. Each is one rule. */
export const ASPECTS = ['thickness', 'hoop-stress', 'bending-stress', 'deflection', 'combined-load'] as const;
export type Aspect = (typeof ASPECTS)[number];

interface Shown {
  clause?: Text;
  /** The depth that governs, where the stated cover does not. */
  end?: Depth;
  /** What the reader must know beside the numbers. */
  note?: Text;
  /** The loads and the section, which lead up to `steps`. A finding that passes leaves them to the sheet. */
  groundwork?: { steps(): Step[] };
  steps(): Step[];
}

export interface Calculated extends Shown {
  comparison: Comparison;
}

/** A pipe that the standard lets go without a calculation, with the result that it prints for one like it. */
export interface Exempt extends Shown {
  quoted?: number;
  note: Text;
}

export type WallResult = Calculated | Exempt;

export function allSteps(result: WallResult): Step[] {
  const depth = result.end ? [coverStep(result.end)] : [];
  return [...depth, ...(result.groundwork?.steps() ?? []), ...result.steps()];
}

/** One standard's way to calculate one kind of pipe. */
export type Method = Partial<Record<Aspect, (c: Context, pipe: Pipe) => WallResult>>;

/** From kN/m², which loads are given in, to N/mm², which rings are calculated in. */
export const PER_KN_M2 = 1e-3;
