import { CONTENT_TYPES, PACKAGE, Parts, SPREADSHEET_TYPE, TRANSITIONAL } from '../patch/parts';
import { StyleTable } from '../patch/style-table';
import { escapeXml, looksLikeFormula, sheetName, XML_DECLARATION, xmlSafe } from '../xlsx/safe-text';
import { type SourceSheet } from './source';
import { type StyleOf, valuesSheet } from './values-sheet';

const TEXT_FORMAT = 49;
/** Excel holds about 250 number formats. Further ones are left out. */
const MOST_FORMATS = 200;
const LEGAL_TAB = /^(?!'|history$)[^\\/?*[\]:\p{C}]{1,31}(?<!')$/iu;

const EMPTY_BOOK = {
  [CONTENT_TYPES]:
    `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
    `<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET_TYPE}.sheet.main+xml"/></Types>`,
  '_rels/.rels':
    `<Relationships xmlns="${PACKAGE}/relationships">` +
    `<Relationship Id="rId1" Type="${TRANSITIONAL.relations}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
  'xl/workbook.xml': `<workbook xmlns="${TRANSITIONAL.main}"><workbookPr/><bookViews><workbookView/></bookViews><sheets/></workbook>`,
};

function stylesFor(styles: StyleTable): StyleOf {
  const formats = new Set<string>();
  const ids = new Map<string, number>();
  return ({ value, format, struck }, isMerged) => {
    let formatId = typeof value === 'string' && looksLikeFormula(value) ? TEXT_FORMAT : 0;
    const code =
      typeof value === 'object' && 'date' in value ? 'yyyy-mm-dd' : typeof value === 'number' && format;
    if (code && (formats.has(code) || formats.size < MOST_FORMATS)) {
      formats.add(code);
      formatId = styles.formatId(xmlSafe(code));
    }
    const fontId = struck
      ? styles.idOf('fonts', '<font><strike/><sz val="10"/><name val="Arial"/></font>')
      : 0;
    const xml =
      `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"` +
      ` applyAlignment="1"><alignment vertical="center"${isMerged ? ' wrapText="1"' : ''}/></xf>`;
    if (!ids.has(xml)) ids.set(xml, styles.idOf('cellXfs', xml));
    return ids.get(xml)!;
  };
}

/** A plain workbook of the sheets' values, and the sheets under the names that Excel allows them there. */
export function valuesCopy(sources: readonly SourceSheet[]): { parts: Parts; sheets: SourceSheet[] } {
  const parts = new Parts(
    new Map(Object.entries(EMPTY_BOOK).map(([name, xml]) => [name, Buffer.from(XML_DECLARATION + xml)])),
  );
  const styleOf = stylesFor(new StyleTable(parts));
  const list = parts.xml(parts.workbook).ensure('sheets');
  const taken = new Set<string>();
  const sheets = sources.map((sheet, at) => {
    const isLegal =
      LEGAL_TAB.test(sheet.tab) && sheet.tab.length <= 31 && !taken.has(sheet.tab.toLowerCase());
    const tab = isLegal ? sheet.tab : sheetName(sheet.tab, taken);
    taken.add(tab.toLowerCase());
    const xml = `<worksheet xmlns="${TRANSITIONAL.main}">${valuesSheet(sheet, styleOf)}</worksheet>`;
    const reference = parts.reference(parts.add(parts.workbook, 'worksheet', 'worksheets/sheet#.xml', xml));
    list.add(
      `<sheet name="${escapeXml(tab)}" sheetId="${at + 1}"${sheet.hidden ? ' state="hidden"' : ''} ${reference}/>`,
    );
    return { ...sheet, tab };
  });
  return { parts, sheets };
}
