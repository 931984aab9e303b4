import { type Family, type Rule, type Section } from '../kit';
import { calc } from './calc';
import { formula } from './formula';
import { ground } from './ground';
import { hammer } from './hammer';
import { hydraulics } from './hydraulics';
import { input } from './input';
import { pipe } from './pipe';
import { sewer } from './sewer';
import { structure } from './structure';

const FAMILIES: readonly Family[] = [
  input,
  calc,
  formula,
  pipe,
  hydraulics,
  hammer,
  ground,
  structure,
  sewer,
];

/** Every rule, in the order of a report. A pack says which of them apply. */
export const RULES: readonly Rule[] = FAMILIES.flatMap(({ rules }) => rules);

export const SECTIONS: readonly Section[] = FAMILIES.flatMap(({ sections = [] }) => sections);
