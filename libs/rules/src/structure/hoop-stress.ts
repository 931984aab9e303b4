import { text } from '@pipeaudit/design';
import { wallRule } from './wall-rule';

export const hoopStress = wallRule('hoop-stress', {
  title: text('内圧による応力', 'Hoop stress'),
  summary: text(
    '静水圧と水撃圧による円周方向応力が許容値以下であること。',
    'The hoop stress from static pressure and water hammer is within the allowable stress.',
  ),
  quantity: text('円周方向応力', 'The hoop stress'),
  unit: 'N/mm²',
});
