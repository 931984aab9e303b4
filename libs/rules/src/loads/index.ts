import { type Rule } from '@pipeaudit/audit/kit';
import { vehicle } from './vehicle';

export const loads: readonly Rule[] = [vehicle];
