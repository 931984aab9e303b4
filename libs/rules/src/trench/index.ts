import { type Rule } from '@pipeaudit/audit/kit';
import { trenchSlope } from './slope';
import { trenchWidth } from './width';

export const trench: readonly Rule[] = [trenchSlope, trenchWidth];
