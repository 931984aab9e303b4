import { EM, type Glyph, glyphOf, textWidth } from './glyphs';

export type Point = readonly [x: number, y: number];

export interface Pen {
  colour: string;
  width: number;
  dashes?: string;
}

export interface Lettering {
  size?: number;
  colour?: string;
  anchor?: 'start' | 'middle' | 'end';
}

export const INK = '#1a1a1a';
export const MUTED = '#595959';
export const LABEL_SIZE = 11;

/** Used space is recorded on a grid of squares, each this many pixels wide. */
const GRAIN = 3;

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

/** SVG path data for a line through the points. */
export function through(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join('L')}`;
}

export function curve(from: Point, bend: Point, to: Point): string {
  return `${through([from])}Q${[...bend, ...to].map(round).join(' ')}`;
}

export function box(x: number, y: number, width: number, height: number): string {
  return `${through([[x, y]])}h${round(width)}v${round(height)}h${round(-width)}Z`;
}

function leftOf(x: number, width: number, anchor: Lettering['anchor'] = 'start'): number {
  return x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
}

/** Builds an SVG of shapes alone. Text is drawn as outlines, so a user's words never reach the markup. */
export class Canvas {
  private readonly shapes: string[] = [];
  private readonly glyphs = new Set<Glyph>();
  private readonly taken: Uint8Array;
  private readonly columns: number;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.columns = Math.ceil(width / GRAIN) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(height / GRAIN) + 1));
  }

  stroke(path: string, { colour, width, dashes }: Pen, fill = 'none'): void {
    if (!path) return;
    const pattern = dashes ? ` stroke-dasharray="${dashes}"` : '';
    this.shapes.push(
      `<path d="${path}" fill="${fill}" stroke="${colour}" stroke-width="${width}"${pattern}/>`,
    );
  }

  fill(path: string, colour: string): void {
    if (path) this.shapes.push(`<path d="${path}" fill="${colour}"/>`);
  }

  /** `y` is the middle of the line. */
  text(words: string, [x, y]: Point, { size = LABEL_SIZE, colour = INK, anchor }: Lettering = {}): void {
    let units = 0;
    let uses = '';
    for (const character of words) {
      const glyph = glyphOf(character);
      if (glyph.outline) {
        this.glyphs.add(glyph);
        uses += `<use href="#g${glyph.index}" x="${units}"/>`;
      }
      units += glyph.advance;
    }
    const origin = `${round(leftOf(x, (units * size) / EM, anchor))} ${round(y + 0.38 * size)}`;
    this.shapes.push(`<g fill="${colour}" transform="translate(${origin}) scale(${size / EM})">${uses}</g>`);
  }

  /** Reserves a rectangle, unless it leaves the picture or meets one that is reserved. */
  claim(x: number, y: number, width: number, height: number): boolean {
    if (!(x >= 0 && y >= 0 && x + width <= this.width && y + height <= this.height)) return false;
    const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) => Math.round(edge / GRAIN));
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++)
        if (this.taken[row * this.columns + column]) return false;
    }
    for (let row = top; row < bottom; row++) {
      this.taken.fill(1, row * this.columns + left, row * this.columns + right);
    }
    return true;
  }

  /** Writes at the first of the places that is free, or not at all. `paper` is laid under the words. */
  label(words: string, places: readonly Point[], lettering: Lettering & { paper?: string } = {}): boolean {
    const { size = LABEL_SIZE, anchor, paper } = lettering;
    const width = textWidth(words, size);
    const place = places.find(([x, y]) =>
      this.claim(leftOf(x, width, anchor) - 3, y - size / 2, width + 6, size),
    );
    if (!place) return false;
    const [x, y] = place;
    if (paper) this.fill(box(leftOf(x, width, anchor) - 1, y - size / 2, width + 2, size), paper);
    this.text(words, place, lettering);
    return true;
  }

  svg(): string {
    const { width, height } = this;
    const outlines = [...this.glyphs].map(({ index, outline }) => `<path id="g${index}" d="${outline}"/>`);
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" stroke-linejoin="round">`,
      `<defs>${outlines.join('')}</defs>`,
      `<path d="${box(0, 0, width, height)}" fill="#fff"/>`,
      ...this.shapes,
      '</svg>',
    ].join('\n');
  }
}
