import { definedName } from '../xlsx/book-part';
import { escapeXml } from '../xlsx/safe-text';
import { type Element } from './element';
import { type Parts, type Relation } from './parts';
import { isOn } from './worksheet';

export interface Tab {
  name: string;
  entry: Element;
  relation?: Relation;
}

const AFTER_DEFINED_NAMES = (
  'calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing fileRecoveryPr ' +
  'webPublishObjects extLst'
).split(' ');

export function tabsOf(parts: Parts): Tab[] {
  const relations = new Map(parts.relations(parts.workbook).map((relation) => [relation.id, relation]));
  return parts
    .xml(parts.workbook)
    .ensure('sheets')
    .all('sheet')
    .map((entry) => ({
      name: entry.get('name') ?? '',
      entry,
      relation: relations.get(entry.get(':id') ?? ''),
    }));
}

/** A defined name, such as a print area, knows its sheet by position. `moved` gives the new one, if the sheet stays. */
function moveNames(book: Element, moved: (position: number) => number | undefined): void {
  book.child('definedNames')?.remove((name) => {
    const position = name.get('localSheetId');
    if (position === undefined) return false;
    name.set('localSheetId', moved(Number(position)));
    return name.get('localSheetId') === undefined;
  });
}

/** Edits the titles that the document's properties list. They come in groups, the first of which is the worksheets. */
function editTitles(parts: Parts, edit: (groups: Element[][], list: Element) => Element[][]): void {
  const part = parts.related('', 'extended-properties') ?? parts.related('', 'extendedProperties');
  const properties = part === undefined ? undefined : parts.xml(part);
  const list = properties?.child('TitlesOfParts')?.child('vector');
  const pairs = properties?.child('HeadingPairs')?.child('vector')?.children ?? [];
  const counts = pairs.flatMap((pair) => pair.all('i4'));
  if (!list || counts.length === 0) return;
  const titles = [...list.children];
  const groups = edit(
    counts.map(({ text }) => titles.splice(0, Number(text))),
    list,
  );
  counts.forEach((count, at) => (count.text = String(groups[at].length)));
  list.children = groups.flat();
  list.set('size', list.children.length);
}

export function removeTab(parts: Parts, name: string): void {
  const tabs = tabsOf(parts);
  const at = tabs.findIndex((tab) => tab.name === name);
  if (at < 0) return;
  const { entry, relation } = tabs[at];
  const book = parts.xml(parts.workbook);
  book.ensure('sheets').remove((sheet) => sheet === entry);
  moveNames(book, (position) => (position === at ? undefined : position - Number(position > at)));
  if (relation) parts.remove(parts.workbook, relation);
  // Excel repairs a workbook whose order of calculation names a lost sheet, but makes a missing one again.
  const chain = parts.relations(parts.workbook).find(({ type }) => type === 'calcChain');
  if (chain && parts.source(chain.part).includes(` i="${entry.get('sheetId')}"`))
    parts.remove(parts.workbook, chain);
  editTitles(parts, (groups) => groups.map((titles) => titles.filter(({ text }) => text !== name)));
}

/** Gives its name to each filter that the program which wrote the workbook left without one. */
function nameFilters(parts: Parts, names: Element): void {
  const named = names.children
    .filter((one) => one.get('name')?.endsWith('_FilterDatabase'))
    .map((one) => Number(one.get('localSheetId')));
  tabsOf(parts).forEach(({ name, relation }, at) => {
    if (named.includes(at) || !relation || !parts.has(relation.part)) return;
    const range = parts.xml(relation.part).child('autoFilter')?.get('ref');
    if (range) names.add(definedName('_FilterDatabase', name, at, range));
  });
}

/** Makes a worksheet the first, and the only one that is selected. `titleRow` is printed on each of its pages. */
export function addFirstTab(parts: Parts, name: string, relation: Relation, titleRow: number): void {
  const tabs = tabsOf(parts);
  for (const { relation: other } of tabs) {
    // Sheets that are selected together are edited together.
    if (!other || !parts.has(other.part)) continue;
    for (const view of parts.xml(other.part).child('sheetViews')?.children ?? [])
      if (isOn(view.get('tabSelected'))) view.set('tabSelected');
  }
  const book = parts.xml(parts.workbook);
  const views = book.ensure('bookViews', ['sheets']);
  views.ensure('workbookView');
  for (const view of views.all('workbookView')) view.set('activeTab').set('firstSheet');
  const id = 1 + Math.max(0, ...tabs.map(({ entry }) => Number(entry.get('sheetId')) || 0));
  const entry = `<sheet name="${escapeXml(name)}" sheetId="${id}" ${parts.reference(relation)}/>`;
  book.ensure('sheets').add(entry, ['sheet']);
  moveNames(book, (position) => position + 1);
  const names = book.ensure('definedNames', AFTER_DEFINED_NAMES);
  names.add(definedName('Print_Titles', name, 0, `${titleRow}:${titleRow}`));
  nameFilters(parts, names);
  editTitles(parts, ([worksheets, ...others], list) => [
    [list.make(`<lpstr>${escapeXml(name)}</lpstr>`), ...worksheets],
    ...others,
  ]);
}
