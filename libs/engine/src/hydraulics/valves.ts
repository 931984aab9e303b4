import { type Links } from './links';
import { type SteadyValve } from './network';
import { type Newton, type SteadyState, type Throttle } from './newton';

/** A valve moves only for more than this, in m³/s and m, so that one on the point of moving stays put. */
export const FLOW_MARGIN = 1e-9;
const HEAD_MARGIN = 1e-7;

/** A sustaining valve that shuts this often on water with no other way cannot both hold its head and pass it. */
const MOST_ATTEMPTS = 3;

/** Opens, shuts and throttles the one-way links and the regulating valves as each solution asks. */
export class Valves {
  /** The flow valves that are at their setting. Each is a shut link, whose flow its two nodes take as demands. */
  private readonly limited = new Map<number, number>();
  private readonly attempts = new Map<number, number>();

  constructor(
    private readonly movable: Int32Array,
    private readonly valves: readonly SteadyValve[],
    private readonly links: Links,
    private readonly newton: Newton,
    private readonly state: SteadyState,
  ) {}

  /** Says whether any moved. Throttling waits until the directions of flow have settled. */
  move(together: boolean): boolean {
    const apply = (move: (k: number) => boolean): boolean =>
      together ? this.movable.filter(move).length > 0 : this.movable.some(move);
    return (
      apply((k) => this.stopThrottling(k) || this.stopLimiting(k)) ||
      apply((k) => this.openOrShut(k)) ||
      apply((k) => this.startThrottling(k) || this.startLimiting(k))
    );
  }

  /** Writes the flows of the links that are shut or at their set flow. */
  settleFlows(): void {
    const { flows } = this.state;
    for (const k of this.movable)
      if (this.newton.shut[k] || this.links.sense[k] * flows[k] < 0) flows[k] = this.limited.get(k) ?? 0;
  }

  private valveAt(k: number): SteadyValve | undefined {
    return k < this.links.firstValve ? undefined : this.valves.at(k - this.links.firstValve);
  }

  /** The head that link k holds when it throttles, if it is that kind of valve. */
  private throttleOf(k: number): Throttle | undefined {
    const valve = this.valveAt(k);
    if (!valve) return undefined;
    const { control, from, to, setHead } = valve;
    if (!control) return { link: k, node: to, setHead, effect: -1, drop: 0 };
    if (control.kind !== 'sustaining') return undefined;
    return { link: k, node: from, setHead: control.setHead, effect: 1, drop: 0 };
  }

  /** How far the head is past the setting, on the side that throttling corrects. */
  private overshoot(throttle: Throttle | undefined): number {
    return throttle ? throttle.effect * (throttle.setHead - this.state.heads[throttle.node]) : -Infinity;
  }

  private openOrShut(k: number): boolean {
    const { links, newton } = this;
    const { heads, flows } = this.state;
    const sense = links.sense[k];
    if (sense === 0 || this.limited.has(k)) return false;
    if (!newton.shut[k]) {
      if (sense * flows[k] >= -FLOW_MARGIN) return false;
      newton.shut[k] = 1;
      flows[k] = 0;
      this.release(k);
      return true;
    }
    const [inlet, outlet] = [heads[links.from[k]], heads[links.to[k]]];
    const throttle = this.throttleOf(k);
    const push = sense * (inlet - outlet - links.loss(k, 0));
    if (push <= HEAD_MARGIN || this.overshoot(throttle) >= -HEAD_MARGIN) return false;
    if (throttle?.effect === 1 && flows[k] > FLOW_MARGIN) {
      const attempts = this.attempts.get(k) ?? 0;
      if (attempts === MOST_ATTEMPTS) return false;
      this.attempts.set(k, attempts + 1);
    }
    newton.shut[k] = 0;
    flows[k] = sense * links.typicalFlow[k];
    if (throttle && outlet < throttle.setHead && throttle.setHead < inlet) this.engage(throttle);
    return true;
  }

  /** A valve cannot add head: one that would have to stands wide open. */
  private stopThrottling(k: number): boolean {
    if (!this.newton.throttles.some(({ link, drop }) => link === k && drop < -HEAD_MARGIN)) return false;
    this.release(k);
    return true;
  }

  private startThrottling(k: number): boolean {
    const throttle = this.throttleOf(k);
    if (!throttle || this.newton.shut[k] || this.overshoot(throttle) <= HEAD_MARGIN) return false;
    this.engage(throttle);
    return true;
  }

  /**
   * Of valves that contend for one head, the earliest in the list holds it. That is the one that passes the most
   * water, among valves of one kind. Between a reducing and a sustaining valve, it is the one that began last.
   */
  private engage(throttle: Throttle): void {
    const rank = ({ effect }: Throttle): number => Number(effect !== throttle.effect);
    this.release(throttle.link);
    this.newton.throttles.push(throttle);
    this.newton.throttles.sort((a, b) => rank(a) - rank(b) || a.effect * (a.setHead - b.setHead));
  }

  private release(k: number): void {
    this.newton.throttles = this.newton.throttles.filter(({ link }) => link !== k);
  }

  private startLimiting(k: number): boolean {
    const control = this.valveAt(k)?.control;
    if (control?.kind !== 'flow' || this.newton.shut[k]) return false;
    if (this.state.flows[k] <= control.setFlow + FLOW_MARGIN) return false;
    this.limited.set(k, control.setFlow);
    this.newton.shut[k] = 1;
    this.state.flows[k] = 0;
    this.carry(k, control.setFlow);
    return true;
  }

  private stopLimiting(k: number): boolean {
    const { links } = this;
    const { heads, flows } = this.state;
    const flow = this.limited.get(k);
    if (flow === undefined) return false;
    if (heads[links.from[k]] - heads[links.to[k]] >= links.loss(k, flow) - HEAD_MARGIN) return false;
    this.limited.delete(k);
    this.newton.shut[k] = 0;
    flows[k] = flow;
    this.carry(k, -flow);
    return true;
  }

  private carry(k: number, flow: number): void {
    this.state.demands[this.links.from[k]] += flow;
    this.state.demands[this.links.to[k]] -= flow;
  }
}
