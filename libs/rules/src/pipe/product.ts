import { type Context, eachPipe, type Outcome, parameterSet, type Rule } from '@pipeaudit/audit/kit';
import { canonicalClass, type Joint, joinTexts, JOINTS, type Pipe, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from '../analyses/catalogue';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared } from '../analyses/outcomes/judge';
import { barredClassOf, UNLISTED } from './catalogue';

const productRow = z.strictObject({
  standards: z.array(z.string()).min(1),
  sizes: z.tuple([z.number().positive(), z.number().positive()]),
  /** Absent where any will do. Empty where only the name of its standard shows that a pipe is this product. */
  classes: z.array(z.string()).optional(),
  joint: z.enum(Object.keys(JOINTS) as Joint[]).optional(),
});
type Product = z.infer<typeof productRow>;

const PRODUCTS = parameterSet(
  'pipe.products',
  MATERIAL_IDS,
  text('管種一覧の製品（規格、呼び径、種別、継手）', 'Listed products: standards, sizes, classes and joints'),
  'mm',
  z.array(productRow),
);

const plain = (standard: string): string => standard.normalize('NFKC').toUpperCase().replace(/\s/g, '');

/** The products of the pipe's standard and class, whatever their sizes and joints. */
function ofItsKind(c: Context, pipe: Pipe, products: readonly Product[]): Product[] {
  const [standard, pipeClass] = [c.given(pipe, 'productStandard'), c.given(pipe, 'pipeClass')];
  return products.filter(({ standards, classes }) => {
    if (standard && !standards.some((each) => plain(standard).includes(plain(each)))) return false;
    if (classes?.length === 0) return standard !== undefined;
    return !pipeClass || !classes || classes.some((each) => canonicalClass(pipeClass).includes(each));
  });
}

function described({ standards, sizes: [low, high], classes = [], joint }: Product): Text {
  const parts = [standards.join(', '), joint && JOINTS[joint], `φ${low}–${high}`, classes.join(', ')];
  return joinTexts(parts.filter((part) => !!part) as (Text | string)[], ' / ');
}

function notMade(c: Context, pipe: Pipe, joint: Joint, withJoint: readonly Product[]): Outcome {
  const { ja, en } = JOINTS[joint];
  const name = `${pipe.pipeClass ? `${pipe.pipeClass} ` : ''}φ${pipe.size}`;
  return declared(c.read(UNLISTED), pipe, 'joint', () => ({
    message: text(
      `${ja}の ${name} という組合せは管種一覧にありません。`,
      `The list does not have ${name} with joint type ${en}.`,
    ),
    working: withJoint.map(described),
    remedy: text(
      'この継手で製造される種別・呼び径にするか、継手を変更してください。',
      'Choose a class and a size that are made with this joint, or change the joint.',
    ),
  }));
}

function byLeaching(c: Context, pipe: Pipe, products: readonly Product[]): Outcome {
  const meets = c.need(pipe, 'meetsLeaching').meetsLeaching === 'yes';
  return declared(meets ? 'pass' : 'fail', pipe, 'meetsLeaching', () => ({
    message: meets
      ? text(
          '管種一覧にない製品ですが、浸出基準に適合すると記載されています。',
          'The product is not listed, but is stated to meet the leaching standard.',
        )
      : text('浸出基準に適合しない管です。', 'The pipe does not meet the leaching standard.'),
    working: [
      text(`浸出基準適合 = ${meets ? '有' : '無'}`, `Meets leaching standard = ${meets ? 'yes' : 'no'}`),
      ...products.map(described),
    ],
    remedy: text('管種一覧にある水道用の製品に変更してください。', 'Choose a listed waterworks product.'),
  }));
}

const rule: Rule<Pipe> = {
  id: 'pipe.product',
  title: text('水道用の製品と浸出基準', 'Listed product and leaching'),
  summary: text(
    '規格・種別・継手・呼び径の組合せが管種一覧にあること。一覧にない製品は、浸出基準に適合すること。',
    'The standard, class, joint and size are listed together. A product that is not listed meets the leaching standard.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    // `pipe.catalogue` asks for a blank material or size, and fails a barred class.
    const [material, size] = [c.given(pipe, 'material'), c.given(pipe, 'size')];
    if (!material || size === undefined || barredClassOf(c, pipe, material)) return undefined;
    const products = c.find(PRODUCTS(material)) ?? [];
    const made = ofItsKind(c, pipe, products).filter(({ sizes: [low, high] }) => size >= low && size <= high);
    if (made.length === 0 || c.given(pipe, 'meetsLeaching') === 'no') return byLeaching(c, pipe, products);
    const joint = products.some((each) => each.joint) ? c.given(pipe, 'joint') : undefined;
    const withJoint = products.filter((each) => joint && each.joint === joint);
    const product = withJoint.length === 0 ? made[0] : made.find((each) => each.joint === joint);
    if (!product) return notMade(c, pipe, joint!, withJoint);
    return declared('pass', pipe, 'material', () => ({
      message: text('管種一覧にある水道用の製品です。', 'It is a listed waterworks product.'),
      working: [described(product)],
    }));
  },
};

export const product = askingOnce(
  rule,
  text(
    '管種一覧にない製品は、浸出基準に適合することの確認が必要です。',
    'A product that is not in the list must be shown to meet the leaching standard.',
  ),
);
