import { eachPipe, type Rule } from '@pipeaudit/audit/kit';
import { canonicalClass, type Pipe, text } from '@pipeaudit/design';
import { isGalvanised } from '../analyses/dimensions';
import { isExposed } from '../analyses/exposed';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared } from '../analyses/outcomes/judge';

const SIDES = [
  { key: 'lining', name: text('内面', 'inside') },
  { key: 'coating', name: text('外面', 'outside') },
] as const;

const rule: Rule<Pipe> = {
  id: 'pipe.coating',
  title: text('埋設する鋼管の塗覆装', 'Coating of buried steel'),
  summary: text(
    '埋設する鋼管に、内面と外面の塗覆装があること。塗覆装鋼管（STW）は、記入がなければ両面にあるものとする。',
    'Buried steel is coated inside and outside. Coated water pipe (STW) is taken to have both, unless the workbook says otherwise.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    if (isExposed(pipe) || c.given(pipe, 'material') !== 'steel' || isGalvanised(c, pipe)) return undefined;
    const bare = SIDES.find(({ key }) => c.given(pipe, key) === 'none');
    if (bare)
      return declared('fail', pipe, bare.key, () => ({
        message: text(
          `埋設する鋼管の${bare.name.ja}に塗覆装がありません。`,
          `The buried steel pipe is not coated on the ${bare.name.en}.`,
        ),
        working: [text(`鋼管＋埋設 → 内面塗覆装と外面塗覆装`, 'Buried steel → coated inside and outside')],
        remedy: text(
          '内面と外面に塗覆装を施すか、水輸送用塗覆装鋼管（JIS G 3443）にしてください。',
          'Coat it on both sides, or use coated steel water pipe (JIS G 3443).',
        ),
      }));
    const isCoatedProduct = canonicalClass(c.given(pipe, 'pipeClass') ?? '').startsWith('STW');
    if (!isCoatedProduct) c.need(pipe, 'lining', 'coating');
    return declared('pass', pipe, isCoatedProduct ? 'pipeClass' : 'coating', () => ({
      message: isCoatedProduct
        ? text('内外面に塗覆装のある製品です。', 'The product is coated on both sides.')
        : text('内面と外面に塗覆装があります。', 'The pipe is coated on both sides.'),
    }));
  },
};

export const coating = askingOnce(
  rule,
  text('埋設する鋼管には、内面と外面の塗覆装が必要です。', 'Buried steel must be coated inside and outside.'),
);
