import { exceeds } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { outerDiameterOf } from '../../analyses/dimensions';
import { depthByIndex, stationOf } from '../../analyses/frost-depth';
import { COVER_ALLOWANCE } from '../../analyses/levels';
import { describedFrictionAngle } from '../../analyses/soil';
import { type Comparison, comparisonOf } from './disagreement';

const STATION = text('観測所の表', 'the table of stations');

const frostDepth = comparisonOf('conditions', 'frostDepth', 'ground', (c, conditions, stated) => {
  const { cells } = conditions.source;
  const [index, station] = [c.given(conditions, 'freezingIndex'), c.given(conditions, 'weatherStation')];
  const [deepest] = [
    ...(index === undefined
      ? []
      : [
          {
            value: depthByIndex(c, index).depth,
            source: text('凍結指数', 'the freezing index'),
            cells: [cells.freezingIndex],
          },
        ]),
    ...(station === undefined
      ? []
      : [{ value: stationOf(c, station).depth, source: STATION, cells: [cells.weatherStation] }]),
  ].sort((a, b) => b.value - a.value);
  return deepest && exceeds(deepest.value, stated) ? deepest : undefined;
});

const freezingIndex = comparisonOf('conditions', 'freezingIndex', 'ground', (c, conditions, stated) => {
  const { index } = stationOf(c, c.need(conditions, 'weatherStation').weatherStation);
  return exceeds(index, stated)
    ? { value: index, source: STATION, cells: [conditions.source.cells.weatherStation] }
    : undefined;
});

const trenchDepth = comparisonOf('pipes', 'trenchDepth', 'ground', (c, pipe, stated) => {
  const value = c.need(pipe, 'cover').cover + outerDiameterOf(c, pipe) + (c.given(pipe, 'bedThickness') ?? 0);
  // A centimetre is rounding.
  if (stated >= value - 0.01) return undefined;
  return {
    value,
    source: text('土かぶり＋外径＋基床厚', 'the cover, the outer diameter and the bed'),
    cells: [pipe.source.cells.cover],
    isQuiet: stated >= value - COVER_ALLOWANCE,
  };
});

const frictionAngle = comparisonOf('pipes', 'frictionAngle', undefined, (c, pipe, stated) => {
  if (c.given(pipe, 'finesContent') === undefined) return undefined;
  const value = c.supposing(undefined, (aside) =>
    describedFrictionAngle(aside, { ...pipe, frictionAngle: undefined }),
  );
  return value !== undefined && exceeds(stated, value)
    ? {
        value,
        source: text('細粒分含有率', 'the fines content'),
        cells: [pipe.source.cells.finesContent],
        isQuiet: true,
      }
    : undefined;
});

export const GROUND: readonly Comparison[] = [frostDepth, freezingIndex, trenchDepth, frictionAngle];
