import { type Rule } from '@pipeaudit/audit/kit';
import { peak } from './peak';

export const demand: readonly Rule[] = [peak];
