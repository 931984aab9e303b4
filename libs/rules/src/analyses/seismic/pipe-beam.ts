// A pipe as the response displacement method sees it.
import { bandOf, bands, type Context, type Parameter, parameter, parameterSet } from '@pipeaudit/audit/kit';
import { canonicalClass, fromSi, type Material, type Pipe, text } from '@pipeaudit/design';
import { type Beam } from '@pipeaudit/engine';
import { z } from 'zod';
import { BY_CLASS, MATERIAL_IDS } from '../catalogue';
import { boreOf } from '../dimensions';
import { listedValue, MODULUS } from '../material';

const positive = z.number().positive();

const AXIAL_MODULUS = parameterSet(
  'seismic.modulus',
  BY_CLASS,
  text('耐震計算に用いる弾性係数', 'Elastic modulus for seismic design'),
  'N/mm2',
  positive,
);
const CONSTANTS = parameterSet(
  'seismic.material',
  MATERIAL_IDS,
  text(
    'ポアソン比、線膨張係数(1/℃)、温度変化(℃)',
    'Poisson ratio, thermal expansion (1/°C) and temperature change (°C)',
  ),
  '',
  z.strictObject({ poissonRatio: positive, thermalExpansion: positive, temperatureChange: positive }),
);
const IRON_TOLERANCE = parameter(
  'seismic.iron-tolerance',
  text(
    'ダクタイル鋳鉄管の計算管厚（差し引く mm と除数）',
    "Ductile iron's calculation wall: the mm to take off, and the divisor",
  ),
  '',
  z.strictObject({ subtract: z.number().nonnegative(), divisor: z.number().min(1) }),
);
const GX_LENGTHS = parameter(
  'seismic.gx-length',
  text('GX 形の呼び径ごとの単管長', 'The length of one GX pipe, by its size'),
  'm',
  bands({ length: positive }),
);

const TAKEN_AS_CONTINUOUS = text(
  '継手形式が未記入の鋼管・ポリエチレン管は、溶接・融着による一体構造として耐震計算しました。',
  'Steel and polyethylene with no joint type are taken as welded or fused for seismic design.',
);
const GX_LENGTH = text(
  '単管長が未記入の GX 形の管は、規格の有効長としました。',
  'A GX pipe with no unit length has the standard one.',
);

const WELDED: ReadonlySet<Material> = new Set(['steel', 'stainless-steel', 'polyethylene', 'glass-fibre-pe']);

export type Build = 'jointed' | 'continuous';

/** Undefined for concrete, which the method does not cover. */
export function buildOf(c: Context, pipe: Pipe): Build | undefined {
  const { material } = c.need(pipe, 'material');
  if (material.endsWith('concrete')) return undefined;
  const joint = material === 'pvc' ? c.need(pipe, 'joint').joint : c.given(pipe, 'joint');
  if (joint) return joint === 'continuous' || joint === 'solvent' ? 'continuous' : 'jointed';
  if (!WELDED.has(material)) return 'jointed';
  c.assume(TAKEN_AS_CONTINUOUS, pipe, 'joint');
  return 'continuous';
}

/** The pack's value for the pipe's class, or else for its material. */
export function listedFor<T>(c: Context, pipe: Pipe, set: (member: string) => Parameter<T>): T | undefined {
  const [{ material }, pipeClass] = [c.need(pipe, 'material'), c.given(pipe, 'pipeClass')];
  return (
    (pipeClass ? c.find(set(`${material}.${canonicalClass(pipeClass)}`)) : undefined) ?? c.find(set(material))
  );
}

export function constantOf(
  c: Context,
  pipe: Pipe,
  key: 'poissonRatio' | 'thermalExpansion' | 'temperatureChange',
): number {
  return (
    c.given(pipe, key) ??
    c.find(CONSTANTS(c.need(pipe, 'material').material))?.[key] ??
    c.need(pipe, key)[key]
  );
}

/** In m and kN/m². */
export function beamOf(c: Context, pipe: Pipe): Beam {
  const [{ outer, wall }, modulus] = c.all(
    () => boreOf(c, { ...pipe, liningThickness: 0 }),
    () => {
      const listed = c.given(pipe, 'elasticModulus')
        ? undefined
        : (listedFor(c, pipe, AXIAL_MODULUS) ?? listedValue(c, pipe, MODULUS));
      return listed ? listed * 1000 : fromSi(c.need(pipe, 'elasticModulus').elasticModulus, 'kN/m2');
    },
  );
  if (pipe.material !== 'ductile-iron') return { diameter: outer, wall, modulus };
  const { subtract, divisor } = c.read(IRON_TOLERANCE);
  const thinned = Math.min(wall - subtract / 1000, wall / divisor);
  // A wall that is no thicker than its tolerance still has to give a number, which then fails.
  return { diameter: outer, wall: Math.max(thinned, wall / 100), modulus };
}

export function unitLengthOf(c: Context, pipe: Pipe): number {
  const isListed = c.given(pipe, 'unitLength') === undefined && c.given(pipe, 'joint') === 'GX';
  const listed = isListed ? bandOf(c.find(GX_LENGTHS) ?? [], c.need(pipe, 'size').size) : undefined;
  if (listed) c.assume(GX_LENGTH, pipe, 'unitLength');
  return listed?.length ?? c.need(pipe, 'unitLength').unitLength;
}
