import { type Family } from '../../kit';
import { flow } from './flow';
import { head } from './head';
import { loss } from './loss';
import { pressure } from './pressure';
import { recalculation } from './recalculation';
import { velocity } from './velocity';

export const calc: Family = { rules: [flow, velocity, loss, head, pressure], sections: [recalculation] };
