import { text } from '@pipeaudit/design';
import { wallRule } from './wall-rule';

export const thickness = wallRule('thickness', {
  title: text('管厚', 'Wall thickness'),
  summary: text(
    '管厚が、内圧・外圧による応力とたわみ率から求めた必要管厚以上であること。',
    'The wall is as thick as the pressure, the external load and the deflection need.',
  ),
  quantity: text('管厚', 'The wall thickness'),
  unit: 'mm',
});
