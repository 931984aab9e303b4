import { parameter } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { hazardRule } from './hazard';

const HARMED = parameter(
  'pipe.harmed-by-solvents',
  text('有機溶剤の影響がある場所で使用できない管種', 'Materials that may not lie in solvents'),
  '',
  z.array(z.enum(MATERIAL_IDS)),
);

export const solvents = hazardRule({
  id: 'pipe.solvents',
  title: text('有機溶剤と管種', 'Solvents'),
  summary: text(
    '有機溶剤の影響がある場所に、硬質ポリ塩化ビニル管やポリエチレン管を使用していないこと。',
    'No PVC or polyethylene lies in ground with organic solvents.',
  ),
  key: 'solvents',
  harms: (c, material) => c.read(HARMED).includes(material),
  place: text('有機溶剤の影響がある場所', 'in ground with organic solvents'),
  need: text(
    '樹脂管は、有機溶剤の影響がある場所では使用できません。',
    'Plastic pipe may not lie in ground with organic solvents.',
  ),
  remedy: text(
    'この区間をダクタイル鋳鉄管などの金属管にするか、路線を変更してください。',
    'Use ductile iron or another metal pipe here, or change the route.',
  ),
});
