/** In place of the next pipe's index: the pipe ends at an outfall. */
export const AT_OUTFALL = -1;

/**
 * Lists the pipes of a branched sewer so that each comes after the one it drains into. `next` holds that
 * pipe's index. Pipes that never reach an outfall, being in a loop or above one, are left out.
 */
export function drainageOrder(next: readonly number[]): number[] {
  const feeders = next.map((): number[] => []);
  const order: number[] = [];
  next.forEach((target, pipe) => (target === AT_OUTFALL ? order : feeders[target]).push(pipe));
  for (let done = 0; done < order.length; done++) {
    for (const feeder of feeders[order[done]]) order.push(feeder);
  }
  return order;
}

/** The pipes of one loop, in the direction of flow, found by following the water from a pipe. */
export function loopBelow(next: readonly number[], start: number): number[] {
  const path = new Set<number>();
  let pipe = start;
  for (; pipe !== AT_OUTFALL && !path.has(pipe); pipe = next[pipe]) path.add(pipe);
  const walked = [...path];
  return pipe === AT_OUTFALL ? [] : walked.slice(walked.indexOf(pipe));
}
