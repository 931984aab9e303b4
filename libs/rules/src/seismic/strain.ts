import { text } from '@pipeaudit/design';
import { responseRule } from './response-rule';

export const strain = responseRule(
  'strain',
  text('地震時の管体ひずみ', 'Seismic strain'),
  text(
    '一体構造の管の、常時荷重と地震動による軸方向ひずみの合計が許容値以下であること。',
    'In a continuous pipe, the axial strain from everyday loads and the earthquake is within the allowance.',
  ),
  (needed) =>
    text(
      `管厚を増すか、許容ひずみ ${needed}% 以上の管種とするか、伸縮可とう管を設けてください。`,
      `Thicken the wall, choose a pipe that allows a strain of at least ${needed}%, or add expansion joints.`,
    ),
);
