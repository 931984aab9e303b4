import { type Rule } from '@pipeaudit/audit/kit';
import { agreement } from './agreement';
import { cell } from './cell';
import { geometry } from './geometry';
import { staticLevel } from './static-level';
import { topology } from './topology';

export const input: readonly Rule[] = [cell, topology, geometry, staticLevel, agreement];
