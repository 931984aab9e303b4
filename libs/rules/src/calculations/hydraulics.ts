import { type HydraulicState, reported } from '@pipeaudit/audit';
import { type ReportSection } from '@pipeaudit/audit/kit';
import { type Design } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { byStandard } from '../analyses/by-standard';
import { centreLevelOf } from '../analyses/levels';
import { controlValvesOf } from '../analyses/machines';
import { type Solution } from '../analyses/solution';
import { staticLevelOf } from '../analyses/static-level';
import { appurtenancesShown } from './appurtenances';

function stateOf({ nodes }: Design, solution: Solution | undefined): HydraulicState {
  if (!solution) return { nodes: [], pipes: [] };
  const solved = nodes.filter((node, i) => solution.graph.degree[i] > 0 || node.fixedHead !== undefined);
  return {
    nodes: solved.map((node) => ({ id: node.id, head: reported(solution.head(node))! })),
    pipes: solution.graph.pipes.map((pipe) => {
      const flow = solution.flow(pipe);
      return {
        id: pipe.id,
        flow: reported(flow)! || 0,
        velocity: reported(Math.sign(flow) * solution.speed(pipe))! || 0,
      };
    }),
  };
}

export const solutionSection: ReportSection = {
  rule: 'calc.head',
  build: (c) => ({
    hydraulics: {
      asSubmitted: stateOf(
        c.design,
        c.attempt(() => c.use(asSubmitted)),
      ),
      byStandard: stateOf(
        c.design,
        c.attempt(() => c.use(byStandard, undefined)),
      ),
    },
  }),
};

export const layoutSection: ReportSection = {
  rule: 'calc.head',
  inEveryScope: true,
  shows: (rule) => rule.startsWith('appurtenance.'),
  build: (c, _, findings) => ({
    layout: {
      nodes: c.design.nodes.map((node) => {
        const { id, groundLevel, fixedHead, demand } = node;
        return {
          id,
          groundLevel,
          centreLevel: reported(c.attempt(() => centreLevelOf(c, node))),
          fixedHead,
          demand,
        };
      }),
      pipes: c.design.pipes.map((pipe) => {
        const { id, from, to, length, size } = pipe;
        return { id, from, to, length, size, staticLevel: c.attempt(() => staticLevelOf(c, pipe)) };
      }),
      devices: [
        ...c.design.pumps.map(({ id, from, to }) => ({ id, kind: 'pump' as const, from, to })),
        ...[...c.design.reducingValves, ...controlValvesOf(c)].map(({ id, from, to }) => ({
          id,
          kind: 'valve' as const,
          from,
          to,
        })),
      ],
      appurtenances: appurtenancesShown(c, findings),
    },
  }),
};
