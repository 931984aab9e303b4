/** The highest and lowest head so far at each of a row of points. */
export class Extremes {
  readonly highest: Float64Array;
  readonly lowest: Float64Array;
  /** The head at which the column parts; NaN where the level is unknown. */
  readonly floor: Float64Array;
  separated = false;
  private readonly widths: Float64Array;

  constructor(size: number) {
    this.highest = new Float64Array(size);
    this.lowest = new Float64Array(size);
    this.floor = new Float64Array(size);
    this.widths = new Float64Array(size);
  }

  start(point: number, head: number, floor: number): void {
    this.highest[point] = this.lowest[point] = head;
    this.floor[point] = floor;
    if (head <= floor) this.separated = true;
  }

  /** The largest swing from lowest to highest. NaN once a head has run away. */
  widest(): number {
    return this.highest.reduce((most, head, i) => Math.max(most, head - this.lowest[i]), 0);
  }

  /** Whether any swing has grown by more than `margin` since this was last true. */
  hasGrown(margin: number): boolean {
    const { highest, lowest, widths } = this;
    if (!widths.some((width, i) => highest[i] - lowest[i] > width + margin)) return false;
    for (let i = 0; i < widths.length; i++) widths[i] = highest[i] - lowest[i];
    return true;
  }
}
