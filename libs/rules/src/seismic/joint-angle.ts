import { text } from '@pipeaudit/design';
import { responseRule } from './response-rule';

export const jointAngle = responseRule(
  'jointAngle',
  text('地震時の継手屈曲角', 'Seismic joint angle'),
  text(
    '地震動による継手の屈曲角が許容値以下であること。',
    'The earthquake bends a joint by no more than its allowance.',
  ),
  (needed) =>
    text(
      `許容屈曲角 ${needed}° 以上の継手とするか、単管長を短くしてください。`,
      `Choose a joint that allows at least ${needed}°, or shorter pipes.`,
    ),
);
