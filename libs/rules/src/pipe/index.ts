import { type Rule } from '@pipeaudit/audit/kit';
import { catalogue } from './catalogue';

export const pipe: readonly Rule[] = [catalogue];
