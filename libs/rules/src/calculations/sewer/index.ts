import { type HydraulicState, type Layout } from '@pipeaudit/audit';
import { type Context, mm, type ReportSection } from '@pipeaudit/audit/kit';
import { AT_OUTFALL, gradeLine } from '@pipeaudit/engine';
import { ownCoefficient } from '../../analyses/sewer/coefficient';
import { ifKnown, known } from '../../analyses/sewer/known';
import { type Line, sewerLevels } from '../../analyses/sewer/levels';
import { sewerTree } from '../../analyses/sewer/tree';
import { caseTables } from './cases';
import { flowTable, gradeLineTable } from './spans';

function layoutOf({ design }: Context): Layout {
  return {
    nodes: design.nodes.map(({ id, groundLevel, fixedHead }) => ({ id, groundLevel, fixedHead })),
    pipes: design.pipes.map((pipe) => ({
      id: pipe.id,
      from: pipe.from,
      to: pipe.to,
      length: pipe.length,
      size: pipe.size ?? (pipe.innerDiameter && mm(pipe.innerDiameter)),
      fromInvert: pipe.upstreamInvert,
      toInvert: pipe.downstreamInvert,
    })),
  };
}

/** The nodes and pipes that a grade line reaches, in the order of their sheets. */
function stateOf(c: Context, line: Line): HydraulicState {
  const { spans, leaving } = c.use(sewerTree);
  const { reaches } = c.use(sewerLevels);
  const heads = new Map<string, number>();
  spans.forEach(({ manhole, below, next }, index) => {
    const levels = line[index];
    if (levels) heads.set(manhole.id, levels.level);
    if (levels && next === AT_OUTFALL) heads.set(below.id, levels.tailwater);
  });
  return {
    nodes: c.design.nodes.flatMap(({ id }) => (heads.has(id) ? { id, head: heads.get(id)! } : [])),
    pipes: c.design.pipes.flatMap(({ id, from }) => {
      const index = leaving.get(from!)!;
      const [reach, levels] = [reaches[index], line[index]];
      if (!reach || !levels) return [];
      return {
        id,
        flow: reach.flow,
        velocity: reach.velocity,
        fromHead: levels.inlet,
        toHead: levels.outlet,
      };
    }),
  };
}

/** The designer's own calculation has manhole losses only where it gives their coefficients. */
function submittedLine(c: Context): Line {
  const { spans } = c.use(sewerTree);
  return gradeLine(c.use(sewerLevels).reaches, (index) =>
    ifKnown(known(() => ownCoefficient(c, spans[index])?.f ?? 0)),
  );
}

export const gradeLineSection: ReportSection = {
  rule: 'sewer.overflow',
  build(c, lang) {
    const layout = layoutOf(c);
    const solution = c.attempt(() => c.use(sewerLevels));
    if (!solution) return { layout };
    return {
      layout,
      hydraulics: {
        byStandard: stateOf(c, solution.levels.map(ifKnown)),
        asSubmitted: stateOf(c, submittedLine(c)),
      },
      calculations: [...caseTables(c, lang), gradeLineTable(c, lang), flowTable(c, lang)],
    };
  },
};
