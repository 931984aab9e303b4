import { text } from '@pipeaudit/design';
import { wallRule } from './wall-rule';

export const bendingStress = wallRule('bending-stress', {
  title: text('外圧による曲げ応力', 'Bending stress'),
  summary: text(
    '土圧と自動車荷重による曲げ応力が許容値以下であること。',
    'The bending stress from earth and vehicles is within the allowable stress.',
  ),
  quantity: text('曲げ応力', 'The bending stress'),
  unit: 'N/mm²',
});
