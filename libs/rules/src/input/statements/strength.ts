import { exceeds, mm } from '@pipeaudit/audit/kit';
import { type Pipe, text, toSi } from '@pipeaudit/design';
import { isLessSafe, listedValue, PROPERTIES } from '../../analyses/material';
import { listedRating } from '../../analyses/ratings';
import { CROWD } from '../../analyses/structure/live';
import { toleranceOf } from '../../analyses/structure/methods/allowances';
import { type Comparison, comparisonOf, type OtherStatement } from './disagreement';

const PACK = text('基準パック', 'the pack');

/** `structure.stated-values` and `hammer.design-pressure` already advise on these. */
function byPack({ pipeClass, source: { cells } }: Pipe, value: number): OtherStatement {
  return { value, source: PACK, cells: [pipeClass && cells.pipeClass, cells.material], isQuiet: true };
}

const properties = PROPERTIES.map((property) =>
  comparisonOf('pipes', property.key, undefined, (c, pipe, stated) => {
    const listed = listedValue(c, pipe, property);
    const value = listed !== undefined && property.unit ? toSi(listed, property.unit) : listed;
    return value !== undefined && isLessSafe(property.lessSafe, stated, value)
      ? byPack(pipe, value)
      : undefined;
  }),
);

const tolerance = comparisonOf('pipes', 'wallTolerance', 'strength', (c, pipe, stated) => {
  const listed = toleranceOf(c, pipe);
  return listed !== undefined && exceeds(listed, mm(stated)) ? byPack(pipe, toSi(listed, 'mm')) : undefined;
});

const crowd = comparisonOf('pipes', 'crowdLoad', 'strength', (c, pipe, stated) => {
  const value = toSi(c.find(CROWD) ?? 0, 'kN/m2');
  return exceeds(value, stated) ? byPack(pipe, value) : undefined;
});

const rating = comparisonOf('pipes', 'pressureRating', 'hammer', (c, pipe, stated) => {
  const value = listedRating(c, pipe);
  return value !== undefined && exceeds(stated, value) ? byPack(pipe, value) : undefined;
});

const reaction = comparisonOf('pipes', 'reactionModulus', 'strength', (c, pipe, stated) => {
  const value = c.given(pipe, 'testedModulus');
  return value !== undefined && exceeds(stated, value)
    ? { value, source: text('試験値', 'the test'), cells: [pipe.source.cells.testedModulus] }
    : undefined;
});

export const STRENGTH: readonly Comparison[] = [...properties, tolerance, crowd, rating, reaction];
