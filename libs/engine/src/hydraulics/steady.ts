// The steady state of a pipe network. It finds each node's head H and each link's flow Q such that
//   H(from) − H(to) = h(Q)      along every open link, where h is the link's loss (links.ts)
//   ΣQ(in) − ΣQ(out) = demand   at every node whose head is not fixed
//
// Dead-end branches are solved directly (branches.ts), and the rest by the gradient method of Todini and
// Pilati (newton.ts). Check valves, pumps and reducing valves are then opened, shut or throttled to suit the
// solution (valves.ts), and the network is solved again until none of them moves.

import { cutBranches, fillBranchHeads } from './branches';
import { LinkKind, Links } from './links';
import { type SteadyNetwork, type SteadySolution } from './network';
import { Newton, type SteadyState } from './newton';
import { isolatedNodes } from './topology';
import { FLOW_MARGIN, Valves } from './valves';

/** Valves that move together can undo each other. After this many rounds they move one at a time. */
const JOINT_ROUNDS = 6;

/** The steady heads and flows of a network. */
export function solveSteady(network: SteadyNetwork): SteadySolution {
  const isolated = isolatedNodes(network);
  if (isolated.length > 0) return { status: 'isolated', nodes: isolated };

  const links = new Links(network);
  const state = initialState(network, links);
  const { heads, flows } = state;
  const branches = cutBranches(links, state.fixed, state.demands, flows);
  const newton = new Newton(links, branches.core, state);
  const oneWay = branches.core.filter((k) => links.kind[k] !== LinkKind.pipe);
  const valves = new Valves(oneWay, network, links, newton, state);
  const notConverged = (): SteadySolution => ({
    status: 'not-converged',
    iterations: newton.iterations,
    residual: Number.isNaN(newton.residual) ? Infinity : newton.residual,
  });

  newton.guess();
  for (let round = 0; ; round++) {
    if (!newton.converge() || round > 4 * (JOINT_ROUNDS + oneWay.length)) return notConverged();
    if (!valves.move(round < JOINT_ROUNDS)) break;
  }

  // Water that is forced through a shut valve has no other way to go.
  if (oneWay.some((k) => newton.shut[k] && Math.abs(flows[k]) > FLOW_MARGIN)) {
    return { status: 'isolated', nodes: nodesBehind(newton.shut, network, links) };
  }
  for (const k of oneWay) if (newton.shut[k] || flows[k] < 0) flows[k] = 0;
  fillBranchHeads(branches, links, flows, heads);
  for (let i = 0; i < heads.length; i++) {
    if (!Number.isFinite(heads[i]))
      return { status: 'not-converged', iterations: newton.iterations, residual: Infinity };
  }
  return {
    status: 'solved',
    heads,
    flows: flows.subarray(0, links.firstPump),
    pumpFlows: flows.subarray(links.firstPump, links.firstValve),
    valveFlows: flows.subarray(links.firstValve),
    iterations: newton.iterations,
  };
}

function initialState({ nodes }: SteadyNetwork, links: Links): SteadyState {
  const heads = new Float64Array(nodes.length);
  const demands = new Float64Array(nodes.length);
  const fixed = new Uint8Array(nodes.length);
  const datum = nodes.find((node) => node.fixedHead !== undefined)?.fixedHead ?? 0;
  for (let i = 0; i < nodes.length; i++) {
    const { demand, fixedHead } = nodes[i];
    heads[i] = fixedHead ?? datum;
    demands[i] = demand;
    fixed[i] = fixedHead === undefined ? 0 : 1;
  }
  return { heads, demands, fixed, flows: new Float64Array(links.count) };
}

function nodesBehind(shut: Uint8Array, { nodes }: SteadyNetwork, links: Links): number[] {
  const pipes = Array.from(links.from, (from, k) => ({ from, to: links.to[k] })).filter(
    (_, k) => !shut[k] && links.kind[k] !== LinkKind.absent,
  );
  return isolatedNodes({ nodes, pipes });
}
