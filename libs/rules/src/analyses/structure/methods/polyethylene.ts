import {
  type Analysis,
  atMost,
  type Context,
  exceeds,
  numberParameter,
  parameter,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { ringDeflection, ringStress } from '@pipeaudit/engine';
import { z } from 'zod';
import { catalogueOuter, catalogueWall } from '../../catalogue';
import { ALLOWABLE_STRESS, MODULUS, propertyValue } from '../../material';
import { soilFrictionAngle, soilUnitWeight } from '../../soil';
import { janssen, trenchWidthOf } from '../earth';
import { boussinesqOn } from '../live';
import { inertiaStep, modulusStep, radiusSteps, type Section, sectionOf } from '../section';
import { given, n, N_MM2, type Step, step } from '../steps';
import { type AngleRow, angleStep, angleTable, farmAngle, rowAt } from '../support';
import { type Calculated, type Exempt, type Method, PER_KN_M2 } from './method';
import { BENDING, DEFLECTION, MOST_DEFLECTION, plasticHoopStress } from './plastic';

const positive = z.number().positive();
const bySize = z.record(z.string().regex(/^\d+$/), z.array(positive));

const CONDITIONS = parameter(
  'polyethylene.exempt',
  text('ポリエチレン管の構造計算を省略できる条件', 'Conditions in which polyethylene needs no calculation'),
  '',
  z.strictObject({ unitWeight: positive, frictionAngle: z.tuple([positive, positive]), cover: positive }),
);
const RESULTS = parameter(
  'polyethylene.results',
  text('ポリエチレン管の構造計算結果', 'Printed results for polyethylene'),
  '',
  z.strictObject({
    covers: z.array(positive).min(1),
    angles: z.array(z.strictObject({ angle: positive, stress: bySize, deflection: bySize })).min(1),
  }),
);
const COEFFICIENTS = parameter(
  'polyethylene.coefficients',
  text(
    'ポリエチレン管の曲げモーメント係数とたわみ係数',
    'Moment and deflection coefficients of polyethylene',
  ),
  '',
  angleTable('moment', 'deflection'),
);
const TRENCH = numberParameter(
  'polyethylene.trench-width',
  text('ポリエチレン管の計算に用いる溝幅', 'Trench width for polyethylene'),
  'm',
);

const AS_TABLED = text(
  '土質が未記入のポリエチレン管は、表-2.6.6 の砂～ロームに埋設するものとしました。',
  'Where the soil is blank, a polyethylene pipe is taken to lie in the sand or loam of table 2.6.6.',
);

/** Whether it is the waterworks pipe that the guideline calculated, and no thinner. */
function isWaterworksPipe(c: Context, pipe: Pipe, size: number): boolean {
  const [pipeClass, wall, outer] = [
    c.given(pipe, 'pipeClass'),
    c.given(pipe, 'thickness'),
    c.given(pipe, 'outerDiameter'),
  ];
  if (pipeClass === undefined && wall === undefined && outer === undefined) return true;
  const listed = catalogueWall(c, 'polyethylene', wall === undefined ? pipeClass : undefined, size);
  if (listed === undefined || exceeds(listed, wall ?? listed)) return false;
  return outer === undefined || !exceeds(outer, catalogueOuter(c, 'polyethylene', size) ?? 0);
}

function liesInLoam(c: Context, pipe: Pipe): boolean {
  const soil = c.given(pipe, 'bedding') ?? c.given(pipe, 'soil');
  if (soil === undefined && c.given(pipe, 'groundClass') === 'rock') return false;
  if (soil === undefined) c.assume(AS_TABLED, pipe, 'soil');
  return soil === undefined || soil === 'sand' || soil === 'clay';
}

/** Inside the conditions of table 2.6.6, quotes reference table 2.6.3 at the nearest shallower cover. */
function exemption(c: Context, pipe: Pipe, quantity: 'stress' | 'deflection'): Exempt | undefined {
  const { size, cover } = c.need(pipe, 'size', 'cover');
  const conditions = c.read(CONDITIONS);
  const [least, most] = conditions.frictionAngle;
  const [angle, friction] = [farmAngle(c, pipe), c.use(soilFrictionAngle, pipe)];
  const { covers, angles } = c.read(RESULTS);
  const row = angles.findLast((each) => each.angle <= angle);
  const column = covers.findLastIndex((each) => !exceeds(each, cover));
  const printed = row?.[quantity][size]?.[column];
  if (
    !row ||
    printed === undefined ||
    exceeds(conditions.cover, cover) ||
    friction < least ||
    friction > most
  )
    return undefined;
  if (
    exceeds(c.use(soilUnitWeight, pipe), conditions.unitWeight) ||
    !isWaterworksPipe(c, pipe, size) ||
    !liesInLoam(c, pipe)
  )
    return undefined;

  const [name, symbol, unit] = quantity === 'stress' ? [BENDING, 'σb', N_MM2] : [DEFLECTION, 'δ', '%'];
  const source = text(
    `参考表-2.6.3、呼び径 ${size}、支承角 ${row.angle}°、土かぶり ${covers[column]} m`,
    `reference table 2.6.3: ${size} mm, ${row.angle}°, ${covers[column]} m of cover`,
  );
  return {
    quoted: exceeds(cover, covers.at(-1)!) ? undefined : printed,
    clause: c.clauseOf(CONDITIONS),
    note: text(
      '表-2.6.6 の土質・施工条件に収まるため、構造計算を省略できます。',
      'The pipe is within the soil and laying conditions of table 2.6.6, and needs no calculation.',
    ),
    steps: () => [given(name, symbol, printed, unit, source)],
  };
}

interface Loaded {
  section: Section;
  /** Wv + Wt, in N/mm². */
  load: number;
  k: AngleRow<'moment' | 'deflection'>;
  steps(): Step[];
}

const loadedPolyethylene: Analysis<Loaded, Pipe> = (c, pipe) => {
  const [section, { cover }, traffic, stated, k] = c.all(
    () => sectionOf(c, pipe),
    () => c.need(pipe, 'cover'),
    () => boussinesqOn(c, pipe),
    () => trenchWidthOf(c, pipe),
    () => rowAt(c, pipe, c.read(COEFFICIENTS), farmAngle(c, pipe)),
  );
  const width = stated ?? Math.max(c.read(TRENCH), section.outer / 1000);
  if (stated === undefined) {
    c.assume(
      text(
        `溝幅が未記入のポリエチレン管は、溝幅 ${width} m で計算しました。`,
        `A polyethylene pipe with no trench width is calculated in a trench of ${width} m.`,
      ),
      pipe,
      'trenchWidth',
    );
  }
  const earth = janssen(
    { unitWeight: c.use(soilUnitWeight, pipe), frictionAngle: c.use(soilFrictionAngle, pipe) },
    cover,
    width,
  );
  const load = (earth.value + traffic.value) * PER_KN_M2;
  return {
    section,
    load,
    k,
    steps: () => [...radiusSteps(section), ...earth.steps(), ...traffic.steps(), angleStep(k)],
  };
};

const REBUILT = text(
  '表-2.6.6 の条件を外れるため、参考表-2.6.3 から復元した式で計算しました（2.6.9 の本文は未入手）。',
  'Outside the conditions of table 2.6.6, this uses a formula rebuilt from reference table 2.6.3: the text of 2.6.9 is not available.',
);

function bendingStress(c: Context, pipe: Pipe): Calculated {
  const loaded = c.use(loadedPolyethylene, pipe);
  const { section, load, k } = loaded;
  const stress = ringStress(section, k.moment * load);
  const numbers = (): string => n`${k.moment} × ${load} × ${section.R}²/${section.Z}`;
  return {
    comparison: atMost(stress, propertyValue(c, pipe, ALLOWABLE_STRESS)),
    clause: c.clauseOf(COEFFICIENTS),
    note: REBUILT,
    groundwork: loaded,
    steps: () => [modulusStep(section), step(BENDING, 'σb', 'k·(Wv + Wt)·R²/Z', numbers(), stress, N_MM2)],
  };
}

function deflection(c: Context, pipe: Pipe): Calculated {
  const loaded = c.use(loadedPolyethylene, pipe);
  const { section, load, k } = loaded;
  const E = propertyValue(c, pipe, MODULUS);
  const ratio = 100 * ringDeflection(section, E, 2 * k.deflection * load);
  const numbers = (): string => n`${k.deflection} × ${load} × ${section.R}³/(${E} × ${section.I}) × 100`;
  return {
    comparison: atMost(ratio, c.read(MOST_DEFLECTION('polyethylene'))),
    clause: c.clauseOf(COEFFICIENTS),
    note: REBUILT,
    groundwork: loaded,
    steps: () => [
      inertiaStep(section),
      step(DEFLECTION, 'δ', 'K·(Wv + Wt)·R³/(E·I) × 100', numbers(), ratio, '%'),
    ],
  };
}

/** Farm water polyethylene. */
export const polyethylene: Method = {
  'hoop-stress': plasticHoopStress,
  'bending-stress': (c, pipe) => exemption(c, pipe, 'stress') ?? bendingStress(c, pipe),
  deflection: (c, pipe) => exemption(c, pipe, 'deflection') ?? deflection(c, pipe),
};
