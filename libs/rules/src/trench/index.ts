import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { trenchSlope } from './slope';
import { trenchWidth } from './width';

export const trench: readonly Rule[] = [trenchSlope, trenchWidth].map(whereBuried);
