import { atLeast, atMost, eachPipe, numberParameter, type Rule } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';

const LEAST = numberParameter(
  'foundation.solidified.least',
  text('固化処理土の一軸圧縮強度の下限', 'Least strength of solidified soil'),
  'kN/m2',
);
const MOST = numberParameter(
  'foundation.solidified.most',
  text('固化処理土の一軸圧縮強度の上限', 'Greatest strength of solidified soil'),
  'kN/m2',
);

export const solidifiedStrength: Rule<Pipe> = {
  id: 'foundation.solidified-strength',
  title: text('固化処理土の一軸圧縮強度', 'Strength of solidified soil'),
  summary: text(
    '基礎材料の固化処理土の一軸圧縮強度 qu が所定の範囲にあること。',
    'The unconfined strength qu of solidified bedding lies within its range.',
  ),
  unit: 'kN/m2',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (c.need(pipe, 'bedding').bedding !== 'solidified') return undefined;
    const qu = fromSi(c.need(pipe, 'unconfinedStrength').unconfinedStrength, 'kN/m2');
    const [least, most] = [c.read(LEAST), c.read(MOST)];
    const ceiling = atMost(qu, most);
    const comparison = ceiling.status === 'fail' ? ceiling : atLeast(qu, least);
    const quantity = text('一軸圧縮強度', 'Unconfined strength');
    return measured(
      comparison,
      { quantity, unit: 'kN/m²', cell: pipe.source.cells.unconfinedStrength },
      () => ({
        working: [`${least} ≤ qu ≤ ${most} kN/m²`],
        remedy: () =>
          changeTo(c, solidifiedStrength, pipe, comparison === ceiling ? 'max' : 'min', {
            unconfinedStrength: comparison.limit,
          }),
      }),
    );
  },
};
