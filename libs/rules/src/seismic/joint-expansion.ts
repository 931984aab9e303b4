import { text } from '@pipeaudit/design';
import { responseRule } from './response-rule';

export const jointExpansion = responseRule(
  'expansion',
  text('地震時の継手伸縮量', 'Seismic joint expansion'),
  text(
    '内圧・自動車荷重・温度変化・不同沈下・地震動による継手の伸縮量の合計が許容値以下であること。',
    'A joint opens by no more than its allowance under pressure, vehicles, temperature, settlement and the earthquake.',
  ),
  (needed) =>
    text(
      `許容伸縮量 ${needed} mm 以上の継手とするか、単管長を短くしてください。`,
      `Choose a joint that allows at least ${needed} mm, or shorter pipes.`,
    ),
);
