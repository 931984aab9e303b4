import { pipeLoss, type SolvedSteady, solveSteady, type SteadyNetwork } from '../hydraulics';
import { flowArea } from '../hydraulics/head-loss';
import { CheckValve, DATUM, ReducingValve, Valve } from './lumped-element';
import { Impossible, type Model, type ModelNode, type ModelPipe } from './model';
import { type FlowRamp, type PumpTrip, type TransientProblem, type ValveOperation } from './problem';
import { Pump } from './pump';
import { type Schedule } from './schedule';
import { Vessel } from './vessel';

/** A pipe slower than this, in m/s, takes its friction factor at this velocity. */
const LEAST_VELOCITY = 0.3;
/** m³/s and m */
const NO_FLOW = 1e-9;
const NO_HEAD = 1e-6;

type NodeOperation = ValveOperation | FlowRamp;

function operationsByNode({ operations }: TransientProblem): Map<number, NodeOperation[]> {
  const byNode = new Map<number, NodeOperation[]>();
  for (const operation of operations.toSorted((a, b) => a.start - b.start)) {
    if (operation.kind === 'trip') continue;
    const earlier = byNode.get(operation.node) ?? [];
    const last = earlier.at(-1);
    const mixed = last && (last.kind === 'ramp') !== (operation.kind === 'ramp');
    if (last && (mixed || operation.start < last.start + last.time)) {
      throw new Impossible('conflicting-operations', operation.node);
    }
    byNode.set(operation.node, [...earlier, operation]);
  }
  return byNode;
}

function openingOf(operations: readonly NodeOperation[] = []): Schedule {
  return {
    initial: operations[0]?.kind === 'open' ? 0 : 1,
    moves: operations.map(({ kind, start, time }) => ({ start, time, to: kind === 'open' ? 1 : 0 })),
  };
}

/** The pipes that a valve at a tank, or between two pipes, stands at the end of. */
function valvedPipes({ nodes, pipes }: SteadyNetwork, node: number): number[] {
  const attached = pipes.flatMap(({ from, to, status }, k) =>
    status !== 'closed' && (from === node || to === node) ? [k] : [],
  );
  if (nodes[node].fixedHead !== undefined && attached.length > 0) return attached;
  if (attached.length === 2) return attached.slice(1);
  throw new Impossible(attached.length < 2 ? 'no-flow' : 'no-valve-site', node);
}

class Builder {
  private readonly model: Model = { nodes: [], pipes: [], elements: [], vessels: [], origins: [] };
  private readonly network: SteadyNetwork;
  private readonly byIndex = new Map<number, ModelPipe>();

  /** `running` has every valve open; `initial` has those shut that are to be opened. */
  constructor(
    private readonly problem: TransientProblem,
    private readonly running: SolvedSteady,
    private readonly initial: SolvedSteady,
  ) {
    this.network = problem.network;
  }

  build(operated: Map<number, NodeOperation[]>): Model {
    const { model, network, problem, initial } = this;
    model.nodes = network.nodes.map(({ fixedHead }, i): ModelNode => {
      return { head: initial.heads[i], level: problem.levels[i], fixed: fixedHead !== undefined };
    });
    this.addPipes();
    network.nodes.forEach((_, node) => this.addBoundary(node, operated.get(node)));
    for (const pipe of model.pipes) {
      if (network.pipes[pipe.index].status !== 'check') continue;
      const upstream = pipe.from;
      const head = pipe.flow > 0 ? model.nodes[upstream].head : model.nodes[pipe.to].head;
      model.elements.push(new CheckValve(upstream, this.detach(pipe, upstream, head), pipe.flow));
    }
    for (const pipe of model.pipes) {
      const fall = model.nodes[pipe.from].head - model.nodes[pipe.to].head;
      pipe.bias = fall - pipe.resistance * pipe.flow * Math.abs(pipe.flow);
    }
    this.addMachines();
    this.addVessels();
    model.origins.push(...operated.keys());
    for (const element of model.elements) element.shut = element.oneWay && element.flow <= 0;
    return model;
  }

