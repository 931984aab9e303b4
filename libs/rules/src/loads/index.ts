import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { vehicle } from './vehicle';

export const loads: readonly Rule[] = [vehicle].map(whereBuried);
