import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Design, text } from '@pipeaudit/design';
import { type SteadyNetwork } from '@pipeaudit/engine';
import { statedNodes } from './boundaries';
import { FORMS, FRICTION_FORM } from './by-standard';
import { submittedC } from './c-value';
import { submittedDiameter } from './diameter';
import { networkOf, solve } from './network-model';
import { type Solution } from './solution';
import { tankRoles } from './tank-roles';
import { solveInUnits } from './unit-solution';

/**
 * The level that the designer calculated at a node. That of a tank which takes a flow does not count, because
 * the water may arrive with more head than the tank's level.
 */
function statedLevel(c: Context, i: number): number | undefined {
  const { energyLevel, head, fixedHead } = c.design.nodes[i];
  const { inlets, midLine } = c.use(tankRoles);
  return midLine.has(i) ? undefined : (energyLevel ?? head ?? (inlets.has(i) ? undefined : fixedHead));
}

/**
 * How far a solution is from the designer's results. It sums absolute differences and not their squares, so
 * that one wrong result does not decide which solution fits best.
 */
function misfit(c: Context, solution: Solution): number {
  const gap = (number: number | undefined, ours: number): number =>
    number === undefined ? 0 : Math.abs(Math.abs(number) - ours);
  let sum = 0;
  for (const pipe of solution.graph.pipes) {
    const { from, to } = solution.modelOf(pipe);
    const [upper, lower] = [from, to].map((i) => statedLevel(c, i));
    const drop = upper === undefined || lower === undefined ? undefined : upper - lower;
    const loss = solution.loss(pipe);
    sum += gap(drop, loss) + gap(pipe.headLoss, loss) + gap(pipe.frictionLoss, solution.friction(pipe));
    sum += gap(pipe.velocity, solution.speed(pipe)) + gap(pipe.flow, Math.abs(solution.flow(pipe)));
  }
  return sum;
}

function statesResults({ nodes, pipes }: Design): boolean {
  return (
    nodes.some((node) => node.fixedHead === undefined && (node.head ?? node.energyLevel) !== undefined) ||
    pipes.some((pipe) => (pipe.headLoss ?? pipe.frictionLoss ?? pipe.velocity ?? pipe.flow) !== undefined)
  );
}

/** One choice for the things that the workbook does not state, to try against the designer's results. */
interface Trial {
  network: SteadyNetwork;
  /** Whether each tank takes only the flow that it must receive. */
  throttled: boolean;
}

function solveTrial(c: Context, { network, throttled }: Trial): Solution {
  return throttled ? solveInUnits(c, network, (tank) => tank.fixedHead!) : solve(c, network);
}

function submittedNetwork(c: Context, blank: 'catalogue' | 'nominal'): SteadyNetwork {
  return networkOf(c, {
    form: c.design.epanet ? '10.667' : (c.given(c.design.conditions, 'formula') ?? c.read(FRICTION_FORM)),
    nodes: () => c.use(statedNodes),
    diameterOf: (pipe) => submittedDiameter(c, pipe, blank),
    cOf: (pipe) => submittedC(c, pipe),
  });
}

const NOMINAL = text(
  '内径が未記入の管は、設計者の計算値に合う呼び径で検算しました。',
  "Where the inner diameter is blank, the arithmetic is audited with the nominal size, which fits the designer's results.",
);
const THROTTLED = text(
  '設計者の計算値に合わせ、水槽には記入された流量と下流で使う流量だけが流入するものとして検算しました。',
  "The arithmetic is audited with each tank taking only its demand and what is drawn from it, which fits the designer's results.",
);

/** The network solved with the designer's own C, diameters, loss factor and formula. */
export const asSubmitted: Analysis<Solution> = (c) => {
  const { design } = c;
  let chosen: Trial = { network: submittedNetwork(c, 'catalogue'), throttled: false };
  let best = solveTrial(c, chosen);
  if (!statesResults(design)) return best;

  const improves = (change: Partial<Trial>): boolean => {
    const trial = { ...chosen, ...change };
    const other = c.attempt(() => solveTrial(c, trial));
    if (!other || misfit(c, other) >= misfit(c, best) * (1 - 1e-6)) return false;
    [chosen, best] = [trial, other];
    return true;
  };
  if (c.use(tankRoles).inlets.size > 0 && improves({ throttled: true })) c.assume(THROTTLED);

  if (design.pipes.some((pipe) => pipe.innerDiameter === undefined)) {
    const network = c.supposing(undefined, (other) => submittedNetwork(other, 'nominal'));
    if (network && improves({ network })) c.assume(NOMINAL);
  }

  if (design.conditions.formula === undefined) {
    const { network } = chosen;
    for (const form of FORMS) if (form !== network.form) improves({ network: { ...network, form } });
    const { form } = best.network;
    c.assume(
      text(
        `流量公式が未記入のため、設計者の計算値に最も合う定数 ${form} の式で検算しました。`,
        `No flow formula is named, so the arithmetic is audited with the ${form} form, which fits the designer's results best.`,
      ),
    );
  }
  return best;
};
