// A vessel as a boundary condition of the method of characteristics (grid.ts). With W the water given to the
// line so far, and As the area of the water's surface:
//   dW/dt = Q,   surface = first level − W/As
//   H = surface + air pressure − atmosphere − r·Q·|Q|
//   air pressure × (first air volume + W)ⁿ = constant,   in an air chamber (the polytropic law)
// Pressures are absolute, in m of water. An open tank's air is the atmosphere. W is integrated by the
// second-order backward difference: W(next) = (4·W − W(before))/3 + (2/3)·Δt·Q(next).

import { DATUM, LumpedElement } from './lumped-element';
import { type DeviceExtremes, type SurgeDevice } from './problem';

const { max, min } = Math;

/**
 * Below this share of its first volume, the air's pressure is taken to rise linearly, so that an iteration
 * that overshoots never divides by a volume of 0.
 */
const LEAST_AIR = 1e-3;

/** A surge tank, a one-way surge tank or an air chamber. Its flow is what it gives to the line. */
export class Vessel extends LumpedElement {
  /** The water given so far in m³, now and a step ago. */
  private drawn = 0;
  private drawnBefore = 0;
  private mostDrawn = 0;
  private leastDrawn = 0;
  /** At the end of this step, drawn = carried + weight·flow: the second-order backward difference. */
  private carried = 0;
  private weight = 0;
  private readonly level: number;
  private readonly area: number;
  /** What it can give before it is empty, and take before it spills. */
  private readonly reserve: number;
  private readonly room: number;
  /** The air's absolute pressure at the start, in m. */
  private readonly airHead: number;

  constructor(
    private readonly device: SurgeDevice,
    head: number,
  ) {
    super(DATUM, device.node, 0);
    this.oneWay = this.shut = device.kind === 'one-way-tank';
    this.level = device.kind === 'surge-tank' ? head : device.level;
    this.area = device.area ?? Infinity;
    const isChamber = device.kind === 'air-chamber';
    this.airHead = isChamber ? head - device.level + device.atmosphere : 0;
    this.reserve = isChamber
      ? device.vesselVolume - device.airVolume
      : (this.level - (device.floorLevel ?? -Infinity)) * this.area;
    const brim = device.kind === 'surge-tank' ? device.overflowLevel : undefined;
    this.room = brim === undefined ? Infinity : (brim - this.level) * this.area;
  }

  /** The water that it takes in for each metre of head, in m². */
  get storage(): number {
    const { device } = this;
    const air = device.kind === 'air-chamber' ? (device.exponent * this.airHead) / device.airVolume : 0;
    return 1 / (1 / this.area + air);
  }

  get emptied(): boolean {
    return this.mostDrawn > this.reserve;
  }

  get extremes(): DeviceExtremes {
    return {
      highestLevel: this.level - this.leastDrawn / this.area,
      lowestLevel: this.level - this.mostDrawn / this.area,
      drawn: this.mostDrawn,
      emptied: this.emptied,
    };
  }

  override advance(_now: number, timeStep: number): void {
    this.drawnBefore = this.drawn;
    this.drawn = max(this.carried + this.weight * this.flow, -this.room);
    this.mostDrawn = max(this.mostDrawn, this.drawn);
    this.leastDrawn = min(this.leastDrawn, this.drawn);
    this.carried = (4 * this.drawn - this.drawnBefore) / 3;
    this.weight = (2 * timeStep) / 3;
  }

  override isBusy(): boolean {
    return !this.emptied && this.flow > 0 && this.drawn >= 0.999 * this.mostDrawn && this.drawn > 0;
  }

  loss(flow: number): number {
    const { device, weight, area } = this;
    const connection = this.quadratic(
      (flow > 0 ? device.outflowResistance : device.inflowResistance) ?? 0,
      flow,
    );
    const drawn = this.carried + weight * flow;
    if (drawn < -this.room) return connection - this.level - this.room / area;
    this.gradient += weight / area;
    const surface = this.level - drawn / area;
    if (device.kind !== 'air-chamber') return connection - surface;

    const volume = device.airVolume + drawn;
    const held = max(volume, LEAST_AIR * device.airVolume);
    const absolute = this.airHead * (device.airVolume / held) ** device.exponent;
    const stiffness = (device.exponent * absolute) / held;
    this.gradient += weight * stiffness;
    return connection - surface - (absolute + stiffness * (held - volume) - device.atmosphere);
  }
}
