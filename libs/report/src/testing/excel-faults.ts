// The rules whose breach makes Excel repair a workbook, refuse it, or crash on printing and sorting. They come from
// the schema of ECMA-376 Part 1, Excel's published limits, and the bug reports of libraries that write workbooks.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { Element } from '../patch/element';
import { placeIn } from '../patch/worksheet';

const ORDERS: Record<string, string> = {
  workbook:
    'fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences ' +
    'definedNames calcPr oleSize customWorkbookViews pivotCaches webPublishing fileRecoveryPr extLst',
  worksheet:
    'sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges ' +
    'scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting ' +
    'dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks ' +
    'customProperties cellWatches ignoredErrors drawing legacyDrawing legacyDrawingHF picture oleObjects controls ' +
    'tableParts extLst',
  sheetPr: 'tabColor outlinePr pageSetUpPr',
  styleSheet: 'numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst',
};
const NEVER_EMPTY = 'bookViews sheets definedNames cols mergeCells dataValidations hyperlinks'.split(' ');
const VALIDATION_TEXTS = { errorTitle: 32, promptTitle: 32, error: 255, prompt: 255 };
const LEGAL_SHEET_NAME = /^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i;
const LONGEST_CELL = 32_767;
const TALLEST_ROW_PT = 409.5;
const FILTER_NAME = '_xlnm._FilterDatabase';

const listed = (parent: Element | undefined, name: string): Element[] => parent?.child(name)?.children ?? [];
const numberIn = (element: Element, name: string): number => Number(element.get(name) ?? 0);
const textIn = (element: Element): string =>
  element.name === 't' ? element.text : element.children.map(textIn).join('');

/** Whether any two of these ranges share a cell. */
function overlap(ranges: string[]): boolean {
  const boxes = ranges
    .map((range) => range.split(':').map((corner) => placeIn(corner)!))
    .map(([first, last = first]) => ({ first, last }))
    .sort((a, b) => a.first.row - b.first.row);
  return boxes.some(({ first, last }, at) => {
    for (let next = at + 1; boxes[next]?.first.row <= last.row; next++)
      if (boxes[next].first.col <= last.col && boxes[next].last.col >= first.col) return true;
    return false;
  });
}

class Inspection {
  readonly faults = new Set<string>();
  private readonly parts: Record<string, Uint8Array>;
  private styles = 1;
  private strings = 0;

  constructor(bytes: Uint8Array) {
    this.parts = unzipSync(bytes);
    for (const name of Object.keys(this.parts)) if (/\.(xml|rels)$/.test(name)) this.wellFormed(name);
    if (this.faults.size > 0) return;
    this.package();
    this.workbook(this.relationsOf('').find(({ type }) => type === 'officeDocument')!.part);
  }

  private need(holds: unknown, fault: string): void {
    if (!holds) this.faults.add(fault);
  }

  private xml(name: string): Element {
    return Element.of(Buffer.from(this.parts[name]));
  }

  private wellFormed(name: string): void {
    try {
      const source = new TextDecoder('utf-8', { fatal: true }).decode(this.parts[name]);
      new SaxesParser({ xmlns: true }).write(source).close();
    } catch (error) {
      this.faults.add(`${name} is not XML: ${(error as Error).message}`);
    }
  }

  private relationsOf(owner: string): { id: string; type: string; part: string; isExternal: boolean }[] {
    const folder = posix.dirname(owner);
    const name = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
    return (name in this.parts ? this.xml(name).children : []).map((relation) => ({
      id: relation.get('Id')!,
      type: posix.basename(relation.get('Type')!),
      part: posix.resolve('/', folder, relation.get('Target')!).slice(1),
      isExternal: relation.get('TargetMode') === 'External',
    }));
  }

