import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Design, type Node, text } from '@pipeaudit/design';
import { type SteadyNetwork } from '@pipeaudit/engine';
import { deliveryTanks, statedNodes, withDeliveriesAsOutlets } from './boundaries';
import { FORMS, FRICTION_FORM } from './by-standard';
import { submittedC } from './c-value';
import { submittedDiameter } from './diameter';
import { networkOf, solve } from './network-model';
import { type Solution } from './solution';

/**
 * The level that the designer calculated at a node. That of a tank which takes a flow does not count, because
 * the water may arrive with more head than the tank's level.
 */
function statedLevel({ energyLevel, head, fixedHead, demand = 0 }: Node): number | undefined {
  return energyLevel ?? head ?? (demand > 0 ? undefined : fixedHead);
}

/**
 * How far a solution is from the designer's results. It sums absolute differences and not their squares, so
 * that one wrong result does not decide which solution fits best.
 */
function misfit({ nodes }: Design, solution: Solution): number {
  const gap = (number: number | undefined, ours: number): number =>
    number === undefined ? 0 : Math.abs(Math.abs(number) - ours);
  let sum = 0;
  for (const pipe of solution.graph.pipes) {
    const { from, to } = solution.modelOf(pipe);
    const [upper, lower] = [from, to].map((i) => statedLevel(nodes[i]));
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

/**
 * Networks to try against the designer's results. Each makes another choice for something that the workbook
 * does not state.
 */
type Alternatives = (best: SteadyNetwork) => SteadyNetwork[];

function submittedNetwork(c: Context, blank: 'catalogue' | 'nominal'): SteadyNetwork {
  return networkOf(c, {
    form: c.given(c.design.conditions, 'formula') ?? c.read(FRICTION_FORM),
    nodes: () => c.use(statedNodes),
    diameterOf: (pipe) => submittedDiameter(c, pipe, blank),
    cOf: (pipe) => submittedC(c, pipe),
  });
}

const NOMINAL = text(
  '内径が未記入の管は、設計者の計算値に合う呼び径で検算しました。',
  "Where the inner diameter is blank, the arithmetic is audited with the nominal size, which fits the designer's figures.",
);
const THROTTLED = text(
  '設計者の計算値に合わせ、受水槽には記入された流量が流入するものとして検算しました。',
  "The arithmetic is audited with each delivery tank taking its stated flow, which fits the designer's figures.",
);

/** The network solved with the designer's own C, diameters, loss factor and formula. */
export const asSubmitted: Analysis<Solution> = (c) => {
  const { design } = c;
  let best = solve(c, submittedNetwork(c, 'catalogue'));
  if (!statesResults(design)) return best;

  const improves = (alternatives: Alternatives): boolean => {
    const first = best;
    for (const network of alternatives(best.network)) {
      const other = c.attempt(() => solve(c, network));
      if (other && misfit(design, other) < misfit(design, best) * (1 - 1e-6)) best = other;
    }
    return best !== first;
  };
  const outlets: Alternatives = (network) => [{ ...network, nodes: withDeliveriesAsOutlets(c) }];
  if (c.use(deliveryTanks).size > 0 && improves(outlets)) c.assume(THROTTLED);

  const nominal: Alternatives = ({ nodes }) => {
    const network = c.supposing(undefined, (other) => submittedNetwork(other, 'nominal'));
    return network ? [{ ...network, nodes }] : [];
  };
  if (design.pipes.some((pipe) => pipe.innerDiameter === undefined) && improves(nominal)) c.assume(NOMINAL);

  if (design.conditions.formula === undefined) {
    improves((network) =>
      FORMS.filter((form) => form !== network.form).map((form) => ({ ...network, form })),
    );
    const { form } = best.network;
    c.assume(
      text(
        `流量公式が未記入のため、設計者の計算値に最も合う定数 ${form} の式で検算しました。`,
        `No flow formula is named, so the arithmetic is audited with the ${form} form, which fits the designer's figures best.`,
      ),
    );
  }
  return best;
};
