import { lineStarts } from '../xlsx/measure';
import { Element } from './element';
import { type Parts } from './parts';
import { LAST, type Place, referenceTo, type Worksheet } from './worksheet';

export const NOTE_PT = 9;
const WIDTH_PT = 300;
const LINE_PT = 1.5 * NOTE_PT;
const PADDING_PT = 12;
const TALLEST_PT = 700;
/** The most rows or columns that a box may span. Hidden or very narrow ones could otherwise make it endless. */
const MOST_COVERED = 200;
/** Shapes are numbered in blocks, and each block belongs to one drawing of the workbook. */
const BLOCK = 1024;

const OFFICE = 'urn:schemas-microsoft-com';
const NAMESPACES = { v: `${OFFICE}:vml`, o: `${OFFICE}:office:office`, x: `${OFFICE}:office:excel` };
const LAYOUT = '<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data=""/></o:shapelayout>';
const NOTE_TYPE =
  '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">' +
  '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>';
const AFTER_LEGACY_DRAWING =
  'legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst'.split(' ');

const shapeXml = (id: number, { row, col, lastCol = col }: Place): string =>
  `<v:shape id="_x0000_s${id}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto"` +
  ' style="position:absolute;margin-left:60pt;margin-top:2pt;z-index:1;visibility:hidden">' +
  '<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>' +
  '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"></div></v:textbox>' +
  '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>' +
  `<x:Anchor>${Math.min(lastCol, LAST.col - 1)}, 15, ${row - 1}, 2</x:Anchor><x:AutoFill>False</x:AutoFill>` +
  `<x:Row>${row - 1}</x:Row><x:Column>${col - 1}</x:Column></x:ClientData></v:shape>`;

/** Gives out the numbers of new shapes, above all that the workbook uses. */
export class ShapeIds {
  private last = 0;

  constructor(parts: Parts) {
    for (const name of parts.names.filter((one) => /\.vml$/i.test(one)))
      for (const [, id] of parts.source(name).matchAll(/_x0000_s(\d{1,8})/g))
        this.last = Math.max(this.last, +id);
  }

  startBlock(): void {
    this.last = BLOCK * (Math.floor(this.last / BLOCK) + 1);
  }

  next(): number {
    return (this.last += (this.last + 1) % BLOCK === 0 ? 2 : 1);
  }
}

/** The number, from 0, of the row or column at which a length that starts at `first` is covered. */
function endOf(first: number, lengthPt: number, last: number, sizePt: (number: number) => number): number {
  let end = first;
  for (let left = lengthPt; left > 0 && end < Math.min(first + MOST_COVERED, last - 1);)
    left -= sizePt(++end);
  return end;
}

/** The boxes in which a sheet's notes appear. They share its legacy (VML) drawing with any form controls. */
export class NoteBoxes {
  private readonly drawing: Element;
  private readonly boxes = new Map<string, Element>();
  private readonly blocks = new Set<number>();
  private readonly removed = new Set<Element | undefined>();

  constructor(
    parts: Parts,
    part: string,
    private readonly sheet: Worksheet,
    private readonly ids: ShapeIds,
  ) {
    const id = sheet.root.child('legacyDrawing')?.get(':id');
    let relation = parts.relations(part).find((one) => one.id === id && parts.has(one.part));
    if (!relation) {
      relation = parts.add(part, 'vmlDrawing', 'drawings/vmlDrawing#.vml', `<xml>${LAYOUT}</xml>`);
      sheet.root.remove(({ name }) => name === 'legacyDrawing');
      sheet.root.add(`<legacyDrawing ${parts.reference(relation)}/>`, AFTER_LEGACY_DRAWING);
    }
    this.drawing = parts.xml(relation.part);
    for (const [prefix, namespace] of Object.entries(NAMESPACES)) {
      if ((this.drawing.get(`xmlns:${prefix}`) ?? namespace) !== namespace)
        throw new Error('a drawing gives a prefix another meaning');
      this.drawing.set(`xmlns:${prefix}`, namespace);
    }
    if (!this.drawing.all('shapetype').some((type) => type.get('id') === '_x0000_t202'))
      this.drawing.add(Element.of(NOTE_TYPE), ['shape']);
    for (const shape of this.drawing.all('shape')) {
      const data = shape.child('ClientData');
      const [row, col] = ['Row', 'Column'].map((name) => Number(data?.child(name)?.text) + 1);
      if (data?.get('ObjectType') === 'Note' && row > 0 && col > 0)
        this.boxes.set(referenceTo({ row, col }), shape);
    }
    ids.startBlock();
  }

  /** Makes the box of a cell, or resizes it, to hold `text`. Excel does not fit a box to its text. */
  fit(place: Place, text: string): void {
    const shape = this.boxes.get(referenceTo(place)) ?? this.add(place);
    const lines = lineStarts(text, (WIDTH_PT - PADDING_PT) / NOTE_PT).length + 1;
    const heightPt = Math.min(TALLEST_PT, lines * LINE_PT + PADDING_PT);
    const style = (shape.get('style') ?? '')
      .split(';')
      .filter((rule) => !/^\s*(width:|height:|$)/.test(rule));
    shape.set('style', [...style, `width:${WIDTH_PT}pt`, `height:${heightPt}pt`].join(';'));
    const anchor = shape.child('ClientData')?.child('Anchor');
    if (!anchor) return;
    const [left = 0, leftPixels = 0, top = 0, topPixels = 0] = anchor.text.split(',').map((one) => +one || 0);
    const right = endOf(left, WIDTH_PT, LAST.col, (col) => this.sheet.widthPt(col));
    const bottom = endOf(top, heightPt, LAST.row, (row) => this.sheet.heightPt(row));
    anchor.text = [left, leftPixels, top, topPixels, right, leftPixels, bottom, topPixels].join(', ');
  }

  remove(reference: string): void {
    this.removed.add(this.boxes.get(reference));
  }

  finish(): void {
    this.drawing.remove((shape) => this.removed.has(shape));
    const map = this.drawing.child('shapelayout')?.child('idmap');
    map?.set('data', [map.get('data'), ...this.blocks].filter(Boolean).join(','));
  }

  private add(place: Place): Element {
    const id = this.ids.next();
    this.blocks.add(Math.floor(id / BLOCK));
    return this.drawing.add(Element.of(shapeXml(id, place)));
  }
}
