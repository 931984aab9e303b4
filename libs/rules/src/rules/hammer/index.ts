import { type Family } from '../../kit';
import { designPressure } from './design-pressure';
import { pressure } from './pressure';

export const hammer: Family = { rules: [pressure, designPressure] };
