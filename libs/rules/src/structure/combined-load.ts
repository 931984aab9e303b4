import { text } from '@pipeaudit/design';
import { wallRule } from './wall-rule';

export const combinedLoad = wallRule('combined-load', {
  title: text('内外圧の合成', 'Combined load'),
  summary: text(
    '不とう性管と強化プラスチック複合管の設計水圧が、外圧の下での許容内圧以下であること。',
    'The design pressure of a rigid or FRPM pipe is within what it can take under its external load.',
  ),
  quantity: text('設計水圧', 'The design pressure'),
  unit: 'MPa',
});
