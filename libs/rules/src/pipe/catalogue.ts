import {
  type Context,
  eachPipe,
  type Outcome,
  parameter,
  parameterSet,
  type Rule,
  severity,
} from '@pipeaudit/audit/kit';
import { canonicalClass, type Material, MATERIALS, type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { classesOf, MATERIAL_IDS } from '../analyses/catalogue';
import { isAlw, isGalvanised } from '../analyses/dimensions';

const SIZES = parameterSet(
  'pipe.sizes',
  [...MATERIAL_IDS, 'alw', 'galvanised'],
  text('管種一覧にある呼び径の範囲', 'The range of sizes listed for a material'),
  'mm',
  z.union([z.tuple([z.number().positive(), z.number().positive()]), z.literal('any')]),
);
export const UNLISTED = parameter(
  'pipe.unlisted',
  text('管種一覧にない管の判定', 'What an unlisted pipe is'),
  '',
  severity,
);

const BARRED = parameterSet(
  'pipe.barred-classes',
  MATERIAL_IDS,
  text('水道用でない種別', 'Classes that are not made for drinking water'),
  '',
  z.array(z.string()),
);

const ALW = text('ALW形ダクタイル鋳鉄管', 'ALW ductile iron');
const GALVANISED = text('亜鉛メッキ鋼管', 'galvanised steel');

export function barredClassOf(c: Context, pipe: Pipe, material: Material): string | undefined {
  return c
    .find(BARRED(material))
    ?.find((each) => canonicalClass(c.given(pipe, 'pipeClass') ?? '').includes(each));
}

function barredClass(c: Context, pipe: Pipe, material: Material): Outcome | undefined {
  const barred = c.find(BARRED(material));
  if (barred && c.given(pipe, 'pipeClass') === undefined) c.doubt(c.missing(pipe, 'pipeClass'));
  const found = barredClassOf(c, pipe, material);
  if (!barred || !found) return undefined;
  const { ja, en } = MATERIALS[material];
  const listed = classesOf(c, material).filter((each) => !barred.includes(each));
  return {
    status: 'fail',
    clause: c.clauseOf(BARRED(material)),
    cells: [pipe.source.cells.pipeClass],
    explain: () => ({
      message: text(
        `${ja}の ${found} は水道用の管ではなく、管種一覧にありません。`,
        `Class ${found} of ${en} is not made for drinking water, and the list does not have it.`,
      ),
      working: [text(`一覧の種別: ${listed.join('、')}`, `Listed classes: ${listed.join(', ')}`)],
      remedy: text('一覧にある水道用の管に変更してください。', 'Choose a listed waterworks pipe.'),
    }),
  };
}

export const catalogue: Rule<Pipe> = {
  id: 'pipe.catalogue',
  title: text('管種と呼び径', 'Material and size'),
  summary: text(
    '管種と呼び径が基準の管種一覧にあること。',
    "The material and size are in the standard's list.",
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const { material } = c.need(pipe, 'material');
    const barred = barredClass(c, pipe, material);
    if (barred) return barred;
    const alw = isAlw(c, pipe);
    const galvanised = material === 'steel' && c.find(SIZES('galvanised')) && isGalvanised(c, pipe);
    const sizes = c.find(SIZES(alw ? 'alw' : galvanised ? 'galvanised' : material));
    const [low, high] = Array.isArray(sizes) ? sizes : [];
    const size = low === undefined ? pipe.size : c.need(pipe, 'size').size;
    const listed = sizes !== undefined && (low === undefined || (size! >= low && size! <= high!));
    const status = listed ? 'pass' : c.read(UNLISTED);
    const name = alw ? ALW : galvanised ? GALVANISED : MATERIALS[material];
    const which = size === undefined ? '' : ` φ${size}`;
    const range = low === undefined ? undefined : `${low}–${high} mm`;
    const proof =
      status === 'fail'
        ? text('', '')
        : text(
            '使用する場合は、規格と使用実績を示してください。',
            ' To keep it, show its product standard and its record of use.',
          );
    return {
      status,
      cells: [pipe.source.cells[sizes && !listed ? 'size' : 'material']],
      explain: () => ({
        message: listed
          ? text(`${name.ja}${which} は管種一覧にあります。`, `The list has ${name.en}${which}.`)
          : text(`${name.ja}${which} は管種一覧にありません。`, `The list does not have ${name.en}${which}.`),
        working: [
          range && text(`一覧の呼び径: ${range}`, `Listed sizes: ${range}`),
          sizes
            ? undefined
            : text('この管種は、どの呼び径も記載されていません。', 'The material is not listed in any size.'),
        ],
        remedy: text(
          `一覧にある管種・呼び径に変更してください。${proof.ja}`,
          `Choose a listed material and size.${proof.en}`,
        ),
      }),
    };
  },
};
