import {
  type Analysis,
  type Context,
  exceeds,
  type Parameter,
  parameter,
  parameterSet,
} from '@pipeaudit/audit/kit';
import { canonicalClass, fromSi, type Pipe, type Text, text, type Unit } from '@pipeaudit/design';
import { z } from 'zod';
import { BY_CLASS } from './catalogue';

/** A number of the pipe's material, which the workbook may state in place of the pack's. */
export interface Property {
  key: 'elasticModulus' | 'allowableStress' | 'stressRatio' | 'pipeUnitWeight' | 'testPressure';
  title: Text;
  unit?: Unit;
  /** Whether a stated value that is higher or lower than the pack's makes the pipe look safer than it is. */
  lessSafe: 'higher' | 'lower' | 'either';
  /** Keyed by material and class, or by material alone. */
  inPack: (member: string) => Parameter<number>;
}

function property(name: string, described: Omit<Property, 'inPack'>): Property {
  const { title, unit = '' } = described;
  return {
    ...described,
    inPack: parameterSet(`material.${name}`, BY_CLASS, title, unit, z.number().positive()),
  };
}

export const MODULUS = property('modulus', {
  key: 'elasticModulus',
  title: text('管材の弾性係数', 'Elastic modulus'),
  unit: 'N/mm2',
  lessSafe: 'higher',
});
export const ALLOWABLE_STRESS = property('allowable-stress', {
  key: 'allowableStress',
  title: text('許容応力度', 'Allowable stress'),
  unit: 'N/mm2',
  lessSafe: 'higher',
});
export const STRESS_RATIO = property('stress-ratio', {
  key: 'stressRatio',
  title: text('引張応力と曲げ応力の比', 'Ratio of tensile to bending stress'),
  lessSafe: 'lower',
});
/** A heavier pipe floats less, and a lighter one bends less. */
export const UNIT_WEIGHT = property('unit-weight', {
  key: 'pipeUnitWeight',
  title: text('管材の単位体積重量', 'Unit weight of the pipe'),
  unit: 'kN/m3',
  lessSafe: 'either',
});
export const TEST_PRESSURE = property('test-pressure', {
  key: 'testPressure',
  title: text('試験内圧', 'Test pressure'),
  unit: 'MPa',
  lessSafe: 'higher',
});

export const PROPERTIES = [MODULUS, ALLOWABLE_STRESS, STRESS_RATIO, UNIT_WEIGHT, TEST_PRESSURE];

export const PACK_VALUES_GOVERN = parameter(
  'material.figures-fixed',
  text(
    '管材の定数は、設計者の値が危険側なら基準の値を用いる',
    "The standard's material values govern over less safe ones",
  ),
  '',
  z.boolean(),
);

export function statedValue(c: Context, pipe: Pipe, { key, unit }: Property): number | undefined {
  const stated = c.given(pipe, key);
  return stated !== undefined && unit ? fromSi(stated, unit) : stated;
}

/** The parameter of the pipe's class if the pack has one, or else that of its material. */
export function listedParameter(c: Context, pipe: Pipe, { inPack }: Property): Parameter<number> {
  const { material } = c.need(pipe, 'material');
  const pipeClass = c.given(pipe, 'pipeClass');
  const ofClass = pipeClass ? inPack(`${material}.${canonicalClass(pipeClass)}`) : undefined;
  return ofClass && c.find(ofClass) !== undefined ? ofClass : inPack(material);
}

export function listedValue(c: Context, pipe: Pipe, property: Property): number | undefined {
  return c.find(listedParameter(c, pipe, property));
}

export function isLessSafe(side: Property['lessSafe'], stated: number, listed: number): boolean {
  return (side !== 'lower' && exceeds(stated, listed)) || (side !== 'higher' && exceeds(listed, stated));
}

const GRADED: ReadonlySet<string> = new Set(['steel', 'frpm']);

/** The number to calculate with, in the property's own unit. */
export function propertyValue(c: Context, pipe: Pipe, property: Property): number {
  const stated = statedValue(c, pipe, property);
  if (stated !== undefined && !c.find(PACK_VALUES_GOVERN)) return stated;
  const listed = listedValue(c, pipe, property);
  if (stated !== undefined)
    return listed !== undefined && isLessSafe(property.lessSafe, stated, listed) ? listed : stated;
  if (listed !== undefined) return listed;
  throw c.missing(
    pipe,
    pipe.pipeClass === undefined && GRADED.has(pipe.material!) ? 'pipeClass' : property.key,
  );
}

/** γp, in kN/m³. */
export const pipeUnitWeight: Analysis<number, Pipe> = (c, pipe) => propertyValue(c, pipe, UNIT_WEIGHT);
