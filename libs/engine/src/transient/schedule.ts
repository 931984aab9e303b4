export interface Move {
  start: number;
  time: number;
  to: number;
}

/** A value that moves linearly from one setting to the next. The moves are in order, and do not overlap. */
export interface Schedule {
  initial: number;
  moves: readonly Move[];
}

export function valueAt({ initial, moves }: Schedule, now: number): number {
  let value = initial;
  for (const { start, time, to } of moves) {
    if (now <= start) break;
    value = now >= start + time ? to : value + ((to - value) * (now - start)) / time;
  }
  return value;
}
