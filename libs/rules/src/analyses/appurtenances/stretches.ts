// The air valves that a line needs where it has no summit.
import { type Analysis, type Context, exceeds, numberParameter } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { extremes } from './extremes';
import { lines, type Mark, marksOn, placeAt, type Stop } from './lines';
import { isSomewhere, NEAR, type Need, UNDULATION } from './need';
import { armsAt, openNodes } from './profile';

export const SPACING = numberParameter(
  'appurtenance.air-valve-spacing',
  text('水平な区間での空気弁の最大間隔', 'Greatest spacing of air valves on the level'),
  'm',
);

/** The runs that rise or fall by no more than one undulation in each spacing. */
function levelRuns(line: readonly Stop[], undulation: number, spacing: number): Stop[][] {
  const runs: Stop[][] = [];
  for (let first = 0; first < line.length - 1;) {
    let [last, low, high] = [first, line[first].level, line[first].level];
    for (; last < line.length - 1; last++) {
      const [{ x, level }, before] = [line[last + 1], line[last]];
      const isTooSteep = (rise: number, length: number): boolean =>
        exceeds(rise, undulation * Math.max(1, length / spacing));
      [low, high] = [Math.min(low, level), Math.max(high, level)];
      if (
        isTooSteep(high - low, x - line[first].x) ||
        isTooSteep(Math.abs(level - before.level), x - before.x)
      )
        break;
    }
    if (exceeds(line[last].x - line[first].x, spacing)) runs.push(line.slice(first, last + 1));
    first = Math.max(last, first + 1);
  }
  return runs;
}

/** A need for each gap between vents that is too long. A run with none has one that is met, for its longest gap. */
function gapsIn(c: Context, run: readonly Stop[]): Need[] {
  const [first, last, open] = [run[0], run.at(-1)!, c.use(openNodes)];
  const marks = marksOn(c, 'air-valve', [...run.slice(0, -1), { ...last, arm: undefined }]);
  const vents = [first, last, ...marks, ...run.filter(({ index }) => open.has(index))]
    .map(({ x }) => x)
    .sort((a, b) => a - b);
  const by = (marks.find(({ one }) => isSomewhere(one)) ?? marks.at(0))?.one;
  const gaps = vents.slice(1).map((x, k): Need => {
    const measure = x - vents[k];
    const isMet = !exceeds(measure, c.read(SPACING));
    const between: [Node, Node] =
      first.index < last.index ? [first.node, last.node] : [last.node, first.node];
    return {
      why: 'level-run',
      ...placeAt(run, x - measure / 2),
      isMet,
      measure,
      between,
      ...(isMet && { by }),
    };
  });
  const unmet = gaps.filter(({ isMet }) => !isMet);
  return unmet.length > 0 ? unmet : [gaps.reduce((a, b) => (b.measure > a.measure ? b : a))];
}

/**
 * Between two section valves with no summit, air must come in just below the higher one, or the section cannot be
 * drained. A section with a branch or an opening is left alone, since air may come in there.
 */
function belowValves(c: Context, line: readonly Stop[], summits: ReadonlySet<Node>): Need[] {
  const valves = marksOn(c, 'valve', line).filter(({ one }) => !isSomewhere(one));
  if (valves.length < 2) return [];
  const [open, arms, near, undulation] = [c.use(openNodes), c.use(armsAt), c.read(NEAR), c.read(UNDULATION)];
  const vents = marksOn(c, 'air-valve', line);
  let next = 0;
  return valves.slice(1).flatMap((end, k): Need | [] => {
    const start = valves[k];
    const inside = line.slice(start.stop, end.stop + 1).filter(({ x }) => x >= start.x);
    const [top, foot] = start.level > end.level ? [start, end] : [end, start];
    const isAired = ({ index, node }: Stop): boolean =>
      open.has(index) || arms[index].length > 2 || summits.has(node);
    if (exceeds(undulation, top.level - foot.level) || inside.some(isAired)) return [];
    while (next < vents.length && vents[next].stop < start.stop) next++;
    const serves = ({ one, x, level, stop }: Mark): boolean =>
      isSomewhere(one)
        ? stop === top.stop || line[stop + 1].x === top.x
        : x >= start.x &&
          x <= end.x &&
          (!exceeds(Math.abs(x - top.x), near) || level >= top.level - undulation);
    let by: Mark | undefined;
    for (let v = next; !by && vents.at(v) && vents[v].stop <= end.stop; v++)
      if (serves(vents[v])) by = vents[v];
    const between: [Node, Node] = [placeAt(line, top.x).node, placeAt(line, foot.x).node];
    const measure = top.level - foot.level;
    return {
      why: 'below-valve',
      ...placeAt(line, top.x),
      isMet: by !== undefined,
      by: by?.one,
      measure,
      between,
    };
  });
}

export const stretches: Analysis<Need[]> = (c) => {
  const [undulation, spacing] = [c.read(UNDULATION), c.read(SPACING)];
  const summits = new Set(c.use(extremes, 'air-valve').map(({ node }) => node));
  return c
    .use(lines)
    .flatMap((line) => [
      ...belowValves(c, line, summits),
      ...levelRuns(line, undulation, spacing).flatMap((run) => gapsIn(c, run)),
    ]);
};