  private addPipes(): void {
    const { network } = this;
    network.pipes.forEach((pipe, index) => {
      if (pipe.status === 'closed' || pipe.from === pipe.to) return;
      const area = flowArea(pipe.diameter);
      const speed = this.problem.waveSpeeds[index];
      const reference = Math.max(Math.abs(this.running.flows[index]), LEAST_VELOCITY * area);
      this.byIndex.set(index, {
        index,
        from: pipe.from,
        to: pipe.to,
        flow: this.initial.flows[index],
        resistance: pipeLoss(network, pipe, reference) / reference ** 2,
        bias: 0,
        travelTime: pipe.length / speed,
        impedance: speed / (network.gravity * area),
      });
    });
    this.model.pipes = [...this.byIndex.values()];
  }

  /** Gives a pipe's end a node of its own, so that an element can stand between it and `node`. */
  private detach(pipe: ModelPipe, node: number, head: number): number {
    const { nodes } = this.model;
    const end = nodes.push({ head, level: nodes[node].level, fixed: false }) - 1;
    pipe[pipe.from === node ? 'from' : 'to'] = end;
    return end;
  }

  private addBoundary(node: number, operations?: NodeOperation[]): void {
    const { demand, fixedHead } = this.network.nodes[node];
    const isTank = fixedHead !== undefined;
    if (operations?.[0].kind === 'ramp') this.addRamp(node, operations as FlowRamp[]);
    else if (!isTank && demand !== 0) this.addOutlet(node, demand, operations);
    else if (operations) this.addLineValves(node, operations as ValveOperation[]);
  }

  private addRamp(node: number, ramps: FlowRamp[]): void {
    const { network, initial } = this;
    const inflow = (links: SteadyNetwork['pumps' | 'valves' | 'pipes'], flows: Float64Array): number =>
      (links ?? []).reduce((sum, { from, to }, k) => sum + flows[k] * (+(to === node) - +(from === node)), 0);
    const flow =
      inflow(network.pipes, initial.flows) +
      inflow(network.pumps, initial.pumpFlows) +
      inflow(network.valves, initial.valveFlows);
    if (Math.abs(flow) < NO_FLOW && ramps.every(({ finalFlow }) => finalFlow === 0)) {
      throw new Impossible('no-flow', node);
    }
    const moves = ramps.map(({ start, time, finalFlow }) => ({ start, time, to: finalFlow }));
    Object.assign(this.model.nodes[node], { fixed: false, demand: { initial: flow, moves } });
  }

  private addOutlet(node: number, demand: number, operations?: NodeOperation[]): void {
    const outlet = this.model.nodes[node];
    const opening = openingOf(operations);
    const tankLevel = this.problem.tankLevels?.[node];
    const head = this.running.heads[node];
    const level = tankLevel ?? outlet.level;
    const spare = level === undefined ? 0 : head - level;
    if (demand > 0 && operations && spare < NO_HEAD) {
      if (tankLevel === undefined)
        throw new Impossible(level === undefined ? 'no-level' : 'no-pressure', node);
    }
    if (demand > 0 && tankLevel !== undefined) {
      // The tank's inlet valve loses all the head that arrives above the water level. If less head arrives
      // than the level, the level is taken to be that head.
      const counted = operations
        ? Math.max(0, this.inletResistance(node, operations, spare) - spare / demand ** 2)
        : 0;
      const resistance = Math.max(spare, 0) / demand ** 2;
      const law = { resistance: resistance + counted, counted, level: Math.min(tankLevel, head), opening };
      this.model.elements.push(new Valve({ from: node, to: DATUM }, demand * opening.initial, law));
    } else if (demand > 0 && level !== undefined && spare >= NO_HEAD) {
      outlet.orifice = { level, coefficient: demand / Math.sqrt(spare), opening };
    } else {
      const moves = opening.moves.map((move) => ({ ...move, to: move.to * demand }));
      outlet.demand = { initial: opening.initial * demand, moves };
    }
  }

