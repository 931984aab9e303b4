import { escapeXml, XML_DECLARATION, xmlSafe } from './safe-text';

export interface Drawing {
  png: Buffer;
  /** In CSS pixels. */
  width: number;
  height: number;
  /** Its alternative text. */
  description: string;
  /** The row of its top edge, counted from 0. */
  row: number;
}

interface Part {
  name: string;
  contentType?: string;
  content: string | Buffer;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const DRAWING_RELATION = `${RELATIONS}/drawing`;

const EMU_PER_PIXEL = 9525;

function anchor({ width, height, description, row }: Drawing, index: number): string {
  const size = `cx="${width * EMU_PER_PIXEL}" cy="${height * EMU_PER_PIXEL}"`;
  return [
    '<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff>',
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext ${size}/><xdr:pic><xdr:nvPicPr>`,
    `<xdr:cNvPr id="${index + 2}" name="Picture ${index + 1}" descr="${escapeXml(xmlSafe(description))}"/>`,
    '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>',
    `<xdr:blipFill><a:blip r:embed="rId${index + 1}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>`,
    `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`,
    '</xdr:spPr></xdr:pic><xdr:clientData/></xdr:oneCellAnchor>',
  ].join('');
}

/** The parts of a package that hold one worksheet's pictures, and how the worksheet refers to them. */
export function drawingParts(sheet: number, drawings: readonly Drawing[]): { target: string; parts: Part[] } {
  const file = `drawing${sheet}.xml`;
  const image = (index: number): string => `media/sheet${sheet}image${index + 1}.png`;
  const namespaces = `xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${RELATIONS}"`;
  const relations = drawings.map(
    (_, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/image" Target="../${image(index)}"/>`,
  );
  return {
    target: `../drawings/${file}`,
    parts: [
      {
        name: `xl/drawings/${file}`,
        contentType: 'application/vnd.openxmlformats-officedocument.drawing+xml',
        content: `${XML_DECLARATION}<xdr:wsDr ${namespaces}>${drawings.map(anchor).join('')}</xdr:wsDr>`,
      },
      {
        name: `xl/drawings/_rels/${file}.rels`,
        content: `${XML_DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`,
      },
      ...drawings.map(({ png }, index) => ({
        name: `xl/${image(index)}`,
        contentType: 'image/png',
        content: png,
      })),
    ],
  };
}
