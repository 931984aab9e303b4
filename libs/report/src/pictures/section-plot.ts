import { type Axis } from './axes';
import { box, type Canvas, INK, MUTED, type Pen, type Point, through } from './canvas';
import { RULED } from './frame';
import { type LineName } from './levels';

/** For each line, its levels on each leg of a route. */
export type Profile = Record<LineName, number[][]>;

export interface Plot {
  /** Where each node of the route falls. */
  xs: readonly number[];
  y: Axis;
  top: number;
  foot: number;
}

/** In the order of drawing. No two that can meet differ by colour alone. */
export const PENS: Record<LineName, Pen> = {
  ground: { colour: '#8a6234', width: 1 },
  static: { colour: '#555555', width: 1.3, dashes: '2 3' },
  surgeMax: { colour: '#c2410c', width: 1.4, dashes: '12 3 2 3' },
  surgeMin: { colour: '#0f766e', width: 1.4, dashes: '12 3 2 3 2 3' },
  centre: { colour: INK, width: 3.2 },
  invert: { colour: INK, width: 3 },
  crown: { colour: INK, width: 3 },
  baselineGrade: { colour: '#b08ae0', width: 4, dashes: '7 5' },
  grade: { colour: '#0b5cc4', width: 1.8 },
};
export const LINES = Object.keys(PENS) as LineName[];
export const SOIL = '#f3ead9';
const GRID: Pen = { colour: '#d9dde2', width: 1 };

export function levelRange(profile: Profile): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const level of Object.values(profile).flat(2)) {
    low = Math.min(low, level);
    high = Math.max(high, level);
  }
  const margin = Math.max(0.5, 0.08 * (high - low));
  return [low - margin, high + margin];
}

/** Unbroken runs of points. A leg with no levels leaves a gap. */
function runsOf(line: readonly number[][], { xs, y }: Plot): Point[][] {
  const runs: Point[][] = [];
  line.forEach((levels, leg) => {
    if (levels.length === 0) return;
    if (!line[leg - 1]?.length) runs.push([]);
    const dx = (xs[leg + 1] - xs[leg]) / (levels.length - 1);
    levels.forEach((level, i) => runs[runs.length - 1].push([xs[leg] + i * dx, y.place(level)]));
  });
  return runs;
}

/** At each node that has inverts, a shaft from the lower of them to the ground. */
function manholes({ invert, ground }: Profile, { xs, y }: Plot): string[] {
  return xs.flatMap((x, i) => {
    const floor = Math.min(invert[i - 1]?.[1] ?? Infinity, invert[i]?.[0] ?? Infinity);
    const lid = ground[i]?.[0] ?? ground[i - 1]?.[1];
    if (floor === Infinity || lid === undefined) return [];
    return box(x - 3, y.place(lid), 6, y.place(floor) - y.place(lid));
  });
}

export function drawPlot(canvas: Canvas, profile: Profile, plot: Plot): void {
  const { xs, y, top, foot } = plot;
  const left = xs[0];
  const width = xs[xs.length - 1] - left;
  const soil = runsOf(profile.ground, plot).map((run) =>
    through([[run[0][0], foot], ...run, [run[run.length - 1][0], foot]]),
  );
  canvas.fill(soil.join(''), SOIL);
  canvas.fill(y.ticks.map(({ at }) => box(left, Math.round(at), width, GRID.width)).join(''), GRID.colour);
  for (const { at, label } of y.ticks)
    canvas.label(label, [[left - 12, at]], { anchor: 'end', colour: MUTED });
  canvas.stroke(box(left, top, width, foot - top), RULED);
  canvas.stroke(manholes(profile, plot).join(''), { colour: INK, width: 1 }, '#fff');
  for (const name of LINES) canvas.stroke(runsOf(profile[name], plot).map(through).join(''), PENS[name]);
}
