// The method of characteristics (特性曲線法) inside the pipes. A wave crosses one reach in one time step, so a
// point P follows from its neighbours U (upstream) and D (downstream) at the step before:
//   C+ = H(U) + B·Q(U) − R·Q(U)·|Q(U)|
//   C− = H(D) − B·Q(D) + R·Q(D)·|Q(D)|
//   H(P) = (C+ + C−)/2,   Q(P) = (C+ − C−)/2B
// B = a/(g·A) is the pipe's impedance, and R the resistance of one reach.
//
// Wylie and Streeter, Fluid Transients in Systems, Prentice Hall, 1993, chapter 3.

import { Extremes } from './extremes';
import { type ModelNode, type ModelPipe } from './model';

// Read once, because a global is slow to look up inside a sandbox such as a test runner's.
const { abs } = Math;

/**
 * Each point holds the C+ and C− that it sends to its neighbours. A pipe keeps its true impedance B, and only
 * its travel time is rounded to whole steps. So Joukowsky's rise is exact, and the rounding causes no false
 * reflection.
 */
export class Grid {
  readonly extremes: Extremes;
  /** Pipe k has the points from first[k] up to, but without, first[k + 1]. */
  readonly first: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly admittance: Float64Array;
  /** Of one reach: the resistance over B², and the bias. */
  private readonly friction: Float64Array;
  private readonly bias: Float64Array;
  private plus: Float64Array;
  private minus: Float64Array;
  private nextPlus: Float64Array;
  private nextMinus: Float64Array;

  /**
   * Into `drive`, the grid writes for each node the Σ(C/B) of the waves that will arrive there in the next
   * step.
   */
  constructor(
    pipes: readonly (ModelPipe & { reaches: number })[],
    nodes: readonly ModelNode[],
    separationHead: number,
    private readonly drive: Float64Array,
  ) {
    this.first = new Int32Array(pipes.length + 1);
    pipes.forEach(({ reaches }, k) => (this.first[k + 1] = this.first[k] + reaches + 1));
    const size = this.first[pipes.length];
    this.from = Int32Array.from(pipes, ({ from }) => from);
    this.to = Int32Array.from(pipes, ({ to }) => to);
    this.admittance = Float64Array.from(pipes, ({ impedance }) => 1 / impedance);
    this.friction = Float64Array.from(pipes, (pipe) => pipe.resistance / pipe.reaches / pipe.impedance ** 2);
    this.bias = Float64Array.from(pipes, ({ bias, reaches }) => bias / reaches);
    this.plus = new Float64Array(size);
    this.minus = new Float64Array(size);
    this.nextPlus = new Float64Array(size);
    this.nextMinus = new Float64Array(size);
    this.extremes = new Extremes(size);

    pipes.forEach(({ from, to, reaches, impedance, flow }, k) => {
      const [a, b] = [nodes[from], nodes[to]];
      const carried = impedance * flow - (a.head - b.head) / reaches;
      for (let i = 0; i <= reaches; i++) {
        const along = (start = NaN, end = NaN): number => start + ((end - start) * i) / reaches;
        const head = along(a.head, b.head);
        this.plus[this.first[k] + i] = head + carried;
        this.minus[this.first[k] + i] = head - carried;
        this.extremes.start(this.first[k] + i, head, along(a.level, b.level) + separationHead);
      }
      drive[from] += this.minus[this.first[k] + 1] / impedance;
      drive[to] += this.plus[this.first[k + 1] - 2] / impedance;
    });
  }

  /** Takes one step, given the nodes' heads at its end. The extremes of a pipe's ends are left to the nodes. */
  step(heads: Float64Array): void {
    const { first, from, to, admittance, plus, minus, nextPlus, nextMinus, drive, extremes } = this;
    const { highest, lowest, floor } = extremes;
    drive.fill(0);
    for (let k = 0; k < from.length; k++) {
      const start = first[k];
      const end = first[k + 1] - 1;
      const friction = this.friction[k];
      const bias = this.bias[k];
      for (let i = start + 1; i < end; i++) {
        const arriving = plus[i - 1];
        const head = 0.5 * (arriving + minus[i + 1]);
        const bq = arriving - head;
        const carried = bq - friction * bq * abs(bq) - bias;
        nextPlus[i] = head + carried;
        nextMinus[i] = head - carried;
        if (head > highest[i]) highest[i] = head;
        else if (head < lowest[i]) {
          lowest[i] = head;
          if (head <= floor[i]) extremes.separated = true;
        }
      }
      const upper = heads[from[k]];
      const entering = upper - minus[start + 1];
      nextPlus[start] = upper + entering - friction * entering * abs(entering) - bias;
      const lower = heads[to[k]];
      const leaving = plus[end - 1] - lower;
      nextMinus[end] = lower - leaving + friction * leaving * abs(leaving) + bias;
      drive[from[k]] += nextMinus[start + 1] * admittance[k];
      drive[to[k]] += nextPlus[end - 1] * admittance[k];
    }
    this.plus = nextPlus;
    this.minus = nextMinus;
    this.nextPlus = plus;
    this.nextMinus = minus;
  }
}
