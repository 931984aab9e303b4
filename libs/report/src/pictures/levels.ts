import { type HydraulicState, type Result } from '@pipeaudit/audit';
import { type Leg } from './routes';
import { type LayoutNode } from './tree';

/** Levels in m along a leg, evenly spaced from its start to its end. Empty where they are not known. */
export type Levels = (leg: Leg) => number[];

export type LineName =
  'ground' | 'centre' | 'invert' | 'crown' | 'static' | 'grade' | 'baselineGrade' | 'surgeMax' | 'surgeMin';

function known(...levels: (number | undefined)[]): number[] {
  return levels.every(Number.isFinite) ? (levels as number[]) : [];
}

/** Turns levels that run from 始点 to 終点 the way that the route runs. */
function along({ reversed }: Leg, levels: number[]): number[] {
  return reversed ? levels.toReversed() : levels;
}

function atNodes(level: (node: LayoutNode) => number | undefined): Levels {
  return ({ start, end }) => known(level(start), level(end));
}

function gradeLine(state: HydraulicState | undefined): Levels {
  const heads = new Map(state?.nodes.map(({ id, head }) => [id, head]));
  const pipes = new Map(state?.pipes.map((pipe) => [pipe.id, pipe]));
  const betweenNodes = atNodes(({ id }) => heads.get(id));
  return (leg) => {
    const pipe = pipes.get(leg.pipe.id);
    const ends = known(pipe?.fromHead, pipe?.toHead);
    return ends.length > 0 ? along(leg, ends) : betweenNodes(leg);
  };
}

function interpolated(levels: readonly number[], share: number): number {
  const position = share * (levels.length - 1);
  const below = Math.min(Math.floor(position), levels.length - 2);
  return levels[below] + (position - below) * (levels[below + 1] - levels[below]);
}

/** The highest or lowest head of any scenario. */
function envelope({ transients }: Result, side: 'maxHead' | 'minHead'): Levels {
  const scenarios = transients.map(({ nodes, pipes }): Levels => {
    const heads = new Map(nodes.map((node) => [node.id, node[side]]));
    const profiles = new Map(pipes?.map((pipe) => [pipe.id, pipe[side]]));
    return (leg) => {
      const profile = (!leg.pipe.device && profiles.get(leg.pipe.id)) || [];
      return profile.length > 1 ? along(leg, known(...profile)) : atNodes(({ id }) => heads.get(id))(leg);
    };
  });
  const extreme = side === 'maxHead' ? Math.max : Math.min;
  return (leg) => {
    const lines = scenarios.map((levels) => levels(leg)).filter(({ length }) => length > 0);
    const length = Math.max(0, ...lines.map((line) => line.length));
    return Array.from({ length }, (_, i) =>
      extreme(...lines.map((line) => interpolated(line, i / (length - 1)))),
    );
  };
}

/** Every line that a long section can show. */
export function levelsOf(result: Result): Record<LineName, Levels> {
  const invert: Levels = (leg) => along(leg, known(leg.pipe.fromInvert, leg.pipe.toInvert));
  return {
    ground: atNodes(({ groundLevel }) => groundLevel),
    centre: atNodes(({ centreLevel }) => centreLevel),
    invert,
    crown: (leg) => known(...invert(leg).map((level) => level + (leg.pipe.size ?? NaN) / 1000)),
    static: ({ pipe }) => known(pipe.staticLevel, pipe.staticLevel),
    grade: gradeLine(result.hydraulics.byStandard),
    baselineGrade: gradeLine(result.hydraulics.byBaseline),
    surgeMax: envelope(result, 'maxHead'),
    surgeMin: envelope(result, 'minHead'),
  };
}
