import { type Family } from '../../kit';
import { cell } from './cell';
import { geometry } from './geometry';
import { staticLevel } from './static-level';
import { topology } from './topology';

export const input: Family = { rules: [cell, topology, geometry, staticLevel] };
