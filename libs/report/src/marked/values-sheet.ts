import { type Place, referenceTo } from '../patch/worksheet';
import { columnWidthFor, widthEm } from '../xlsx/measure';
import { cellText, escapeXml, storedText } from '../xlsx/safe-text';
import { BODY_PT } from '../xlsx/style';
import { type SourceCell, type SourceSheet } from './source';

const ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;
const DAY_MS = 86_400_000;
const FIRST_DAY = Date.UTC(1899, 11, 30);
const WIDTHS = { unused: 3, least: 6, most: 45 };

/** A cell with the last place that it covers. */
interface Spread extends Place {
  cell: SourceCell;
}

export type StyleOf = (cell: SourceCell, isMerged: boolean) => number;

const textXml = (text: string): string =>
  `<t xml:space="preserve">${escapeXml(storedText(cellText(text)))}</t>`;

function contentOf({ value, struckPart }: SourceCell): string {
  if (typeof value === 'number') return `><v>${value}</v>`;
  if (typeof value === 'boolean') return ` t="b"><v>${Number(value)}</v>`;
  if (typeof value === 'string') {
    const runs =
      struckPart && `<r><rPr><strike/></rPr>${textXml(struckPart)}</r><r><rPr/>${textXml(value)}</r>`;
    return ` t="inlineStr"><is>${runs || textXml(value)}</is>`;
  }
  if ('error' in value && ERRORS.test(value.error)) return ` t="e"><v>${value.error}</v>`;
  const day = 'date' in value ? (Date.parse(value.date) - FIRST_DAY) / DAY_MS : NaN;
  return day >= 0
    ? `><v>${day}</v>`
    : ` t="inlineStr"><is>${textXml('date' in value ? value.date : value.error)}</is>`;
}

/** Text of about the length that the cell shows. */
function shownAs({ value, format, struckPart = '' }: SourceCell): string {
  if (typeof value === 'string') return struckPart + value;
  if (typeof value !== 'number') return '0000-00-00';
  if (!format) return String(Number(value.toPrecision(8)));
  return value.toFixed(0) + format.split(';')[0].replaceAll('"', '');
}

/** The merged ranges, each as its first cell and its last place. */
function mergesOf({ lines }: SourceSheet): Map<SourceCell, Spread> {
  const merges = new Map<SourceCell, Spread>();
  const broken = new Set<SourceCell>();
  for (const { row, cells } of lines) {
    for (const [col, cell] of cells)
      if (cell.row !== row || cell.col !== col) merges.set(cell, { cell, row, col });
  }
  // Ranges that overlap, which Excel refuses, show as places that hold another cell.
  lines.forEach(({ cells }, first) => {
    for (const [col, cell] of cells) {
      const last = cell.col === col && cell.row === lines[first].row ? merges.get(cell) : undefined;
      for (let at = first; last && lines[at]?.row <= last.row && !broken.has(cell); at++)
        for (let covered = col; covered <= last.col; covered++)
          if (lines[at].cells.get(covered) !== cell) broken.add(cell);
    }
  });
  for (const cell of broken) merges.delete(cell);
  return merges;
}

/** Each column is as wide as its cells need. Text with nothing to its right runs on, and needs no room. */
function columnsXml({ lines }: SourceSheet, merges: ReadonlyMap<SourceCell, Spread>): string {
  const widths: number[] = [];
  for (const { row, cells } of lines) {
    const used = [...cells.keys()];
    used.forEach((col, at) => {
      const cell = cells.get(col)!;
      if (cell.row !== row) return;
      const merge = merges.get(cell);
      const runsOn = !merge && typeof cell.value === 'string';
      const span = runsOn ? (used[at + 1] ?? Infinity) - col : (merge?.col ?? col) - cell.col + 1;
      const needed = columnWidthFor(widthEm(shownAs(cell).slice(0, 200)), BODY_PT);
      const width = runsOn ? needed - (span - 1) * WIDTHS.unused : Math.ceil(needed / span);
      widths[col] = Math.max(
        widths[col] ?? 0,
        Math.min(width, WIDTHS.most),
        merge ? WIDTHS.unused : WIDTHS.least,
      );
    });
  }
  const columns = Array.from(widths.slice(1), (width = WIDTHS.unused, at) => {
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '';
}

/** The content of a worksheet with a sheet's values at their own addresses. It holds no formula. */
export function valuesSheet(sheet: SourceSheet, styleOf: StyleOf): string {
  const merges = mergesOf(sheet);
  const rows = sheet.lines.map(({ row, hidden, cells }) => {
    const own = [...cells].flatMap(([col, cell]) =>
      cell.row === row && cell.col === col
        ? `<c r="${referenceTo(cell)}" s="${styleOf(cell, merges.has(cell))}"${contentOf(cell)}</c>`
        : [],
    );
    return `<row r="${row}"${hidden ? ' hidden="1"' : ''}>${own.join('')}</row>`;
  });
  const ranges = [...merges.values()].map(
    (last) => `<mergeCell ref="${referenceTo(last.cell)}:${referenceTo(last)}"/>`,
  );
  return (
    `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${columnsXml(sheet, merges)}<sheetData>${rows.join('')}</sheetData>` +
    (ranges.length > 0 ? `<mergeCells>${ranges.join('')}</mergeCells>` : '') +
    '<printOptions gridLines="1"/><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>'
  );
}
