import { atLeast, eachPipe, mm, numberParameter, type Rule } from '@pipeaudit/audit/kit';
import { type Pipe, text, toSi } from '@pipeaudit/design';
import { declared, measured } from '../analyses/outcomes/judge';
import { changeTo, proved } from '../analyses/outcomes/remedy';

const THICKNESS = numberParameter(
  'foundation.steel-coating',
  text('砕石基礎の鋼管のプラスチック被覆厚', 'Plastic coating on steel in crushed stone'),
  'mm',
);

export const steelCoating: Rule<Pipe> = {
  id: 'foundation.steel-coating',
  title: text('砕石基礎の鋼管の外面被覆', 'Coating of steel in crushed stone'),
  summary: text(
    '砕石基礎の鋼管に、所定の厚さのプラスチック被覆があること。',
    'Steel pipe in crushed stone has a plastic coating thick enough to resist it.',
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    if ((c.given(pipe, 'material') ?? 'steel') !== 'steel') return undefined;
    if ((c.given(pipe, 'bedding') ?? 'crushed-stone') !== 'crushed-stone') return undefined;
    c.need(pipe, 'material', 'bedding');
    const least = c.read(THICKNESS);
    if ((c.given(pipe, 'coating') ?? 'plastic') !== 'plastic') {
      const coated: Pipe = { ...pipe, coating: 'plastic', coatingThickness: toSi(least, 'mm') };
      return declared('fail', pipe, 'coating', () => ({
        message: text(
          '砕石基礎の鋼管に、プラスチック被覆がありません。',
          'The steel pipe lies in crushed stone with no plastic coating.',
        ),
        working: [
          text(
            `鋼管＋砕石基礎 → プラスチック被覆 ${least} mm 以上`,
            `Steel in crushed stone → at least ${least} mm of plastic`,
          ),
        ],
        remedy: () =>
          proved(
            c,
            steelCoating,
            coated,
            text(
              `ポリエチレン被覆又はポリウレタン被覆（WSP 047）を ${least} mm 以上としてください。`,
              `Specify at least ${least} mm of polyethylene or polyurethane (WSP 047).`,
            ),
          ),
      }));
    }
    const thickness = c.given(pipe, 'coatingThickness');
    if (thickness === undefined || atLeast(mm(thickness), least).status === 'pass')
      c.need(pipe, 'coating', 'coatingThickness');
    const measure = {
      quantity: text('外面被覆厚', 'Coating thickness'),
      unit: 'mm',
      cell: pipe.source.cells.coatingThickness,
    };
    return measured(atLeast(mm(thickness!), least), measure, () => ({
      remedy: () => changeTo(c, steelCoating, pipe, 'min', { coatingThickness: least }),
    }));
  },
};
