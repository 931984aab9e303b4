import { type Rule } from '@pipeaudit/audit/kit';
import { appurtenance } from './appurtenance';
import { calc } from './calc';
import { cover } from './cover';
import { demand } from './demand';
import { formula } from './formula';
import { foundation, wallSupport } from './foundation';
import { hammer } from './hammer';
import { hydraulics } from './hydraulics';
import { input } from './input';
import { loads } from './loads';
import { pipe } from './pipe';
import { seismic } from './seismic';
import { sewer } from './sewer';
import { structure } from './structure';
import { thrust } from './thrust';
import { trench } from './trench';

/** Every rule, in the order of a report. A pack says which of them apply. */
export const RULES: readonly Rule[] = [
  input,
  calc,
  formula,
  pipe,
  demand,
  hydraulics,
  appurtenance,
  hammer,
  cover,
  foundation,
  thrust,
  trench,
  wallSupport,
  loads,
  structure,
  seismic,
  sewer,
].flat();
