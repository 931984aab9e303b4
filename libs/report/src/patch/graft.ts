import { strFromU8, unzipSync } from 'fflate';
import { escapeXml } from '../xlsx/safe-text';
import { Element } from './element';
import { type Parts, TRANSITIONAL } from './parts';
import { type StyleTable } from './style-table';

/** A cell that leads to another place in the workbook. */
export interface Link {
  from: string;
  to: string;
}

/** The size of the font by which our own sheets measure their columns. */
const OWN_FONT_PT = 10;
/** The order in which Excel writes a font. exceljs has another, which Microsoft's validator refuses. */
const FONT_ORDER = ['b', 'i', 'u', 'sz', 'color', 'name', 'family', 'charset', 'scheme'];

/** Copies our styles into another workbook's table, and gives the number that each has there. */
function copyStyles(xml: string, styles: StyleTable, isStrict: boolean): number[] {
  const own = Element.of(
    isStrict ? xml.replace(/(<\/?)left\b/g, '$1start').replace(/(<\/?)right\b/g, '$1end') : xml,
  );
  const entries = (section: string): Element[] => own.child(section)?.children ?? [];
  const codes = new Map(
    entries('numFmts').map((format) => [format.get('numFmtId'), format.get('formatCode')]),
  );
  const sourceOf = (entry: Element): string => entry.toBytes().toString();
  for (const { children } of entries('fonts'))
    children.sort((a, b) => FONT_ORDER.indexOf(a.name) - FONT_ORDER.indexOf(b.name));
  return entries('cellXfs').map((style) => {
    for (const kind of ['font', 'fill', 'border'] as const) {
      const entry = entries(`${kind}s`)[Number(style.get(`${kind}Id`))];
      style.set(`${kind}Id`, styles.idOf(`${kind}s`, sourceOf(entry)));
    }
    const code = codes.get(style.get('numFmtId'));
    if (code !== undefined) style.set('numFmtId', styles.formatId(code));
    return styles.idOf('cellXfs', sourceOf(style));
  });
}

/** The one sheet of a book that `writeBook` wrote, as a selected worksheet of the workbook in `parts`. */
export function graftedSheet(
  book: Uint8Array,
  links: readonly Link[],
  parts: Parts,
  styles: StyleTable,
): string {
  const own = unzipSync(book);
  const styleIds = copyStyles(strFromU8(own['xl/styles.xml']), styles, parts.isStrict);
  const strings = strFromU8(own['xl/sharedStrings.xml']).match(/<t [^]*?<\/t>/g) ?? [];
  const scale = Math.max(1, OWN_FONT_PT / styles.fontPt);
  const hyperlinks = links.map(({ from, to }) => `<hyperlink ref="${from}" location="${escapeXml(to)}"/>`);
  return strFromU8(own['xl/worksheets/sheet1.xml'])
    .replace(/^<\?xml[^>]*>\s*/, '')
    .replace(TRANSITIONAL.main, parts.namespaces.main)
    .replace(TRANSITIONAL.relations, parts.namespaces.relations)
    .replace('<sheetView ', '$&tabSelected="1" ')
    .replace(/(?<=<col [^>]*width=")[\d.]+/g, (width) => (Number(width) * scale).toFixed(2))
    .replace(/(?<=<c r="\w+" s=")\d+/g, (id) => String(styleIds[Number(id)]))
    .replace(/t="s"><v>(\d+)<\/v>/g, (_, index: string) => `t="inlineStr"><is>${strings[Number(index)]}</is>`)
    .replace(
      '<pageMargins',
      (next) => (links.length > 0 ? `<hyperlinks>${hyperlinks.join('')}</hyperlinks>` : '') + next,
    );
}
