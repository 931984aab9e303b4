import { type Rule } from '@pipeaudit/audit/kit';
import { designPressure } from './design-pressure';
import { fitting } from './fitting';
import { joint } from './joint';
import { negativePressure } from './negative-pressure';
import { pressure } from './pressure';

export const hammer: readonly Rule[] = [pressure, designPressure, joint, fitting, negativePressure];
