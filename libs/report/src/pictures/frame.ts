import { type Lang } from '@pipeaudit/design';
import { box, Canvas, LABEL_SIZE, type Pen, type Point, through } from './canvas';
import { fitted, textWidth } from './glyphs';
import { drawMark, isMarked, STANDING_PENS, standingLabel, STANDINGS, type Standings } from './marks';
import { type LayoutPipe } from './tree';

/** In CSS pixels. At 96 to the inch, a picture fits A4 landscape. */
export const WIDTH = 1000;
const MARGIN = 16;

export const RULED: Pen = { colour: '#8a929c', width: 1 };

export interface Picture {
  /** section-1, section-2 and so on, network, or liquefaction-1 and so on. */
  id: string;
  kind: 'section' | 'network' | 'liquefaction';
  title: string;
  /** What it shows, for a reader who cannot see it. */
  description: string;
  width: number;
  height: number;
  /** Draws it, as an SVG that needs no font, script or other file. */
  svg(): string;
}

/** One entry of a legend. */
export interface Key {
  label: string;
  draw(canvas: Canvas, middle: Point): void;
}

const SAMPLE = 28;
const LINE = 18;

/** `under` shades the space below the line. */
export function lineKey(label: string, pen: Pen, under?: string): Key {
  return {
    label,
    draw(canvas, [x, y]) {
      if (under) canvas.fill(box(x - SAMPLE / 2, y, SAMPLE, 7), under);
      canvas.stroke(through([-1, 1].map((side) => [x + (side * SAMPLE) / 2, y])), pen);
    },
  };
}

/** A key for each standing that these pipes and nodes show. */
export function standingKeys(
  links: readonly LayoutPipe[],
  nodeIds: readonly string[],
  standings: Standings,
  lang: Lang,
): Key[] {
  const present = new Set([
    ...links.flatMap((link) => [standings.ofLink(link)].filter((one) => !link.device || isMarked(one))),
    ...nodeIds.map((id) => standings.ofNode(id)).filter(isMarked),
  ]);
  return STANDINGS.filter((standing) => present.has(standing)).map((standing) => ({
    label: standingLabel(standing, lang),
    draw(canvas, middle) {
      lineKey('', STANDING_PENS[standing]).draw(canvas, middle);
      drawMark(canvas, standing, middle);
    },
  }));
}

/** A canvas with its title and its rows of keys, and the level below which it is free. */
export function framed(
  height: number,
  title: string,
  rows: readonly Key[][],
): { canvas: Canvas; top: number } {
  const canvas = new Canvas(WIDTH, height);
  canvas.text(fitted(title, 15, WIDTH - 2 * MARGIN), [MARGIN, 20], { size: 15 });
  let y = 28;
  for (const keys of rows) {
    let x = Infinity;
    for (const key of keys) {
      const label = fitted(key.label, LABEL_SIZE, 300);
      const width = SAMPLE + 6 + textWidth(label, LABEL_SIZE);
      if (x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + LINE];
      key.draw(canvas, [x + SAMPLE / 2, y]);
      canvas.text(label, [x + SAMPLE + 6, y]);
      x += width + 18;
    }
  }
  canvas.claim(0, 0, WIDTH, y + LINE / 2);
  return { canvas, top: y + LINE };
}
