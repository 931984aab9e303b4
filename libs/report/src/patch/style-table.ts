import { type Element } from './element';
import { type Parts } from './parts';

/** In the schema's order, each with the entries that Excel expects at its start. */
const SECTIONS = {
  numFmts: [],
  fonts: ['<font><sz val="10"/><name val="Arial"/></font>'],
  fills: [
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
  ],
  borders: ['<border/>'],
  cellStyleXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
  cellXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'],
  cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
};
type Section = keyof typeof SECTIONS;
const ORDER = [...Object.keys(SECTIONS), 'dxfs', 'tableStyles', 'colors', 'extLst'];
const FIRST_OWN_FORMAT = 164;
/** Excel refuses a workbook with more entries in a section. */
const MOST_ENTRIES = 65_490;

/** A workbook's styles. Entries are only added, so each keeps the number by which cells refer to it. */
export class StyleTable {
  private readonly root: Element;
  private readonly known = new Map<Section, Map<string, number>>();
  private readonly formats = new Map<string, number>();

  constructor(parts: Parts) {
    const empty = `<styleSheet xmlns="${parts.namespaces.main}"/>`;
    const existing = parts.related(parts.workbook, 'styles');
    if (!existing && parts.has('xl/styles.xml')) throw new Error('the styles are not linked to the workbook');
    this.root = parts.xml(existing ?? parts.add(parts.workbook, 'styles', 'styles.xml', empty).part);
  }

  /** The size of the first font, which sets the unit of column width. */
  get fontPt(): number {
    return Number(this.entries('fonts')[0].child('sz')?.get('val')) || 10;
  }

  entries(section: Section): Element[] {
    return this.section(section).children;
  }

  append(section: Section, entry: string | Element): number {
    const list = this.section(section);
    list.add(entry);
    const { length } = list.children;
    if (length > MOST_ENTRIES) throw new Error('the workbook has no room for more styles');
    list.set('count', length);
    return length - 1;
  }

  /** The number of an entry, which is added unless an equal one is there. */
  idOf(section: Section, xml: string | Element): number {
    const entry = typeof xml === 'string' ? this.root.make(xml) : xml;
    const known =
      this.known.get(section) ?? new Map(this.entries(section).map(({ markup }, id) => [markup, id]));
    this.known.set(section, known);
    if (!known.has(entry.markup)) known.set(entry.markup, this.append(section, entry));
    return known.get(entry.markup)!;
  }

  formatId(code: string): number {
    if (!this.formats.has(code)) {
      const idOf = (format: Element): number => Number(format.get('numFmtId'));
      const same = this.entries('numFmts').find((format) => format.get('formatCode') === code);
      // A conditional format declares its number format in place, under a number from the same series.
      const used = [...this.root.markup.matchAll(/numFmtId=["'](\d+)/g)];
      const id = same
        ? idOf(same)
        : used.reduce((free, [, one]) => Math.max(free, +one + 1), FIRST_OWN_FORMAT);
      if (!same) this.append('numFmts', this.root.make(`<numFmt numFmtId="${id}"/>`).set('formatCode', code));
      this.formats.set(code, id);
    }
    return this.formats.get(code)!;
  }

  private section(name: Section): Element {
    const list = this.root.ensure(name, ORDER.slice(ORDER.indexOf(name) + 1));
    for (const entry of SECTIONS[name].slice(list.children.length)) {
      list.add(entry);
      list.set('count', list.children.length);
    }
    return list;
  }
}
