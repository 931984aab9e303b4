import { type Links } from './links';
import { type SteadyNetwork } from './network';
import { type Newton, type SteadyState } from './newton';

/** A valve moves only for more than this, in m³/s and m, so that one on the point of moving stays put. */
export const FLOW_MARGIN = 1e-9;
const HEAD_MARGIN = 1e-7;

/** Opens, shuts and throttles the check valves, pumps and reducing valves as each solution asks. */
export class Valves {
  constructor(
    private readonly oneWay: Int32Array,
    private readonly network: SteadyNetwork,
    private readonly links: Links,
    private readonly newton: Newton,
    private readonly state: SteadyState,
  ) {}

  /** Says whether any moved. Throttling waits until the directions of flow have settled. */
  move(together: boolean): boolean {
    const apply = (move: (k: number) => boolean): boolean =>
      together ? this.oneWay.filter(move).length > 0 : this.oneWay.some(move);
    return (
      apply((k) => this.stopThrottling(k)) ||
      apply((k) => this.openOrShut(k)) ||
      apply((k) => this.startThrottling(k))
    );
  }

  private setHead(k: number): number {
    return this.network.valves?.[k - this.links.firstValve]?.setHead ?? Infinity;
  }

  private openOrShut(k: number): boolean {
    const { links, newton } = this;
    const { heads, flows } = this.state;
    if (newton.shut[k]) {
      const available = Math.min(heads[links.from[k]] - links.loss(k, 0), this.setHead(k));
      if (available <= heads[links.to[k]] + HEAD_MARGIN) return false;
      newton.shut[k] = 0;
      flows[k] = links.typicalFlow[k];
      if (heads[links.from[k]] > this.setHead(k)) this.engage(k);
    } else {
      if (flows[k] >= -FLOW_MARGIN) return false;
      newton.shut[k] = 1;
      flows[k] = 0;
      this.release(k);
    }
    return true;
  }

  /** A valve cannot add head: one that would have to stands wide open. */
  private stopThrottling(k: number): boolean {
    if (!this.newton.throttles.some(({ link, drop }) => link === k && drop < -HEAD_MARGIN)) return false;
    this.release(k);
    return true;
  }

  private startThrottling(k: number): boolean {
    if (this.newton.shut[k] || this.state.heads[this.links.to[k]] <= this.setHead(k) + HEAD_MARGIN)
      return false;
    this.engage(k);
    return true;
  }

  private engage(k: number): void {
    this.newton.throttles.push({ link: k, setHead: this.setHead(k), drop: 0 });
    this.newton.throttles.sort((a, b) => b.setHead - a.setHead);
  }

  private release(k: number): void {
    this.newton.throttles = this.newton.throttles.filter(({ link }) => link !== k);
  }
}
