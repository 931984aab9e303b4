import { type Rule } from '@pipeaudit/audit/kit';
import { capacity } from './capacity';
import { crownMatch } from './crown-match';
import { dropPipe } from './drop-pipe';
import { invertHeight } from './invert-height';
import { overflow } from './overflow';
import { step } from './step';

export const sewer: readonly Rule[] = [overflow, capacity, dropPipe, step, crownMatch, invertHeight];
