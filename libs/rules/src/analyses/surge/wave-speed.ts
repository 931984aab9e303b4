import { type Analysis, type Context, numberParameter, NotChecked, parameterSet } from '@pipeaudit/audit/kit';
import { canonicalClass, type Pipe, text, toSi } from '@pipeaudit/design';
import { waveSpeed } from '@pipeaudit/engine';
import { z } from 'zod';
import { MATERIAL_IDS } from '../catalogue';
import { innerDiameterOf } from '../diameter';
import { wallOf } from '../dimensions';
import { GRAVITY, WATER_WEIGHT } from '../water';

/** A material, or a material and a class. */
export const PRODUCTS = new RegExp(`^(?:${MATERIAL_IDS.join('|')})(?:\\..+)?$`);

const BULK_MODULUS = numberParameter(
  'hammer.bulk-modulus',
  text('水の体積弾性係数', 'Bulk modulus of water'),
  'kN/m2',
);
const SOUND_SPEED = numberParameter(
  'hammer.sound-speed',
  text('水中の音速', 'Speed of sound in water'),
  'm/s',
);
const MODULUS = parameterSet(
  'hammer.modulus',
  PRODUCTS,
  text('圧力波伝播速度に用いる管材の弾性係数', 'Elastic modulus of the wall, for the wave speed'),
  'kN/m2',
  z.number().positive(),
);

/** Short-term, in Pa. */
function modulusOf(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'elasticModulus');
  if (stated !== undefined) return stated;
  const { material } = c.need(pipe, 'material');
  const pipeClass = canonicalClass(c.given(pipe, 'pipeClass') ?? '');
  const listed = (pipeClass && c.find(MODULUS(`${material}.${pipeClass}`))) || c.find(MODULUS(material));
  if (!listed) throw c.missing(pipe, 'elasticModulus');
  return toSi(listed, 'kN/m2');
}

/** From the pipe's material, bore and wall, in m/s. */
export const calculatedWaveSpeed: Analysis<number, Pipe> = (c, pipe) => {
  const [modulus, diameter, thickness] = c.all(
    () => modulusOf(c, pipe),
    () => innerDiameterOf(c, pipe),
    () => wallOf(c, pipe),
  );
  const bulkModulus = toSi(c.read(BULK_MODULUS), 'kN/m2');
  const sound = c.find(SOUND_SPEED);
  const density = sound ? bulkModulus / sound ** 2 : WATER_WEIGHT / GRAVITY;
  return waveSpeed({ density, bulkModulus }, { modulus, diameter, thickness });
};

/** The wave speed (圧力波伝播速度) in m/s: the workbook's, else the calculated one. */
export function waveSpeedOf(c: Context, pipe: Pipe): number {
  try {
    return c.given(pipe, 'waveSpeed') ?? c.use(calculatedWaveSpeed, pipe);
  } catch (error) {
    throw error instanceof NotChecked ? NotChecked.merge([c.missing(pipe, 'waveSpeed'), error]) : error;
  }
}
