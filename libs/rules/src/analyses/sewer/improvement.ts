import { type Analysis } from '@pipeaudit/audit/kit';
import { gradeLine, manholesToImprove } from '@pipeaudit/engine';
import { ifKnown } from './known';
import { type Line, lineWith, sewerLevels } from './levels';
import { sewerTree } from './tree';

/** What lies below a manhole, as far down as the backwater that reaches it. Each is a span's index. */
export interface Backwater {
  /** The manholes to improve, from this one down. */
  toImprove?: Chain;
  /** The pipe that loses the most to friction. */
  bottleneck: number;
  outfallLevel: number;
}

/** A list that shares its tail with those of the manholes below, so that a long line stays small. */
export interface Chain {
  span: number;
  rest?: Chain;
  length: number;
  hasOwnCoefficient: boolean;
}

export interface Improvement {
  chosen: ReadonlySet<number>;
  /** The grade line run again with the chosen manholes improved, and with all of them. */
  withChosen: Line;
  withAll: Line;
  backwaters: (Backwater | undefined)[];
}

/** One plan for the whole sewer: the inverts to improve, so that every overflow goes that can. */
export const improvement: Analysis<Improvement> = (c) => {
  const { spans } = c.use(sewerTree);
  const solution = c.use(sewerLevels);
  const { reaches, levels } = solution;
  const coefficients = solution.coefficients.map(ifKnown);
  const chosen = manholesToImprove(
    reaches,
    spans.map(({ manhole }, index) => ({ ...coefficients[index], ceiling: manhole.groundLevel })),
  );

  const backwaters: (Backwater | undefined)[] = [];
  spans.forEach(({ next }, span) => {
    const [reach, solved] = [reaches[span], ifKnown(levels[span])];
    if (!reach || !solved) return backwaters.push(undefined);
    const below = solved.backedUp ? backwaters[next] : undefined;
    const rest = below?.toImprove;
    const hasOwnCoefficient = Boolean(coefficients[span]?.own || rest?.hasOwnCoefficient);
    return backwaters.push({
      toImprove: chosen.has(span) ? { span, rest, length: (rest?.length ?? 0) + 1, hasOwnCoefficient } : rest,
      bottleneck: below && reaches[below.bottleneck]!.friction > reach.friction ? below.bottleneck : span,
      outfallLevel: reach.outfallLevel ?? backwaters[next]!.outfallLevel,
    });
  });
  return {
    chosen,
    withChosen: gradeLine(reaches, (index) => coefficients[index]?.[chosen.has(index) ? 'improvedF' : 'f']),
    withAll: lineWith(solution, 'improvedF'),
    backwaters,
  };
};
