import { type Step } from './tree';

/** For each step, its child with the longest run of pipes beyond it. That child keeps its lane. */
function mainChildren(steps: readonly Step[]): Map<Step, Step> {
  const reach = new Map<Step, number>();
  const main = new Map<Step, Step>();
  for (const step of steps.toReversed()) {
    const parent = step.via?.parent;
    const depth = reach.get(step) ?? step.depth;
    if (!parent || step.rejoins || depth < (reach.get(parent) ?? 0)) continue;
    reach.set(parent, depth);
    main.set(parent, step);
  }
  return main;
}

/**
 * Lays a tree out like a railway diagram: a step's column is its depth, and each branch takes the first
 * lane under all that its columns already hold. Branches are laid from the far end back, so none cross.
 */
export function lanesOf(steps: readonly Step[]): Map<Step, number> {
  const main = mainChildren(steps);
  const lanes = new Map<Step, number>();
  const freeLane: number[] = [];
  const waiting = steps.filter(({ via }) => !via).reverse();
  for (let first = waiting.pop(); first; first = waiting.pop()) {
    const branch: Step[] = [];
    for (let step: Step | undefined = first; step; step = main.get(step)) branch.push(step);
    const start = Math.max(0, first.depth - 1);
    const end = first.depth + branch.length;
    let lane = 0;
    for (let column = start; column < end; column++) lane = Math.max(lane, freeLane[column] ?? 0);
    for (let column = start; column < end; column++) freeLane[column] = lane + 1;
    for (const step of branch) {
      lanes.set(step, lane);
      for (const child of step.children) if (!child.rejoins && child !== main.get(step)) waiting.push(child);
    }
  }
  return lanes;
}