  /** Of a tank's inlet valve when wide open. It must be known where no head is left for the valve to take. */
  private inletResistance(node: number, operations: NodeOperation[], spare: number): number {
    const feeder = this.network.pipes.findIndex(({ from, to }) => from === node || to === node);
    const stated = (operations as ValveOperation[]).some(({ lossCoefficient }) => lossCoefficient);
    return feeder < 0 || (spare >= NO_HEAD && !stated) ? 0 : this.valveResistance(node, operations, feeder);
  }

  private valveResistance(node: number, operations: NodeOperation[], pipe: number): number {
    const coefficient = (operations as ValveOperation[]).find(
      (each) => each.lossCoefficient,
    )?.lossCoefficient;
    if (!coefficient) throw new Impossible('no-valve-loss', node);
    return coefficient / (2 * this.network.gravity * flowArea(this.network.pipes[pipe].diameter) ** 2);
  }

  private addLineValves(node: number, operations: ValveOperation[]): void {
    const opening = openingOf(operations);
    for (const index of valvedPipes(this.network, node)) {
      const pipe = this.byIndex.get(index);
      if (!pipe) continue;
      const resistance = this.valveResistance(node, operations, index);
      const leaves = pipe.from === node;
      const head = this.model.nodes[opening.initial === 0 ? pipe.from + pipe.to - node : node].head;
      const end = this.detach(pipe, node, head);
      const link = leaves ? { from: node, to: end } : { from: end, to: node };
      this.model.elements.push(new Valve(link, pipe.flow, { resistance, counted: resistance, opening }));
      this.model.origins.push(end);
    }
  }

  private addMachines(): void {
    const { model, network, initial } = this;
    network.pumps?.forEach((pump, k) => {
      if (pump.closed) return;
      const trip = this.problem.operations.find(
        (each): each is PumpTrip => each.kind === 'trip' && each.pump === k,
      );
      model.elements.push(new Pump(pump, initial.pumpFlows[k], trip));
      if (trip) model.origins.push(pump.from, pump.to);
    });
    network.valves?.forEach((steady, k) => {
      if (steady.closed) return;
      const valve = new ReducingValve(steady, initial.valveFlows[k], steady.setHead, steady.resistance ?? 0);
      valve.regulating = valve.flow > 0 && initial.heads[steady.to] > steady.setHead - NO_HEAD;
      model.elements.push(valve);
    });
  }

  private addVessels(): void {
    for (const device of this.problem.devices ?? []) {
      const { head } = this.model.nodes[device.node];
      const spills = device.kind === 'surge-tank' && (device.overflowLevel ?? Infinity) < head;
      if (spills) throw new Impossible('tank-below-grade-line', device.node);
      if (device.kind !== 'surge-tank' && device.level > head) {
        throw new Impossible('tank-above-grade-line', device.node);
      }
      this.model.vessels.push(new Vessel(device, head));
    }
    this.model.elements.push(...this.model.vessels);
  }
}

/** The network with the valves shut that the scenario opens. */
function beforeOpening(network: SteadyNetwork, opened: readonly number[]): SteadyNetwork {
  const nodes = [...network.nodes];
  const pipes = [...network.pipes];
  for (const node of opened) {
    if (nodes[node].fixedHead === undefined && nodes[node].demand !== 0) nodes[node] = { demand: 0 };
    else for (const k of valvedPipes(network, node)) pipes[k] = { ...pipes[k], status: 'closed' };
  }
  return { ...network, nodes, pipes };
}

/** The model at its steady state, or nothing if it has none. Throws `Impossible`. */
export function buildModel(problem: TransientProblem): Model | undefined {
  const operated = operationsByNode(problem);
  const opened = [...operated].flatMap(([node, [first]]) => (first.kind === 'open' ? [node] : []));
  const running = solveSteady(problem.network);
  const initial = opened.length > 0 ? solveSteady(beforeOpening(problem.network, opened)) : running;
  if (running.status !== 'solved' || initial.status !== 'solved') return undefined;
  return new Builder(problem, running, initial).build(operated);
}
