import { type Rule } from '@pipeaudit/audit/kit';
import { overturning } from './overturning';
import { thrustSettlement } from './settlement';
import { sliding } from './sliding';
import { uplift } from './uplift';

export const thrust: readonly Rule[] = [sliding, uplift, thrustSettlement, overturning];
