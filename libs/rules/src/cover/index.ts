import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { clearance } from './clearance';
import { flotation } from './flotation';
import { frost } from './frost';
import { minimumCover } from './minimum';

export const cover: readonly Rule[] = [minimumCover, flotation, frost, clearance].map(whereBuried);
