// The time step. The method of characteristics (grid.ts) needs a wave to cross each pipe in a whole number N
// of steps:
//   N = round(L/(a·Δt)),   adjustment = |L/(a·N·Δt) − 1|
// Ever smaller steps are tried, until the adjustments are small or the run would cost too much.

import { type Model, type ModelPipe } from './model';
import { type TransientOperation, type TransientProblem } from './problem';
import { distances, farthest } from './reach';

/** The most that one run may cost, in updates of a grid point: some seconds of one processor. */
export const WORK_LIMIT = 2e9;
/** The grid is refined for accuracy only while the run costs less than this share of its limit. */
const EASY_SHARE = 1 / 40;
/** What a node and an element cost in each step, against a grid point. */
const NODE_WORK = 3;
const ELEMENT_WORK = 40;

/** A pipe whose wave speed would have to move by more than this is too short for the grid. */
const MOST_ADJUSTMENT = 0.15;
/** Short pipes may make up this share of the travel time of all pipes. */
const MOST_SHORT_SHARE = 0.1;
/** The refinement stops at this misfit. */
const GOOD_MISFIT = 0.012;
/** From the operation to the farthest node. */
const LEAST_REACHES = 8;
const STEPS_PER_OPERATION = 40;
/** An operation of fewer steps sends out a sharp front. */
const SUDDEN_STEPS = 10;
/** Friction may take this share of a wave in one reach, and no more, for the scheme to stay accurate. */
const MOST_DAMPING = 0.05;
/** With no duration given, a run lasts at least this many periods 4L/a after the last operation. */
const QUIET_PERIODS = 10;

export interface Plan {
  timeStep: number;
  /** By pipe of the model. 0 means a rigid column. */
  reaches: Int32Array;
  adjustment: number;
  shortPipes: number;
  workPerStep: number;
  /** The stated duration, or the least that an open-ended run takes. */
  duration: number;
  /** How long an open-ended run goes on after the last thing that happened. */
  quietTime: number;
}

interface Fit {
  timeStep: number;
  shortShare: number;
  misfit: number;
  workPerStep: number;
}

function reachesOf({ travelTime }: ModelPipe, timeStep: number): number {
  return Math.max(1, Math.round(travelTime / timeStep));
}

function adjustmentOf(pipe: ModelPipe, timeStep: number): number {
  return Math.abs(pipe.travelTime / (reachesOf(pipe, timeStep) * timeStep) - 1);
}

/** The share of a wave that friction takes along the whole pipe. */
function dampingOf({ resistance, flow, impedance }: ModelPipe): number {
  return (resistance * Math.abs(flow)) / impedance;
}

/**
 * How well a time step suits the pipes, after it is moved a little so that their rounding errors add up to 0.
 */
function fitOf(model: Model, trial: number, span: number): Fit {
  let [fitted, count, total] = [0, 0, 0];
  for (const pipe of model.pipes) {
    total += pipe.travelTime;
    if (adjustmentOf(pipe, trial) > MOST_ADJUSTMENT) continue;
    fitted += pipe.travelTime;
    count += reachesOf(pipe, trial);
  }
  const timeStep = count > 0 ? fitted / count : trial;
  let [short, error, worst] = [0, 0, 0];
  let workPerStep = NODE_WORK * model.nodes.length + ELEMENT_WORK * model.elements.length;
  for (const pipe of model.pipes) {
    const adjustment = adjustmentOf(pipe, timeStep);
    if (adjustment > MOST_ADJUSTMENT) {
      short += Math.max(pipe.travelTime, timeStep);
      workPerStep += ELEMENT_WORK;
    } else {
      error += adjustment * pipe.travelTime;
      worst = Math.max(worst, adjustment);
      workPerStep += reachesOf(pipe, timeStep);
    }
  }
  const misfit = (error + short) / total + worst / 10 + timeStep / span;
  return { timeStep, shortShare: short / total, misfit, workPerStep };
}

