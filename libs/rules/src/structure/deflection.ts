import { text } from '@pipeaudit/design';
import { wallRule } from './wall-rule';

export const deflection = wallRule('deflection', {
  title: text('たわみ率', 'Deflection'),
  summary: text(
    'とう性管のたわみ率が、設計たわみ率（営農飲雑用水では許容たわみ率）以下であること。',
    'A flexible pipe deflects no more than the design ratio, or for farm water the allowable one.',
  ),
  quantity: text('たわみ率', 'The deflection'),
  unit: '%',
});
