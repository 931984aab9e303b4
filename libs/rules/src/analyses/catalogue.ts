import { canonicalClass, type Material, MATERIALS, text, toSi } from '@pipeaudit/design';
import { z } from 'zod';
import { type Context, type Parameter, parameterFamily } from '../kit';

export const MATERIAL_IDS = Object.keys(MATERIALS) as Material[];

type BySize = Record<string, number>;
const bySize = z.record(z.string().regex(/^\d+$/, 'a nominal size in mm'), z.number().positive());

const OUTER = parameterFamily(
  'catalogue.outer',
  MATERIAL_IDS,
  text('規格表の外径', 'Catalogue outer diameters'),
  'mm',
  bySize,
);

/** Keyed by material and class, or by material alone where it comes in one thickness. */
const WALL = parameterFamily(
  'catalogue.wall',
  new RegExp(`^(?:${MATERIAL_IDS.join('|')})(?:\\..+)?$`),
  text('規格表の管厚', 'Catalogue wall thicknesses'),
  'mm',
  bySize,
);

const MORTAR = parameterFamily(
  'catalogue.mortar',
  MATERIAL_IDS,
  text('モルタルライニング厚', 'Mortar lining thicknesses'),
  'mm',
  bySize,
);

function lookUp(c: Context, table: Parameter<BySize>, size: number): number | undefined {
  const value = c.find(table)?.[size];
  return value && toSi(value, 'mm');
}

/** In m, like every dimension here. Sizes are nominal, in mm. */
export function catalogueOuter(c: Context, material: Material, size: number): number | undefined {
  return lookUp(c, OUTER(material), size);
}

export function catalogueWall(
  c: Context,
  material: Material,
  pipeClass: string | undefined,
  size: number,
): number | undefined {
  return lookUp(c, WALL(pipeClass ? `${material}.${canonicalClass(pipeClass)}` : material), size);
}

export function catalogueMortar(c: Context, material: Material, size: number): number | undefined {
  return lookUp(c, MORTAR(material), size);
}

/** The nominal sizes that the catalogue has, smallest first. */
export function catalogueSizes(c: Context, material: Material): number[] {
  return Object.keys(c.find(OUTER(material)) ?? {}).map(Number);
}
