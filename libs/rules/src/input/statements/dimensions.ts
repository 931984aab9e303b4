import { type Context } from '@pipeaudit/audit/kit';
import { type Pipe, text, toSi } from '@pipeaudit/design';
import { catalogueMortar, catalogueOuter, catalogueWall } from '../../analyses/catalogue';
import { DIAMETER_ALLOWANCE, DIAMETER_MEANING } from '../../analyses/diameter';
import { boreOf, liningOf } from '../../analyses/dimensions';
import { type Comparison, comparisonOf, type OtherStatement } from './disagreement';

const CATALOGUE = text('管種・呼び径に対する規格表', "the catalogue, for this pipe's material and size");
const SIZE = text('呼び径と規格表', 'the nominal size and the catalogue');

/** The share of a dimension that rounding explains. */
const ROUNDING = 0.005;
/** Makers list a least wall and a usual wall, and a bore may pass its nominal size, by up to about this share. */
const SLIGHT = 0.15;

function byCatalogue(
  pipe: Pipe,
  stated: number,
  value: number | undefined,
  isQuiet: (ratio: number) => boolean,
): OtherStatement | undefined {
  if (value === undefined || Math.abs(stated / value - 1) <= ROUNDING) return undefined;
  const { size, pipeClass, material } = pipe.source.cells;
  return {
    value,
    source: CATALOGUE,
    cells: [size, pipe.pipeClass && pipeClass, material],
    isQuiet: isQuiet(stated / value),
  };
}

function listed(c: Context, pipe: Pipe, lookUp: typeof catalogueOuter): number | undefined {
  const { material, size } = c.need(pipe, 'material', 'size');
  return lookUp(c, material, size);
}

const outer = comparisonOf('pipes', 'outerDiameter', undefined, (c, pipe, stated) =>
  byCatalogue(pipe, stated, listed(c, pipe, catalogueOuter), (ratio) => Math.abs(ratio - 1) < 0.02),
);

const wall = comparisonOf('pipes', 'thickness', undefined, (c, pipe, stated) => {
  const { material, size } = c.need(pipe, 'material', 'size');
  // The class of a steel pipe is the grade of its steel. Its wall is made to order.
  if (material === 'steel') return undefined;
  const value = catalogueWall(c, material, c.given(pipe, 'pipeClass'), size);
  return byCatalogue(pipe, stated, value, (ratio) => ratio < 1 + SLIGHT);
});

const lining = comparisonOf('pipes', 'liningThickness', undefined, (c, pipe, stated) =>
  liningOf(c, pipe) === 'mortar'
    ? byCatalogue(pipe, stated, listed(c, pipe, catalogueMortar), () => true)
    : undefined,
);

const bore = comparisonOf('pipes', 'innerDiameter', undefined, (c, pipe, stated) => {
  const real = c.otherwise(
    () => boreOf(c, pipe).inner,
    () => undefined,
  );
  // Such a standard calculates with the real bore anyway, and `hydraulics.diameter` reports the difference.
  if (real !== undefined && c.find(DIAMETER_MEANING) === 'inner') return undefined;
  const value = Math.max(real ?? 0, toSi(c.need(pipe, 'size').size, 'mm'));
  if (stated <= value * (real === undefined ? 1 + SLIGHT : DIAMETER_ALLOWANCE)) return undefined;
  return { value, source: SIZE, cells: [pipe.source.cells.size] };
});

export const DIMENSIONS: readonly Comparison[] = [outer, wall, lining, bore];
