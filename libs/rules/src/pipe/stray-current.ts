import { text } from '@pipeaudit/design';
import { hazardRule } from './hazard';

export const strayCurrent = hazardRule({
  id: 'pipe.stray-current',
  title: text('鋼管の電食防止', 'Stray current'),
  summary: text(
    '電食のおそれのある箇所に埋設する鋼管に、電食防止措置があること。',
    'Buried steel is protected where there is stray current.',
  ),
  key: 'strayCurrent',
  protection: 'strayCurrentProtected',
  harms: (_, material) => material === 'steel',
  place: text('電食のおそれのある箇所', 'in ground with stray current'),
  need: text(
    '電食のおそれのある箇所の鋼管には、電食防止措置が必要です。',
    'Buried steel needs protection where there is stray current.',
  ),
  remedy: text(
    '流電陽極、排流器、絶縁継手などの電食防止措置を設けるか、電食のおそれのない管種にしてください。',
    'Protect it with anodes, drainage bonds or insulating joints, or use a material that stray current does not harm.',
  ),
});
