// Water hammer in a network, by the method of characteristics. Along each pipe, with head H, flow Q, wave
// speed a, area A, and a friction loss of r·Q·|Q| for each metre:
//   ∂H/∂t + a²/(g·A)·∂Q/∂x = 0
//   ∂H/∂x + 1/(g·A)·∂Q/∂t + r·Q·|Q| = 0
// The run starts from the steady state (build.ts), with a time step that suits the pipes (plan.ts). Each step
// solves the nodes and the devices between them (junctions.ts, lumps.ts), and then the points inside the
// pipes (grid.ts). Vapour cavities are not modelled: the run records the time at which the water column first
// parts.
//
// Wylie and Streeter, Fluid Transients in Systems, Prentice Hall, 1993.

import { buildModel } from './build';
import { Grid } from './grid';
import { Junctions } from './junctions';
import { Impossible, type Model, type ModelPipe } from './model';
import { type Plan, planRun, WORK_LIMIT } from './plan';
import {
  type Breakdown,
  type SolvedTransient,
  type TransientProblem,
  type TransientSolution,
} from './problem';
import { hydraulicUnit } from './reach';

/** A swing that grows by less than this share of the widest one, or than this many m, is no new peak. */
const PEAK_SHARE = 0.002;
const PEAK_HEAD = 0.005;
/** How often in its quiet time an open-ended run looks for new peaks. */
const LOOKS = 20;

class Run {
  private readonly junctions: Junctions;
  private readonly grid: Grid;
  /** By the problem's pipes: where each lies in the model, and on the grid. */
  private readonly ends: Map<number, ModelPipe>;
  private readonly onGrid: Map<number, number>;
  private breakdown?: Breakdown;
  private steps = 0;

  constructor(
    private readonly problem: TransientProblem,
    whole: Model,
    private readonly model: Model,
    private readonly plan: Plan,
  ) {
    const separationHead = problem.separationHead ?? NaN;
    const elastic = model.pipes.flatMap((pipe, k) =>
      plan.reaches[k] ? { ...pipe, reaches: plan.reaches[k] } : [],
    );
    this.junctions = new Junctions(model, plan, separationHead);
    this.grid = new Grid(elastic, model.nodes, separationHead, this.junctions.drive);
    this.ends = new Map(whole.pipes.map((pipe) => [pipe.index, pipe]));
    this.onGrid = new Map(elastic.map(({ index }, k) => [index, k]));
  }

  private get now(): number {
    return this.steps * this.plan.timeStep;
  }

  /**
   * Runs for the stated duration. With none stated, each new peak extends the run to 1.5 times the time so
   * far, and by at least half the quiet time.
   */
  finish(limit: number): TransientSolution {
    const { plan, grid, junctions } = this;
    const isOpenEnded = this.problem.duration === undefined;
    for (let end = plan.duration; this.now < end - plan.timeStep / 2;) {
      const work = (plan.workPerStep * end) / plan.timeStep;
      if (work > limit) return { status: 'too-large', work, limit };
      const stretch = Math.min(end - this.now, plan.quietTime / LOOKS);
      const converged = this.advance(Math.max(1, Math.round(stretch / plan.timeStep)));
      const widest = Math.max(grid.extremes.widest(), junctions.extremes.widest());
      if (!converged || !Number.isFinite(widest + junctions.heads.reduce((sum, head) => sum + head, 0))) {
        return { status: 'not-converged', time: this.now };
      }
      if (!isOpenEnded) continue;
      const margin = Math.max(PEAK_HEAD, PEAK_SHARE * widest);
      const grown = [grid, junctions].filter(({ extremes }) => extremes.hasGrown(margin)).length > 0;
      const busy = this.model.elements.some((element) => element.isBusy?.());
      if (grown || busy) end = Math.max(end, this.now + plan.quietTime / 2, grown ? 1.5 * this.now : 0);
    }
    return this.solution();
  }

  private advance(steps: number): boolean {
    const { grid, junctions } = this;
    const { vessels } = this.model;
    for (let i = 0; i < steps; i++) {
      if (!junctions.solve(++this.steps * this.plan.timeStep)) return false;
      grid.step(junctions.heads);
      if (this.breakdown) continue;
      if (grid.extremes.separated || junctions.extremes.separated) this.breakDown('column-separation');
      else if (vessels.length > 0 && vessels.some(({ emptied }) => emptied)) this.breakDown('device-emptied');
    }
    return true;
  }

  private breakDown(cause: Breakdown['cause']): void {
    const { nodes, pipes } = this.problem.network;
    this.breakdown = {
      cause,
      time: this.now,
      nodes: this.junctions.extremes.highest.slice(0, nodes.length),
      pipes: pipes.map((_, index) => this.along(index, 'highest')),
    };
  }

  /** A pipe that is not on the grid has only its two ends. */
  private along(index: number, side: 'highest' | 'lowest'): Float64Array {
    const { first, extremes } = this.grid;
    const k = this.onGrid.get(index);
    const heads = k === undefined ? new Float64Array(2) : extremes[side].slice(first[k], first[k + 1]);
    const { from, to } = this.ends.get(index) ?? this.problem.network.pipes[index];
    heads[0] = this.junctions.extremes[side][from];
    heads[heads.length - 1] = this.junctions.extremes[side][to];
    return heads;
  }

  private solution(): SolvedTransient {
    const { plan, model, junctions, steps } = this;
    const { nodes, pipes } = this.problem.network;
    return {
      status: 'solved',
      nodes: nodes.map((_, i) => ({
        initial: model.nodes[i].head,
        highest: junctions.extremes.highest[i],
        lowest: junctions.extremes.lowest[i],
        highestAt: junctions.highestAt[i],
        lowestAt: junctions.lowestAt[i],
      })),
      pipes: pipes.map((_, k) => ({ highest: this.along(k, 'highest'), lowest: this.along(k, 'lowest') })),
      devices: model.vessels.map(({ extremes }) => extremes),
      breakdown: this.breakdown,
      timeStep: plan.timeStep,
      duration: this.now,
      steps,
      gridPoints: this.grid.extremes.highest.length,
      waveSpeedAdjustment: plan.adjustment,
      shortPipes: plan.shortPipes,
      work: steps * plan.workPerStep,
    };
  }
}

/**
 * A run is counted as at least this many steps. The limit on work then also limits the grid points, and so
 * the memory, of a very short run.
 */
const LEAST_STEPS_CHARGED = 1000;

/** The highest and lowest heads that the operations bring about, starting from the steady state. */
export function simulateTransient(problem: TransientProblem, limit = WORK_LIMIT): TransientSolution {
  try {
    const whole = buildModel(problem);
    if (!whole) return { status: 'no-steady-state' };
    const model = hydraulicUnit(whole);
    const plan = planRun(model, problem, limit);
    const work = plan.workPerStep * Math.max(plan.duration / plan.timeStep, LEAST_STEPS_CHARGED);
    if (!(work <= limit)) return { status: 'too-large', work, limit };
    return new Run(problem, whole, model, plan).finish(limit);
  } catch (error) {
    if (error instanceof Impossible)
      return { status: 'impossible', obstacle: error.obstacle, node: error.node };
    throw error;
  }
}