  private package(): void {
    const types = this.xml('[Content_Types].xml');
    const overrides = types.all('Override').map((entry) => entry.get('PartName')!.slice(1));
    const defaults = types.all('Default').map((entry) => entry.get('Extension')!.toLowerCase());
    const entries = [...overrides, ...defaults];
    this.need(new Set(entries).size === entries.length, 'a content type is given twice');
    for (const name of overrides) this.need(name in this.parts, `${name} has a content type, but is absent`);
    for (const name of ['', ...Object.keys(this.parts).filter((one) => !one.endsWith('/'))]) {
      const hasType = overrides.includes(name) || defaults.includes(name.split('.').at(-1)!.toLowerCase());
      this.need(hasType || !name, `${name} has no content type`);
      const relations = this.relationsOf(name);
      const ids = new Set(relations.map(({ id }) => id));
      this.need(ids.size === relations.length, `${name} repeats the id of a relationship`);
      for (const { part, type } of relations.filter(({ isExternal }) => !isExternal)) {
        this.need(part in this.parts, `${name} refers to ${part}, which is absent`);
        if (/^(worksheet|styles|sharedStrings|drawing|comments)$/.test(type))
          this.need(overrides.includes(part), `${part} has no content type of its own`);
      }
      if (!name.endsWith('.xml')) continue;
      const source = Buffer.from(this.parts[name]).toString('latin1');
      for (const [, id] of source.matchAll(/ r:(?:id|embed)="([^"]+)"/g))
        this.need(ids.has(id), `${name} uses the relationship ${id}, which is absent`);
    }
  }

  private ordered(element: Element, where: string): void {
    const order = ORDERS[element.name].split(' ');
    const known = element.children.filter(({ name }) => order.includes(name));
    known.forEach((child, at) => {
      const step = order.indexOf(child.name) - order.indexOf(known[at - 1]?.name);
      const isInOrder = step > 0 || (step === 0 && child.name === 'conditionalFormatting');
      this.need(isInOrder, `${where}: ${child.name} is out of order`);
      if (NEVER_EMPTY.includes(child.name)) this.need(child.children[0], `${where}: ${child.name} is empty`);
      if (child.name in ORDERS) this.ordered(child, where);
    });
  }

  private styleSheet(root: Element): void {
    this.ordered(root, 'styles');
    const formats = listed(root, 'numFmts');
    this.need(formats.length <= 250, 'there are too many number formats');
    this.styles = listed(root, 'cellXfs').length;
    this.need(this.styles <= 65_490, 'there are too many styles');
    for (const style of listed(root, 'cellXfs')) {
      for (const kind of ['font', 'fill', 'border'])
        this.need(listed(root, `${kind}s`)[numberIn(style, `${kind}Id`)], `a style's ${kind} is absent`);
      const id = numberIn(style, 'numFmtId');
      this.need(
        id < 164 || formats.some((one) => numberIn(one, 'numFmtId') === id),
        `format ${id} is absent`,
      );
    }
  }

  private workbook(part: string): void {
    const book = this.xml(part);
    this.ordered(book, 'workbook');
    const relations = this.relationsOf(part);
    for (const { type, part: other } of relations.filter((one) => one.part in this.parts)) {
      if (type === 'styles') this.styleSheet(this.xml(other));
      if (type !== 'sharedStrings') continue;
      const strings = this.xml(other).all('si');
      this.strings = strings.length;
      for (const string of strings) this.need(textIn(string).length <= LONGEST_CELL, 'a text is too long');
    }
    const sheets = listed(book, 'sheets');
    const views = listed(book, 'bookViews');
    this.need(views.length > 0, 'the workbook has no view');
    for (const view of views) {
      const state = sheets[numberIn(view, 'activeTab')]?.get('state') ?? 'visible';
      this.need(sheets[numberIn(view, 'activeTab')] && state === 'visible', 'the active sheet is not shown');
    }
    for (const key of ['name', 'sheetId']) {
      const distinct = new Set(sheets.map((sheet) => sheet.get(key)!.toLowerCase()));
      this.need(distinct.size === sheets.length, `two sheets have the same ${key}`);
    }
    const names = this.definedNames(book, sheets);
    sheets.forEach((sheet, at) => {
      const name = sheet.get('name')!;
      this.need(LEGAL_SHEET_NAME.test(name), `${name} is no legal name for a sheet`);
      const relation = relations.find(({ id }) => id === sheet.get(':id'));
      if (relation?.type === 'worksheet' && relation.part in this.parts)
        this.worksheet(this.xml(relation.part), name, names.get(`${at} ${FILTER_NAME.toLowerCase()}`));
    });
  }

