import { type Context, NotChecked, parameterSet } from '@pipeaudit/audit/kit';
import {
  canonicalClass,
  type Lining,
  LININGS,
  type Material,
  MATERIALS,
  type Pipe,
  text,
} from '@pipeaudit/design';
import { z } from 'zod';
import { catalogueClasses, catalogueMortar, catalogueOuter, catalogueWall, MATERIAL_IDS } from './catalogue';
import { attemptOrDoubt } from './unreadable';

const USUAL_LINING = parameterSet(
  'pipe.usual-lining',
  MATERIAL_IDS,
  text('内面が未記入のときの内面仕様', 'Lining when none is stated'),
  '',
  z.enum(Object.keys(LININGS) as Lining[]),
);

const FROM_CATALOGUE = text(
  '未記入の外径・管厚・ライニング厚は規格表の値としました。',
  "Blank outer diameters, walls and linings are the catalogue's.",
);

const LINED: ReadonlySet<Material> = new Set(['ductile-iron', 'cast-iron', 'steel']);

/** ALW ductile iron is a product of its own, coated with silica epoxy whatever the lining column says. */
export function isAlw(c: Context, pipe: Pipe): boolean {
  return (
    c.given(pipe, 'material') === 'ductile-iron' && canonicalClass(c.given(pipe, 'pipeClass') ?? '') === 'ALW'
  );
}

export function isGalvanised(c: Context, pipe: Pipe): boolean {
  return c.given(pipe, 'material') === 'steel' && canonicalClass(c.given(pipe, 'pipeClass') ?? '') === 'SGPW';
}

/** Undefined for a material that is never lined. */
export function liningOf(c: Context, pipe: Pipe): Lining | undefined {
  const { material } = c.need(pipe, 'material');
  if (!LINED.has(material)) return undefined;
  if (isAlw(c, pipe)) return 'epoxy';
  const stated = c.given(pipe, 'lining');
  if (stated) return stated;
  // Zinc does not keep the bore free of scale, so it counts as no lining.
  if (material === 'steel' && isGalvanised(c, pipe)) return 'none';
  const usual = c.find(USUAL_LINING(material));
  if (!usual) throw c.missing(pipe, 'lining');
  const [name, lining] = [MATERIALS[material], LININGS[usual]];
  c.assume(
    text(
      `内面が未記入の${name.ja}は${lining.ja}としました。`,
      `A blank lining on ${name.en} is taken as ${lining.en}.`,
    ),
    pipe,
    'lining',
  );
  return usual;
}

function statedOrListed(
  c: Context,
  pipe: Pipe,
  key: 'outerDiameter' | 'thickness' | 'liningThickness',
  lookUp: (material: Material, size: number) => number | undefined,
): number {
  const stated = c.given(pipe, key);
  if (stated !== undefined) return stated;
  const { material, size } = c.need(pipe, 'material', 'size');
  const listed = lookUp(material, size);
  if (listed === undefined) throw c.missing(pipe, key);
  c.assume(FROM_CATALOGUE, pipe);
  return listed;
}

/** Dc, in m. The workbook's wins over the catalogue's. */
export function outerDiameterOf(c: Context, pipe: Pipe): number {
  return statedOrListed(c, pipe, 'outerDiameter', (material, size) => catalogueOuter(c, material, size));
}

/** The wall's thickness, in m. The workbook's wins over the catalogue's. */
export function wallOf(c: Context, pipe: Pipe): number {
  return statedOrListed(c, pipe, 'thickness', (material, size) => {
    const pipeClass = c.given(pipe, 'pipeClass');
    const wall = catalogueWall(c, material, pipeClass, size);
    if (wall === undefined && !pipeClass && catalogueClasses(c, material, size).length > 0)
      throw c.missing(pipe, 'pipeClass');
    return wall;
  });
}

/** In m. Only mortar counts: designers do not take a coating off the inner diameter. */
function liningThicknessOf(c: Context, pipe: Pipe): number {
  const stated = c.given(pipe, 'liningThickness');
  if (stated !== undefined) return stated;
  if (attemptOrDoubt(c, () => liningOf(c, pipe)) !== 'mortar') return 0;
  return statedOrListed(c, pipe, 'liningThickness', (material, size) => catalogueMortar(c, material, size));
}

export interface Bore {
  outer: number;
  wall: number;
  lining: number;
  /** outer − 2 × (wall + lining) */
  inner: number;
}

/** The pipe's real section, in m, whatever diameter the designer calculated with. */
export function boreOf(c: Context, pipe: Pipe): Bore {
  const [outer, wall, lining] = c.all(
    () => outerDiameterOf(c, pipe),
    () => wallOf(c, pipe),
    () => liningThicknessOf(c, pipe),
  );
  const inner = outer - 2 * (wall + lining);
  if (inner <= 0) {
    throw new NotChecked({
      reason: text(
        '管厚が外径の半分以上あり、内径を求められません。',
        'The wall is half the outer diameter or more, which leaves no bore.',
      ),
      remedy: text('外径と管厚を修正してください。', 'Correct the outer diameter and the wall thickness.'),
      cells: [pipe.source.cells.thickness, pipe.source.cells.outerDiameter].filter(Boolean),
    });
  }
  return { outer, wall, lining, inner };
}
