export interface Axis {
  ticks: { at: number; label: string }[];
  /** Where a value falls on the canvas. */
  place(value: number): number;
}

/** 1, 2 or 5 times a power of ten. */
function tickStep(span: number, most: number): number {
  const power = 10 ** Math.floor(Math.log10(span / most));
  return power * ([1, 2, 5].find((factor) => power * factor * most >= span) ?? 10);
}

/** Maps the values from `low` to `high` onto the canvas from `start` to `end`, with at most `most` ticks. */
export function axisOf([low, high]: [number, number], [start, end]: [number, number], most: number): Axis {
  const step = tickStep(high - low, most);
  const decimals = Math.min(6, Math.max(0, -Math.floor(Math.log10(step))));
  const place = (value: number): number => start + ((value - low) / (high - low)) * (end - start);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: most + 1 }, (_, i) => (first + i) * step)
    .filter((value) => value <= high)
    .map((value) => ({ at: place(value), label: value.toFixed(decimals) }));
  return { ticks, place };
}
