import { text } from '@pipeaudit/design';
import { responseRule } from './response-rule';

export const stress = responseRule(
  'stress',
  text('地震時の管体応力', 'Seismic stress'),
  text(
    '継手構造の管の、内圧・自動車荷重・地震動による軸方向応力の合計が許容値以下であること。',
    'In a jointed pipe, the axial stress from pressure, vehicles and the earthquake is within the allowance.',
  ),
  (needed) =>
    text(
      `管厚の大きい種別とするか、耐力 ${needed} N/mm² 以上の管種としてください。`,
      `Choose a thicker class, or a pipe whose proof stress is at least ${needed} N/mm².`,
    ),
);
