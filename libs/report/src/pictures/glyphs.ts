import { readFileSync } from 'node:fs';
import { type Font, parse, type PathCommand } from 'opentype.js';

const FONT_FILE = '@expo-google-fonts/biz-udpgothic/400Regular/BIZUDPGothic_400Regular.ttf';

/** Outlines are on a grid of this many units to the em. */
export const EM = 256;

export interface Glyph {
  index: number;
  /** SVG path data, with the baseline at y = 0. */
  outline: string;
  advance: number;
}

let font: Font | undefined;
const glyphs = new Map<number, Glyph>();

function loadFont(): Font {
  const { buffer, byteOffset, length } = readFileSync(require.resolve(FONT_FILE));
  return parse(buffer.slice(byteOffset, byteOffset + length), { lowMemory: true });
}

/** The library's own toPathData runs two numbers together when the second rounds to -0. */
function pathData(command: PathCommand): string {
  if (command.type === 'Z') return 'Z';
  const first = 'x1' in command ? [command.x1, command.y1] : [];
  const second = 'x2' in command ? [command.x2, command.y2] : [];
  return command.type + [...first, ...second, command.x, command.y].map(Math.round).join(' ');
}

/** The library puts a line of no length before each curve. */
function outlineOf(commands: readonly PathCommand[]): string {
  const staysPut = (command: PathCommand, before?: PathCommand): boolean =>
    command.type === 'L' &&
    !!before &&
    before.type !== 'Z' &&
    before.x === command.x &&
    before.y === command.y;
  return commands
    .map((command, at) => (staysPut(command, commands[at - 1]) ? '' : pathData(command)))
    .join('');
}

/** A character's shape in the bundled font, so that no picture depends on the fonts of the machine. */
export function glyphOf(character: string): Glyph {
  font ??= loadFont();
  const index = font.charToGlyphIndex(character) || font.charToGlyphIndex(character.normalize('NFKC')) || 0;
  let glyph = glyphs.get(index);
  if (!glyph) {
    const shape = font.glyphs.get(index);
    const advance = Math.round(((shape.advanceWidth ?? 0) * EM) / font.unitsPerEm);
    glyph = { index, outline: outlineOf(shape.getPath(0, 0, EM).commands), advance };
    glyphs.set(index, glyph);
  }
  return glyph;
}

export function textWidth(text: string, size: number): number {
  let units = 0;
  for (const character of text) units += glyphOf(character).advance;
  return (units * size) / EM;
}

/** The text on one line, cut short with … where it is wider than `room`. */
export function fitted(text: string, size: number, room: number): string {
  const kept = [...text.slice(0, 200).replace(/[\s\p{C}]+/gu, ' ')];
  if (textWidth(kept.join(''), size) <= room) return kept.join('');
  let width = textWidth('…', size);
  const end = kept.findIndex((character) => (width += textWidth(character, size)) > room);
  return `${kept.slice(0, end).join('')}…`;
}
