import { type Rule } from '@pipeaudit/audit/kit';
import { airValve } from './air-valve';
import { drain } from './drain';
import { valve } from './valve';

export const appurtenance: readonly Rule[] = [airValve, drain, valve];
