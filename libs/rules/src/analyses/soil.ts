import { type Analysis, bandOf, bands, type Context, NotChecked, num, parameter } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { type SoilColumn } from '@pipeaudit/engine';
import { z } from 'zod';
import { WATER_WEIGHT } from './water';

const angle = z.number().positive().max(60);

const UNIT_WEIGHT = parameter(
  'soil.unit-weight',
  text('土の単位体積重量', 'Unit weight of soil'),
  'kN/m3',
  z.number().positive(),
);
const FRICTION_ANGLE = parameter(
  'soil.friction-angle',
  text('土質が不明なときの内部摩擦角', 'Friction angle of a backfill that is not described'),
  '°',
  angle,
);
const FRICTION_BY_FINES = parameter(
  'soil.friction-angle-by-fines',
  text('細粒分含有率(%)ごとの内部摩擦角', 'Friction angle by fines content (%)'),
  '°',
  bands({ angle }),
);

const FROM_FINES = text(
  '未記入の内部摩擦角は、細粒分含有率に応じた目安の値としました。',
  'A blank friction angle is the usual one for the fines content.',
);
const SATURATED_AS_MOIST = text(
  '未記入の飽和単位体積重量は、土の単位体積重量と同じとしました（安全側）。',
  "A blank saturated unit weight is taken as the soil's unit weight, which is on the safe side.",
);

/** w0, in kN/m³. */
export const W0 = fromSi(WATER_WEIGHT, 'kN/m3');

/** The backfill's unit weight, in kN/m³. */
export const soilUnitWeight: Analysis<number, Pipe> = (c, pipe) => {
  const stated = c.given(pipe, 'soilUnitWeight');
  if (stated !== undefined) return fromSi(stated, 'kN/m3');
  const usual = c.find(UNIT_WEIGHT);
  if (usual === undefined) throw c.missing(pipe, 'soilUnitWeight');
  c.assume(
    text(
      `未記入の土の単位体積重量は ${usual} kN/m³ としました。`,
      `A blank soil unit weight is taken as ${usual} kN/m³.`,
    ),
    pipe,
    'soilUnitWeight',
  );
  return usual;
};

/** φ in degrees, where the workbook describes the backfill. */
export function describedFrictionAngle(c: Context, pipe: Pipe): number | undefined {
  const stated = c.given(pipe, 'frictionAngle');
  const fines = stated === undefined ? c.given(pipe, 'finesContent') : undefined;
  if (fines === undefined) return stated;
  const band = bandOf(c.find(FRICTION_BY_FINES) ?? [], fromSi(fines, '%'));
  if (!band) throw c.missing(pipe, 'frictionAngle');
  c.assume(FROM_FINES, pipe, 'frictionAngle');
  return band.angle;
}

/** φ in degrees, for earth loads. The default is the lowest usual angle, which gives the heaviest load. */
export const soilFrictionAngle: Analysis<number, Pipe> = (c, pipe) => {
  const described = describedFrictionAngle(c, pipe);
  if (described !== undefined) return described;
  const usual = c.find(FRICTION_ANGLE);
  if (usual === undefined) throw c.missing(pipe, 'frictionAngle');
  c.assume(
    text(
      `未記入の内部摩擦角は ${usual}° としました（安全側）。`,
      `A blank friction angle is taken as ${usual}°, which is on the safe side.`,
    ),
    pipe,
    'frictionAngle',
  );
  return usual;
};

/** The backfill's saturated unit weight, in kN/m³. */
export function saturatedUnitWeight(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'saturatedUnitWeight');
  if (stated !== undefined) return fromSi(stated, 'kN/m3');
  const moist = c.use(soilUnitWeight, pipe);
  if (moist <= W0) {
    throw new NotChecked({
      reason: text(
        `土の単位体積重量 ${num(moist)} kN/m³ が水以下のため、水中重量を求められません。`,
        `Soil of ${num(moist)} kN/m³ is no heavier than water, so its submerged weight is unknown.`,
      ),
      gaps: c.missing(pipe, 'saturatedUnitWeight').gaps,
    });
  }
  c.assume(SATURATED_AS_MOIST, pipe, 'saturatedUnitWeight');
  return moist;
}

/** The ground round a pipe, as far down as `bottom`, with water at `waterDepth`. In kN/m³ and m. */
export function soilColumn(c: Context, pipe: Pipe, waterDepth: number, bottom: number): SoilColumn {
  const w = c.use(soilUnitWeight, pipe);
  return { w, wSat: waterDepth < bottom ? saturatedUnitWeight(c, pipe) : w, w0: W0, waterDepth };
}
