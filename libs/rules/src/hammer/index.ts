import { type Rule } from '@pipeaudit/audit/kit';
import { designPressure } from './design-pressure';
import { negativePressure } from './negative-pressure';
import { pressure } from './pressure';

export const hammer: readonly Rule[] = [pressure, designPressure, negativePressure];
