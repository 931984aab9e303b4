import { type Context, NotChecked, numberParameter, parameter } from '@pipeaudit/audit/kit';
import { type Bedding, type Material, type Pipe, text, schemaMessage } from '@pipeaudit/design';
import { z } from 'zod';
import { given, type Step } from './steps';

const RIGID: ReadonlySet<Material> = new Set([
  'reinforced-concrete',
  'prestressed-concrete',
  'plain-concrete',
  'asbestos-cement',
  'cast-iron',
]);
const STEELS: ReadonlySet<Material> = new Set(['steel', 'stainless-steel']);
const GOOD_BEDS: ReadonlySet<Bedding> = new Set(['sand', 'gravel', 'crushed-stone', 'solidified']);

/** Rigid (不とう性) or flexible (とう性). */
export function kindOf(c: Context, pipe: Pipe): 'rigid' | 'flexible' {
  return RIGID.has(c.need(pipe, 'material').material) ? 'rigid' : 'flexible';
}

const degrees = z.number().positive().max(360);
const byKind = { rigid: degrees, flexible: degrees };

export const BUILT_ANGLE = parameter(
  'support.built',
  text('施工支持角', 'Support angle as built'),
  '°',
  z.strictObject(byKind),
);
export const USUAL_ANGLE = parameter(
  'support.usual',
  text('土基礎の設計支持角の通常の上限', 'Usual largest design angle on soil'),
  '°',
  z.strictObject(byKind),
);
export const CLAY_ANGLE = parameter(
  'support.clay',
  text('小口径管を ML・CL の基礎とする場合の設計支持角', 'Design angle of a small pipe on ML or CL bedding'),
  '°',
  z.strictObject({ upToSize: z.number(), ...byKind }),
);
export const GENERAL_ANGLE = numberParameter(
  'support.general',
  text('一般的な地盤の支持角', 'Support angle in ordinary ground'),
  '°',
);
const FIRM_ANGLE = numberParameter(
  'support.firm-bottom',
  text(
    '強固な溝底に直接置くダクタイル鋳鉄管の支持角',
    'Support angle of ductile iron straight on a firm bottom',
  ),
  '°',
);
const STEEL_ANGLE = numberParameter(
  'support.steel',
  text('鋼管・ステンレス鋼管の支持角', 'Support angle of steel and stainless steel'),
  '°',
);

/** Whether the pipe lies on a compacted bed of sand or good soil, as far as the workbook says. */
export function hasGoodBed(c: Context, pipe: Pipe): boolean {
  const bedding = c.given(pipe, 'bedding');
  return bedding !== undefined && GOOD_BEDS.has(bedding) && c.given(pipe, 'bedThickness') !== 0;
}

/** The angle of farm water table 2.6.3. It is `fixed` for steel, and otherwise a guide. */
export function tabledAngle(c: Context, pipe: Pipe): { angle: number; fixed: boolean } {
  const { material } = c.need(pipe, 'material');
  if (STEELS.has(material)) return { angle: c.read(STEEL_ANGLE), fixed: true };
  const onRock = material === 'ductile-iron' && c.given(pipe, 'groundClass') === 'rock';
  const bare =
    onRock &&
    !hasGoodBed(c, pipe) &&
    (pipe.bedding !== undefined || !c.readable(pipe, 'bedThickness').bedThickness);
  return { angle: c.read(bare ? FIRM_ANGLE : GENERAL_ANGLE), fixed: false };
}

/** The angle that a farm water pipe is calculated with. */
export function farmAngle(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'supportAngle');
  const { angle, fixed } = tabledAngle(c, pipe);
  if (stated === angle || (stated !== undefined && !fixed)) return stated;
  const statement = fixed
    ? text(
        `鋼管・ステンレス鋼管の支持角は ${angle}° としました。`,
        `Steel and stainless steel are calculated with a support angle of ${angle}°.`,
      )
    : text(
        `未記入の支持角は、埋設条件から ${angle}° としました。`,
        `A blank support angle is taken as ${angle}°, by the way the pipe is laid.`,
      );
  c.assume(statement, pipe, 'supportAngle');
  return angle;
}

/** A design angle cannot pass 180°, so a larger number is the angle as built. */
export const HALF_RING = 180;

/** The angle that an irrigation pipe is calculated with. */
export function irrigationAngle(c: Context, pipe: Pipe): number {
  const kind = kindOf(c, pipe);
  if (c.given(pipe, 'bedding') === 'clay') {
    const clay = c.read(CLAY_ANGLE)[kind];
    const stated = c.given(pipe, 'supportAngle');
    if (stated !== undefined && stated <= clay) return stated;
    c.assume(
      text(
        `粘性土の基礎の設計支持角は ${clay}° としました。`,
        `On clay bedding the design support angle is taken as ${clay}°.`,
      ),
      pipe,
      'supportAngle',
    );
    return clay;
  }
  const { supportAngle } = c.need(pipe, 'supportAngle', 'bedding');
  if (supportAngle <= HALF_RING) return supportAngle;
  const usual = c.read(USUAL_ANGLE)[kind];
  const statement = text(
    `${HALF_RING}° を超える支持角は施工支持角とみなし、設計支持角を ${usual}° としました。`,
    `A support angle over ${HALF_RING}° is read as the angle as built, and the design angle is taken as ${usual}°.`,
  );
  c.assume(statement, pipe, 'supportAngle');
  return usual;
}

export type AngleRow<Key extends string> = Record<Key | 'angle', number>;

/** A table of coefficients with a row for each support angle. */
export function angleTable<Key extends string>(...keys: Key[]): z.ZodType<AngleRow<Key>[]> {
  const row = z.record(z.enum(['angle', ...keys]), z.number().positive()) as z.ZodType<AngleRow<Key>>;
  return z
    .array(row)
    .min(1)
    .refine(
      (rows) => rows.every(({ angle }, i) => i === 0 || angle > rows[i - 1].angle),
      schemaMessage('支持角の小さい順に並べてください', 'the angles must rise'),
    );
}

const NEXT_SMALLER = text(
  '係数表にない支持角は、表にある一つ小さい角度の係数で計算しました。',
  'A support angle that the table of coefficients lacks takes those of the next smaller one.',
);

export function rowAt<Row extends { angle: number }>(
  c: Context,
  pipe: Pipe,
  rows: readonly Row[],
  angle: number,
): Row {
  const row = rows.findLast((each) => each.angle <= angle);
  if (row && row.angle < angle) c.assume(NEXT_SMALLER, pipe, 'supportAngle');
  if (row) return row;
  const least = rows[0].angle;
  throw new NotChecked({
    reason: text(
      `支持角 ${angle}° の係数がありません（係数表は ${least}° 以上）。`,
      `There are no coefficients for a support angle of ${angle}°: the table starts at ${least}°.`,
    ),
    remedy: text(
      `支持角が ${least}° 以上となる基礎としてください。`,
      `Bed the pipe for a support angle of ${least}° or more.`,
    ),
    cells: [pipe.source.cells.supportAngle].filter(Boolean),
  });
}

export function angleStep({ angle }: { angle: number }): Step {
  return given(text('支持角', 'Support angle'), '2θ', angle, '°', text('係数表の行', 'row of coefficients'));
}
