// A pump that loses its power. Its torque M is taken to go with the square of its speed, so I·dω/dt = −M
// gives the share α of the rated speed, and the affinity laws give the head from the rated curve Hn:
//   α = 1/(1 + K·t),   K = Mn/(I·ωn)
//   H(Q) = α²·Hn(Q/α)
// K is the inertia constant (慣性係数) of table 2.5.2 in the farm water guideline (営農飲雑用水施設 設計指針). A workbook
// gives no four-quadrant curves, so in reverse flow, and past the flow at which H is 0, the pump is a
// resistance.

import { type SteadyPump } from '../hydraulics/network';
import { type PumpCurve, pumpHead, pumpSlope, typicalFlow } from '../hydraulics/pump-curve';
import { LEAST_OPENING, LumpedElement } from './lumped-element';
import { type PumpTrip } from './problem';

/** Below this share of its rated speed, a pump sends no more waves into the line and counts as stopped. */
const STOPPED = 0.05;

/** The flow at which the head has fallen to 0. */
function runoutFlow(curve: PumpCurve): number {
  let [low, high] = [0, typicalFlow(curve)];
  while (pumpHead(curve, high) > 0) high *= 2;
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (pumpHead(curve, middle) > 0) low = middle;
    else high = middle;
  }
  return high;
}

/** A pump, with the valve on its delivery side. */
export class Pump extends LumpedElement {
  override oneWay = true;
  private speed = 1;
  private valveResistance = 0;
  private readonly curve: PumpCurve;
  private readonly shutoffHead: number;
  private readonly runout: number;
  private readonly forwardResistance: number;
  /** A stopped pump passes its rated flow backwards under its rated head. */
  private readonly reverseResistance: number;

  constructor(
    { from, to, curve }: SteadyPump,
    flow: number,
    private readonly trip?: PumpTrip,
  ) {
    super(from, to, flow);
    this.curve = curve;
    this.shutoffHead = pumpHead(curve, 0);
    this.runout = Math.max(runoutFlow(curve), flow);
    this.forwardResistance = this.shutoffHead / this.runout ** 2;
    const rated = Math.min(typicalFlow(curve), this.runout / 2);
    this.reverseResistance = pumpHead(curve, rated) / rated ** 2;
  }

  override advance(now: number): void {
    if (!this.trip || now <= this.trip.start) return;
    const { start, rundownRate, valve } = this.trip;
    this.speed = 1 / (1 + rundownRate * (now - start));
    if (!valve) return;
    const opening = 1 - (now - start) / valve.time;
    this.oneWay = opening < LEAST_OPENING;
    this.blocked = this.oneWay && valve.throttlesForward;
    this.valveResistance = this.oneWay ? 0 : valve.resistance * (1 / opening ** 2 - 1);
  }

  override isBusy(): boolean {
    return this.trip !== undefined && this.speed > STOPPED && this.flow > 0;
  }

  loss(flow: number): number {
    const { speed, curve, runout } = this;
    const squared = speed * speed;
    if (flow < 0) {
      return this.quadratic(this.reverseResistance + this.valveResistance, flow) - squared * this.shutoffHead;
    }
    const throttling = this.quadratic(this.trip?.valve?.throttlesForward ? this.valveResistance : 0, flow);
    if (flow <= speed * runout) {
      this.gradient -= speed * pumpSlope(curve, flow / speed);
      return throttling - squared * pumpHead(curve, flow / speed);
    }
    this.gradient += 2 * this.forwardResistance * flow;
    const beyond = this.forwardResistance * (flow * flow - squared * runout * runout);
    return throttling + beyond - squared * pumpHead(curve, runout);
  }
}
