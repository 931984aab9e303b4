import { type Context, exceeds } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { buriedEnds } from '../../analyses/depths';
import { outerDiameterOf } from '../../analyses/dimensions';
import { type Fitting } from '../../analyses/fittings';
import { COVER_ALLOWANCE } from '../../analyses/levels';
import { pipesById } from '../../analyses/thrust/own-pipe';
import { type Comparison, comparisonOf } from './disagreement';

const PIPE = text('その管路', 'its pipe');

function pipeNamedBy(c: Context, fitting: Fitting): Pipe | undefined {
  return fitting.pipe === undefined ? undefined : c.use(pipesById).get(fitting.pipe);
}

/** A fitting may rightly differ from its pipe, so the difference matters only where it decides a rule. */
function againstPipe(
  key: 'size' | 'groundwaterDepth' | 'soilUnitWeight' | 'frictionAngle',
  better: 'lower' | 'higher',
): Comparison {
  return comparisonOf('fittings', key, 'thrust', (c, fitting, stated) => {
    const pipe = pipeNamedBy(c, fitting);
    const value = pipe && c.given(pipe, key);
    return value !== undefined && (better === 'higher' ? exceeds(stated, value) : exceeds(value, stated))
      ? { value, source: PIPE, cells: [pipe!.source.cells[key]], isQuiet: true }
      : undefined;
  });
}

const outer = comparisonOf('fittings', 'outerDiameter', 'thrust', (c, fitting, stated) => {
  const pipe = pipeNamedBy(c, fitting);
  if (!pipe) return undefined;
  const value = outerDiameterOf(c, pipe);
  const { outerDiameter, size } = pipe.source.cells;
  return stated < 0.99 * value
    ? { value, source: PIPE, cells: [pipe.outerDiameter ? outerDiameter : size], isQuiet: true }
    : undefined;
});

const cover = comparisonOf('fittings', 'cover', 'thrust', (c, fitting, stated) => {
  const pipe = pipeNamedBy(c, fitting);
  const end = pipe && buriedEnds(c, pipe).find(({ node, isSure }) => isSure && node.id === fitting.node);
  if (!end || stated <= end.left + COVER_ALLOWANCE) return undefined;
  const { groundLevel, centreLevel } = end.node.source.cells;
  return {
    value: Math.max(0, end.left),
    source: text('節点の標高', 'the levels of its node'),
    cells: [groundLevel, centreLevel],
  };
});

export const FITTINGS: readonly Comparison[] = [
  outer,
  cover,
  againstPipe('size', 'lower'),
  againstPipe('groundwaterDepth', 'higher'),
  againstPipe('soilUnitWeight', 'higher'),
  againstPipe('frictionAngle', 'higher'),
];
