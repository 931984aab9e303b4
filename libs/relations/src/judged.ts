import { type Discipline, type Printed } from '@pipeaudit/design';
import { type Relation } from './relation';
import { type Choices, type Comparison, type Place } from './trial';

/** A printed input that the results beside it do not follow, and the value that they all do. */
export interface Slip {
  input: Printed;
  value: number;
}

/** What one relation says of one printed result. */
export interface Judged {
  relation: Relation;
  place: Place;
  discipline: Discipline;
  /** `differs`: no known form gives it, but that does not prove it wrong. */
  verdict: 'right' | 'wrong' | 'inherited' | 'differs';
  /** Our recalculation, from corrected inputs where those are wrong. */
  ours: Comparison;
  /** The wrong result that an inherited one carries on. */
  origin?: Judged;
  choices?: Choices;
  /** The input that is wrong, rather than this result. */
  slip?: Slip;
}
