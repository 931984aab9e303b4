// The steady state of a pipe network. It finds each node's head H and each link's flow Q such that
//   H(from) − H(to) = h(Q)      along every open link, where h is the link's loss (links.ts)
//   ΣQ(in) − ΣQ(out) = demand   at every node whose head is not fixed
//
// Dead-end branches are solved directly (branches.ts), and the rest by the gradient method of Todini and
// Pilati (newton.ts). Check valves, pumps and reducing valves are then opened, shut or throttled to suit the
// solution (valves.ts), and the network is solved again until none of them moves.

import { cutBranches, fillBranchHeads } from './branches';
import { LinkKind, Links } from './links';
import { type SteadyNetwork, type SteadyPump, type SteadySolution } from './network';
import { Newton, type SteadyState } from './newton';
import { HIGHEST_LIFT } from './pump-curve';
import { ShutOffParts } from './shut-off';
import { isolatedNodes } from './topology';
import { FLOW_MARGIN, Valves } from './valves';

/** Valves that move together can undo each other. After this many rounds they move one at a time. */
const JOINT_ROUNDS = 6;

/** The steady heads and flows of a network. */
export function solveSteady(network: SteadyNetwork): SteadySolution {
  const links = new Links(network);
  const state = initialState(network, links);
  const { heads, flows } = state;
  const shutOff = new ShutOffParts(network.nodes, links);
  if (shutOff.nodes.length > 0) {
    const unjoined = unjoinedNodes(network);
    const isolated = unjoined.length > 0 ? unjoined : shutOff.starved();
    if (isolated.length > 0) return { status: 'isolated', nodes: isolated };
    shutOff.remove(state.fixed);
  }

  const branches = cutBranches(links, state.fixed, state.demands, flows);
  const newton = new Newton(links, branches.core, state);
  const movable = branches.core.filter((k) => links.sense[k] !== 0 || links.kind[k] === LinkKind.valve);
  const valves = new Valves(movable, network.valves ?? [], links, newton, state);
  const notConverged = (residual: number): SteadySolution => ({
    status: 'not-converged',
    iterations: newton.iterations,
    residual: Number.isNaN(residual) ? Infinity : residual,
  });

  newton.guess();
  for (let round = 0; ; round++) {
    if (!newton.converge() || round > 4 * (JOINT_ROUNDS + movable.length))
      return notConverged(newton.residual);
    if (!valves.move(round < JOINT_ROUNDS)) break;
  }

  // Water that is forced through a shut valve has no other way to go.
  const forced = movable.filter((k) => newton.shut[k] && Math.abs(flows[k]) > FLOW_MARGIN);
  if (forced.length > 0) {
    const nodes = new ShutOffParts(network.nodes, links, newton.shut).starved();
    const valve = forced.find(
      (k) => flows[k] > 0 && network.valves?.[k - links.firstValve]?.control !== undefined,
    );
    return { status: 'isolated', nodes, valve: valve === undefined ? undefined : valve - links.firstValve };
  }
  valves.settleFlows();
  const pumpFlows = flows.subarray(links.firstPump, links.firstValve);
  const pumps = withoutStalledPumps(network, links, pumpFlows);
  if (pumps) return solveSteady({ ...network, pumps });

  fillBranchHeads(branches, links, flows, heads);
  if (shutOff.nodes.length > 0) shutOff.fillHeads(heads);
  for (let i = 0; i < heads.length; i++) if (!Number.isFinite(heads[i])) return notConverged(Infinity);
  return {
    status: 'solved',
    heads: heads.subarray(0, network.nodes.length),
    flows: flows.subarray(0, links.firstPump),
    pumpFlows,
    valveFlows: flows.subarray(links.firstValve, links.firstEmitter),
    shutOff: shutOff.nodes.length > 0 ? new Set(shutOff.nodes) : undefined,
    iterations: newton.iterations,
  };
}

function initialState({ nodes }: SteadyNetwork, links: Links): SteadyState {
  const size = nodes.length + links.emitterLevels.length;
  const heads = new Float64Array(size);
  const demands = new Float64Array(size);
  const fixed = new Uint8Array(size).fill(1, nodes.length);
  const datum = nodes.find((node) => node.fixedHead !== undefined)?.fixedHead ?? 0;
  for (let i = 0; i < nodes.length; i++) {
    const { demand, fixedHead } = nodes[i];
    heads[i] = fixedHead ?? datum;
    demands[i] = demand;
    fixed[i] = fixedHead === undefined ? 0 : 1;
  }
  heads.set(links.emitterLevels, nodes.length);
  return { heads, demands, fixed, flows: new Float64Array(links.count) };
}

/** The nodes that would have no way to a fixed head even with every link open. */
function unjoinedNodes({ nodes, pipes, pumps = [], valves = [] }: SteadyNetwork): number[] {
  return isolatedNodes({
    nodes,
    pipes: [...pipes, ...pumps, ...valves].map(({ from, to }) => ({ from, to })),
  });
}

/** A pump of constant power has no head at which it passes nothing. If one has nowhere to deliver, it stops. */
function withoutStalledPumps(
  { pumps = [] }: SteadyNetwork,
  links: Links,
  flows: Float64Array,
): SteadyPump[] | undefined {
  const stalls = ({ curve }: SteadyPump, i: number): boolean =>
    curve.kind === 'constant' &&
    links.kind[links.firstPump + i] !== LinkKind.absent &&
    flows[i] < curve.output / HIGHEST_LIFT;
  if (!pumps.some(stalls)) return undefined;
  return pumps.map((pump, i) => (stalls(pump, i) ? { ...pump, closed: true } : pump));
}
