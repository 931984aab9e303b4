import { HEADERS, SUBJECT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { box, type Canvas, INK, MUTED, type Point, through } from './canvas';
import { RULED } from './frame';
import { drawMarks, drawPipes, isMarked, shortId, type Spot, STANDING_PENS } from './marks';

/** A pipe of a route, between two places on the canvas. */
export interface Reach extends Spot {
  left: number;
  right: number;
  size?: number;
}

/** The middle of each row, below the band's top. */
const ROWS = { nodes: 8, status: 31, pipes: 48, sizes: 63 };
export const BAND_HEIGHT = 77;

const CAPTIONS: Record<keyof typeof ROWS, Text> = {
  nodes: SUBJECT_LABELS.node,
  status: HEADERS.status,
  pipes: SUBJECT_LABELS.pipe,
  sizes: text('口径 (mm)', 'Size (mm)'),
};

/** Names the two ends, then what is deficient, then whatever else fits. Returns those that it named. */
function drawNames(canvas: Canvas, spots: readonly Spot[], y: number): Spot[] {
  const isEnd = (spot: Spot): boolean => spot === spots[0] || spot === spots.at(-1);
  const rank = (spot: Spot): number => (isEnd(spot) ? 0 : isMarked(spot.standing) ? 1 : 2);
  return spots
    .toSorted((a, b) => rank(a) - rank(b))
    .filter((spot) => {
      const colour = isMarked(spot.standing) ? STANDING_PENS[spot.standing].colour : INK;
      const places = (isEnd(spot) ? [0, 20, -20] : [0]).map((shift): Point => [spot.at[0] + shift, y]);
      return canvas.label(shortId(spot.id), places, { anchor: 'middle', colour });
    });
}

/** The rows (帯) under a long section: its nodes, and each pipe's status, id and size. */
export function drawBand(
  canvas: Canvas,
  top: number,
  nodes: readonly Spot[],
  reaches: readonly Reach[],
  lang: Lang,
): void {
  for (const row of Object.keys(ROWS) as (keyof typeof ROWS)[]) {
    canvas.label(CAPTIONS[row][lang], [[8, top + ROWS[row]]], { colour: MUTED, size: 10 });
  }
  const y = top + ROWS.status;
  const named = drawNames(canvas, nodes, top + ROWS.nodes);
  canvas.stroke(named.map(({ at: [x] }) => box(x, y - 13, 0, 18)).join(''), RULED);
  drawPipes(
    canvas,
    reaches.map(({ standing, left, right }) => ({
      standing,
      path: through([left, right].map((x) => [x, y])),
    })),
  );
  drawMarks(
    canvas,
    reaches.map((reach) => ({ ...reach, at: [reach.at[0], y] })),
    0.85,
  );
  const sized = new Set(drawNames(canvas, reaches, top + ROWS.pipes));
  for (const reach of reaches) {
    if (reach.size === undefined || !sized.has(reach)) continue;
    const place: Point = [reach.at[0], top + ROWS.sizes];
    canvas.label(String(Math.round(reach.size)), [place], { anchor: 'middle', colour: MUTED, size: 10 });
  }
}
