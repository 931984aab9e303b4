import {
  type Context,
  mpa,
  num,
  numberParameter,
  type Parameter,
  parameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { canonicalClass, type Material, type Pipe, type Text, text, toSi, UNITS } from '@pipeaudit/design';
import { z } from 'zod';
import { MATERIAL_IDS } from './catalogue';
import { HAMMER_HEAD } from './empirical-hammer';
import { isPumped } from './pumped';
import { PRODUCTS } from './surge/wave-speed';
import { WATER_WEIGHT } from './water';

const positive = z.number().positive();

const TOTAL = parameterSet(
  'rating.total',
  PRODUCTS,
  text('水撃圧を含む許容圧力', 'Pressure rating, water hammer included'),
  'MPa',
  positive,
);
const STATIC = parameterSet(
  'rating.static',
  PRODUCTS,
  text('最高使用圧力', 'Highest static pressure'),
  'MPa',
  positive,
);
const STATIC_HEAD = parameterSet(
  'rating.static-head',
  PRODUCTS,
  text('最大使用静水頭', 'Highest static head'),
  'm',
  positive,
);
const CLASSES = parameterSet(
  'rating.classes',
  MATERIAL_IDS,
  text('許容圧力が定められた種別（弱い順）', 'Classes that have a rating, the weakest first'),
  '',
  z.array(z.string()),
);
const OF_TEST = parameterSet(
  'rating.share-of-test',
  MATERIAL_IDS,
  text('試験内圧に対する設計水圧の比', 'Design pressure as a share of the test pressure'),
  '',
  positive,
);
const CONCRETE_SHARE = numberParameter(
  'rating.concrete-share',
  text(
    '遠心力鉄筋コンクリート管の試験水頭に対する最大使用静水頭の比',
    'Highest static head of centrifugal concrete, as a share of its test head',
  ),
);
const BY_CALCULATION = parameter(
  'rating.by-calculation',
  text('内圧を構造計算で照査する管種', 'Materials whose inner pressure the structural calculation checks'),
  '',
  z.array(z.enum(MATERIAL_IDS)),
);

/** The old texts count 1 kgf/cm² as 10 m of water. */
const METRES_PER_KGF = 10;

export interface Rating {
  /** The pressure that it limits. */
  on: 'static' | 'total';
  /** Pa */
  limit: number;
  clause?: Text;
  working?: Text;
  /** The pack's number, where the workbook claims more. */
  listed?: number;
}

export function ratedClasses(c: Context, material: Material): string[] {
  return c.find(CLASSES(material)) ?? [];
}

function listed(
  c: Context,
  table: (product: string) => Parameter<number>,
  pipe: Pipe,
): [number, Text?] | undefined {
  const { material } = c.need(pipe, 'material');
  const pipeClass = c.given(pipe, 'pipeClass');
  for (const product of pipeClass ? [`${material}.${canonicalClass(pipeClass)}`, material] : [material]) {
    const value = c.find(table(product));
    if (value !== undefined) return [value, c.clauseOf(table(product))];
  }
  return undefined;
}

function concreteRating(c: Context, pipe: Pipe, share: number): Rating {
  const [{ testPressure }, shock] = c.all(
    () => c.need(pipe, 'testPressure'),
    () => c.design.transients.length > 0 || isPumped(c),
  );
  const testHead = (METRES_PER_KGF * testPressure) / UNITS['kgf/cm2'].si;
  const hammer = shock ? c.read(HAMMER_HEAD) : 0;
  const head = Math.max(0, share * (testHead - hammer));
  const sum = `${shock ? `(${num(testHead)} − ${hammer})` : num(testHead)} × ${share} = ${num(head)} m`;
  return {
    on: 'static',
    limit: WATER_WEIGHT * head,
    working: shock
      ? text(
          `最大使用静水頭 =（試験水頭 − 水撃水頭）× ${share} = ${sum}`,
          `Highest static head = (test head − hammer) × ${share} = ${sum}`,
        )
      : text(
          `最大使用静水頭 = 試験水頭 × ${share} = ${sum}`,
          `Highest static head = test head × ${share} = ${sum}`,
        ),
  };
}

function staticRating(c: Context, pipe: Pipe, material: Material): Rating | undefined {
  const share = material === 'reinforced-concrete' ? c.find(CONCRETE_SHARE) : undefined;
  if (share !== undefined) return concreteRating(c, pipe, share);
  const pressure = listed(c, STATIC, pipe);
  if (pressure) return { on: 'static', limit: toSi(pressure[0], 'MPa'), clause: pressure[1] };
  const head = listed(c, STATIC_HEAD, pipe);
  if (!head) return undefined;
  const limit = WATER_WEIGHT * head[0];
  const sum = `${head[0]} m = ${num(mpa(limit))} MPa`;
  return {
    on: 'static',
    limit,
    clause: head[1],
    working: text(`最大使用静水頭 = ${sum}`, `Highest static head = ${sum}`),
  };
}

/** The pack's limit on the pressure with water hammer, in Pa. */
export function listedRating(c: Context, pipe: Pipe): number | undefined {
  const inPack = listed(c, TOTAL, pipe);
  return inPack && toSi(inPack[0], 'MPa');
}

function totalRating(c: Context, pipe: Pipe, material: Material): Rating | undefined {
  const inPack = listed(c, TOTAL, pipe);
  const packLimit = listedRating(c, pipe);
  const share = c.find(OF_TEST(material));
  const test = share === undefined ? undefined : c.given(pipe, 'testPressure');
  const stated = c.given(pipe, 'pressureRating') ?? (test && test * share!);
  if (stated === undefined) return inPack && { on: 'total', limit: packLimit!, clause: inPack[1] };
  const working = text(
    `許容内圧 = ${num(mpa(stated))} MPa（設計書による）`,
    `Rating = ${num(mpa(stated))} MPa (from the workbook)`,
  );
  return { on: 'total', limit: stated, working, listed: packLimit };
}

/** The limits on a pipe's pressure. None means that the structural calculation checks it instead. */
export function ratingsOf(c: Context, pipe: Pipe): Rating[] {
  const { material } = c.need(pipe, 'material');
  const ratings = [staticRating(c, pipe, material), totalRating(c, pipe, material)].filter(
    (each) => each !== undefined,
  );
  if (ratings.length > 0 || c.find(BY_CALCULATION)?.includes(material)) return ratings;
  const byClass = ratedClasses(c, material).length > 0 && pipe.pipeClass === undefined;
  throw c.missing(pipe, byClass ? 'pipeClass' : 'pressureRating');
}
