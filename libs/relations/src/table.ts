import { HAMMER } from './forms/hammer';
import { LEVELS } from './forms/levels';
import { LOADS } from './forms/loads';
import { LOSSES } from './forms/losses';
import { PUMP } from './forms/pump';
import { SEWER } from './forms/sewer';
import { THRUST } from './forms/thrust';
import { WALL } from './forms/wall';
import { type Relations } from './relation';

/** The relation that gives each result. The reader names columns by it, and the `calc.*` rules audit by it. */
export const RELATIONS: Relations = {
  ...LOSSES,
  ...LEVELS,
  ...HAMMER,
  ...PUMP,
  ...LOADS,
  ...WALL,
  ...THRUST,
  ...SEWER,
};
