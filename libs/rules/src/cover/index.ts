import { type Rule } from '@pipeaudit/audit/kit';
import { whereBuried } from '../analyses/exposed';
import { agreedCover } from './agreed';
import { clearance } from './clearance';
import { flotation } from './flotation';
import { frost } from './frost';
import { minimumCover } from './minimum';

export const cover: readonly Rule[] = [
  whereBuried(minimumCover),
  agreedCover,
  ...[flotation, frost, clearance].map(whereBuried),
];
