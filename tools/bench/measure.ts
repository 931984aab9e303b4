/** A ratio of two things measured side by side in one run, so that the machine's speed cancels out. */
export interface Measurement {
  name: string;
  ratio: number;
  target: number;
  bound: 'max' | 'min';
  detail: string;
}

export function atMost(name: string, target: number, a: number, b: number, unit = 's'): Measurement {
  const [first, second] = [a, b].map((value) => `${Number(value.toPrecision(3))} ${unit}`);
  return { name, ratio: a / b, target, bound: 'max', detail: `${first} against ${second}` };
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median processor time of each task, in ms. They take turns, after some rounds to warm up. */
export async function cpuTimes(
  tasks: readonly (() => unknown)[],
  rounds = 7,
  warmUps = 1,
): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 1 - warmUps; round <= rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = process.cpuUsage();
      await task();
      const { user, system } = process.cpuUsage(start);
      if (round > 0) times[index].push((user + system) / 1000);
    }
  }
  return times.map(median);
}
