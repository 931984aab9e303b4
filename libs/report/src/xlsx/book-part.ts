import { escapeXml, XML_DECLARATION } from './safe-text';

const SCHEMAS = 'http://schemas.openxmlformats.org';

/** The names by which Excel knows a sheet's filter, the part of it that is printed, and the rows on every page. */
export type BuiltInName = '_FilterDatabase' | 'Print_Area' | 'Print_Titles';

export interface BookSheet {
  name: string;
  /** The id of the relation to its part. */
  relation: string;
  /** Such as A3:M9, or 3:3 for a whole row. */
  ranges: Partial<Record<BuiltInName, string>>;
}

/** A sheet's name as a reference gives it. */
export const quoted = (sheet: string): string => `'${sheet.replaceAll("'", "''")}'`;

/** `position` is that of the sheet, from 0. Without its name a filter is lost in LibreOffice, and crashes older Excel. */
export function definedName(name: BuiltInName, sheet: string, position: number, range: string): string {
  const hidden = name === '_FilterDatabase' ? ' hidden="1"' : '';
  const reference = `${quoted(sheet)}!${range.replaceAll('$', '').replace(/[A-Z]+|\d+/g, '$$$&')}`;
  return `<definedName name="_xlnm.${name}" localSheetId="${position}"${hidden}>${escapeXml(reference)}</definedName>`;
}

/** The part that lists a workbook's sheets. Each sheet's view refers to the workbook's, so that must be there. */
export function bookPart(sheets: readonly BookSheet[]): string {
  const entries = sheets.map(
    ({ name, relation }, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="${relation}"/>`,
  );
  const names = sheets.flatMap(({ name, ranges }, at) =>
    Object.entries(ranges).map(([kind, range]) => definedName(kind as BuiltInName, name, at, range)),
  );
  return [
    `${XML_DECLARATION}<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships">`,
    '<workbookPr/><bookViews><workbookView xWindow="0" yWindow="0" windowWidth="24000" windowHeight="13000" tabRatio="850"/></bookViews>',
    `<sheets>${entries.join('')}</sheets>`,
    names.length > 0 ? `<definedNames>${names.join('')}</definedNames>` : '',
    '</workbook>',
  ].join('');
}
