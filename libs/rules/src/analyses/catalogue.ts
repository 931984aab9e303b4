import { type Context, type Parameter, parameterSet } from '@pipeaudit/audit/kit';
import { canonicalClass, type Material, MATERIALS, type Text, text, toSi } from '@pipeaudit/design';
import { z } from 'zod';

export const MATERIAL_IDS = Object.keys(MATERIALS) as Material[];

/** The members of a parameter set that is keyed by material and class, or by material alone. */
export const BY_CLASS = new RegExp(`^(?:${MATERIAL_IDS.join('|')})(?:\\..+)?$`);

type BySize = Record<string, number>;
export const bySize = z.record(z.string().regex(/^\d+$/, 'a nominal size in mm'), z.number().positive());

type Table = (member: string) => Parameter<BySize>;

/** A dimension's table, and a second one, read only for the sizes that the first lacks, whose basis may be weaker. */
function tables(name: string, members: readonly string[] | RegExp, title: Text): [Table, Table] {
  return [
    parameterSet(`catalogue.${name}`, members, title, 'mm', bySize),
    parameterSet(
      `catalogue.more-${name}`,
      members,
      text(`${title.ja}の補足`, `${title.en}, further sizes`),
      'mm',
      bySize,
    ),
  ];
}

const OUTER = tables('outer', MATERIAL_IDS, text('規格表の外径', 'Catalogue outer diameters'));
const WALL = tables('wall', BY_CLASS, text('規格表の管厚', 'Catalogue wall thicknesses'));
const MORTAR = tables('mortar', MATERIAL_IDS, text('モルタルライニング厚', 'Mortar lining thicknesses'));
const CLASSES = parameterSet(
  'catalogue.classes',
  MATERIAL_IDS,
  text('規格表の種別', 'Catalogue classes'),
  '',
  z.array(z.string()),
);

function lookUp(
  c: Context,
  [first, second]: [Table, Table],
  member: string,
  size: number,
): number | undefined {
  const value = c.find(first(member))?.[size] ?? c.find(second(member))?.[size];
  return value && toSi(value, 'mm');
}

/** In m, like every dimension here. Sizes are nominal, in mm. */
export function catalogueOuter(c: Context, material: Material, size: number): number | undefined {
  return lookUp(c, OUTER, material, size);
}

/** With no class, the wall of a material that comes in one thickness. */
export function catalogueWall(
  c: Context,
  material: Material,
  pipeClass: string | undefined,
  size: number,
): number | undefined {
  return lookUp(c, WALL, pipeClass ? `${material}.${canonicalClass(pipeClass)}` : material, size);
}

export function catalogueMortar(c: Context, material: Material, size: number): number | undefined {
  return lookUp(c, MORTAR, material, size);
}

/** The nominal sizes that the catalogue has, smallest first. */
export function catalogueSizes(c: Context, material: Material): number[] {
  return Object.keys({ ...c.find(OUTER[0](material)), ...c.find(OUTER[1](material)) }).map(Number);
}

/** The classes that a material comes in, whether or not the catalogue has their walls. */
export function classesOf(c: Context, material: Material): string[] {
  return c.find(CLASSES(material)) ?? [];
}

/** The classes that have a wall in this size, thinnest first. */
export function catalogueClasses(
  c: Context,
  material: Material,
  size: number,
): { pipeClass: string; wall: number }[] {
  return classesOf(c, material)
    .flatMap((pipeClass) => {
      const wall = catalogueWall(c, material, pipeClass, size);
      return wall === undefined ? [] : [{ pipeClass, wall }];
    })
    .sort((a, b) => a.wall - b.wall);
}