  /** The formula of each name, by its sheet's position and its name in small letters. */
  private definedNames(book: Element, sheets: Element[]): Map<string, string> {
    const names = new Map<string, string>();
    for (const entry of listed(book, 'definedNames')) {
      const [name, position] = [entry.get('name')!, entry.get('localSheetId')];
      const key = `${position} ${name.toLowerCase()}`;
      this.need(!names.has(key), `${name} is defined twice`);
      names.set(key, entry.text);
      if (position === undefined) continue;
      const sheet = sheets[Number(position)]?.get('name');
      const starts = [`${sheet}!`, `'${sheet?.replaceAll("'", "''")}'!`];
      const isOwn = !name.startsWith('_xlnm.') || starts.some((start) => entry.text.startsWith(start));
      this.need(sheet !== undefined && isOwn, `${name} belongs to the wrong sheet`);
    }
    return names;
  }

  private worksheet(root: Element, name: string, filterName: string | undefined): void {
    const need = (holds: unknown, fault: string): void => this.need(holds, `${name}: ${fault}`);
    this.ordered(root, name);
    const filter = root.child('autoFilter')?.get('ref');
    if (filter)
      need(filterName?.replaceAll('$', '').endsWith(`!${filter}`), `its filter has no ${FILTER_NAME}`);
    need(!overlap(listed(root, 'mergeCells').map((merge) => merge.get('ref')!)), 'merged cells overlap');
    need(listed(root, 'rowBreaks').length <= 1023, 'it has too many page breaks');
    for (const line of listed(root, 'headerFooter'))
      need(line.text.length <= 255, `${line.name} is too long`);
    let lastColumn = 0;
    for (const column of listed(root, 'cols')) {
      need(numberIn(column, 'min') > lastColumn, 'columns overlap');
      need(numberIn(column, 'width') <= 255, 'a column is too wide');
      lastColumn = numberIn(column, 'max');
    }
    const validations = listed(root, 'dataValidations');
    need(!overlap(validations.flatMap((one) => one.get('sqref')!.split(' '))), 'validations overlap');
    for (const validation of validations) {
      for (const [key, longest] of Object.entries(VALIDATION_TEXTS))
        need((validation.get(key) ?? '').length <= longest, `a validation's ${key} is too long`);
      for (const { text } of validation.children)
        need(text.replace(/^"|"$/g, '').length <= 255, "a validation's list is too long");
    }
    let lastRow = 0;
    for (const row of listed(root, 'sheetData')) {
      need(numberIn(row, 'r') > lastRow, 'rows are out of order');
      need(numberIn(row, 'ht') <= TALLEST_ROW_PT, 'a row is too tall');
      lastRow = numberIn(row, 'r');
      this.cells(row, need);
    }
  }

  private cells(row: Element, need: (holds: unknown, fault: string) => void): void {
    let lastColumn = 0;
    for (const cell of row.all('c')) {
      const place = placeIn(cell.get('r'));
      need(place?.row === numberIn(row, 'r') && place.col > lastColumn, 'cells are out of order');
      lastColumn = place?.col ?? 0;
      need(numberIn(cell, 's') < this.styles, "a cell's style is absent");
      const [type = 'n', value] = [cell.get('t'), Number(cell.child('v')?.text ?? 0)];
      if (type === 's') need(value < this.strings, "a cell's text is absent");
      if (type === 'n') need(Number.isFinite(value), 'a number is not finite');
      if (type === 'inlineStr') need(textIn(cell).length <= LONGEST_CELL, 'a text is too long');
    }
  }
}

/** What Excel would object to in a workbook. */
export function excelFaults(bytes: Uint8Array): string[] {
  return [...new Inspection(bytes).faults];
}
