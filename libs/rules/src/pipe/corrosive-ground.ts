import { parameter } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { hazardRule } from './hazard';

const CORRODING = parameter(
  'pipe.corroding',
  text('腐食性土壌で防食対策が必要な管種', 'Materials that need protection in corrosive ground'),
  '',
  z.array(z.enum(MATERIAL_IDS)),
);

export const corrosiveGround = hazardRule({
  id: 'pipe.corrosive-ground',
  title: text('腐食性土壌と管種', 'Corrosive ground'),
  summary: text(
    '腐食性の強い土質や地下水の場所では、腐食に強い管種とするか、鉄管・鋼管に防食対策があること。',
    'In highly corrosive soil or groundwater, the pipe is of a resistant material, or is iron or steel with protection.',
  ),
  key: 'corrosiveGround',
  protection: 'corrosionProtected',
  harms: (c, material) => c.read(CORRODING).includes(material),
  place: text('腐食性の強い土質・地下水の場所', 'in corrosive ground'),
  need: text(
    '腐食性の強い土質や地下水の場所では、鉄管・鋼管に防食対策が必要です。',
    'Iron and steel need protection in corrosive ground.',
  ),
  remedy: text(
    '樹脂管などの腐食に強い管種にするか、ポリエチレンスリーブなどの防食対策を施してください。',
    'Use a resistant material such as plastic, or protect the pipe with a polyethylene sleeve or the like.',
  ),
});