/** The best of ever finer grids, until one is good or the next would cost too much. */
function bestFit(model: Model, coarsest: number, span: number, duration: number, limit: number): Fit {
  let best: Fit | undefined;
  for (let trial = coarsest; ; trial *= 0.97) {
    const fit = fitOf(model, trial, span);
    const work = (fit.workPerStep * duration) / fit.timeStep;
    if (best && work > EASY_SHARE * limit) return best;
    if (fit.shortShare <= MOST_SHORT_SHARE && fit.misfit < (best?.misfit ?? Infinity)) best = fit;
    if (best && best.misfit <= GOOD_MISFIT) return best;
    if (!(work <= 4 * limit)) return fit;
  }
}

/** The time in which an operation does most of its work. */
function paceOf(operation: TransientOperation): number {
  return operation.kind === 'trip' ? 1 / operation.rundownRate : operation.time;
}

function endOf(operation: TransientOperation): number {
  return operation.start + (operation.kind === 'trip' ? (operation.valve?.time ?? 0) : operation.time);
}

/** No less than the period 2π·√(As·L/gA) of the slowest swing of water in and out of a vessel. */
function slowestSwing(model: Model): number {
  const swinging = model.vessels.filter(({ oneWay, to }) => !oneWay && !model.nodes[to].fixed);
  const storage = swinging.reduce((sum, vessel) => sum + vessel.storage, 0);
  const inertances = swinging.map(({ to }) =>
    farthest(distances(model, [to], (pipe) => pipe.impedance * pipe.travelTime)),
  );
  return 2 * Math.PI * Math.sqrt(storage * Math.max(0, ...inertances));
}

/** Picks the time step, and lays the pipes on its grid. */
export function planRun(model: Model, problem: TransientProblem, limit: number): Plan {
  const { pipes } = model;
  const longest = pipes.reduce((most, { travelTime }) => Math.max(most, travelTime), 0);
  const span =
    Math.max(longest, farthest(distances(model, model.origins.slice(0, 1), (pipe) => pipe.travelTime))) || 1;
  const quietTime = Math.max(QUIET_PERIODS * 4 * span, 1.5 * slowestSwing(model));
  const lastEnd = problem.operations.reduce((last, operation) => Math.max(last, endOf(operation)), 0);
  const duration = problem.duration ?? lastEnd + quietTime;

  const quickest = problem.operations.reduce(
    (least, operation) => Math.min(least, paceOf(operation)),
    Infinity,
  );
  const forFriction = pipes.reduce((least, pipe) => {
    const reaches = dampingOf(pipe) / MOST_DAMPING;
    return reaches > 1 ? Math.min(least, pipe.travelTime / reaches) : least;
  }, Infinity);
  const forOperations = quickest > 0 ? quickest / STEPS_PER_OPERATION : Infinity;
  const coarsest = Math.min(span / LEAST_REACHES, Math.max(Math.min(forOperations, forFriction), span / 400));
  const fit =
    pipes.length > 0 ? bestFit(model, problem.timeStep ?? coarsest, span, duration, limit) : undefined;
  const timeStep = problem.timeStep ?? fit?.timeStep ?? coarsest;

  // A rigid column would blunt a sharp front, so there a short pipe is stretched to whole reaches instead.
  const sudden = quickest < SUDDEN_STEPS * timeStep;
  const plan = { timeStep, duration, quietTime, adjustment: 0, shortPipes: 0 };
  let workPerStep = NODE_WORK * model.nodes.length + ELEMENT_WORK * model.elements.length;
  const reaches = Int32Array.from(pipes, (pipe) => {
    const count = reachesOf(pipe, timeStep);
    const adjustment = adjustmentOf(pipe, timeStep);
    const choked = dampingOf(pipe) / count > 10 * MOST_DAMPING;
    const short = adjustment > MOST_ADJUSTMENT || choked;
    const rigid = short && (choked || !sudden);
    if (short) plan.shortPipes++;
    else plan.adjustment = Math.max(plan.adjustment, adjustment);
    workPerStep += rigid ? ELEMENT_WORK : count;
    return rigid ? 0 : count;
  });
  return { ...plan, reaches, workPerStep };
}
