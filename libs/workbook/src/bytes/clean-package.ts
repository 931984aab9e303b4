import { posix } from 'node:path';
import { zipSync } from 'fflate';
import { notWorkbook } from '../errors';
import { type Allowance } from './allowance';
import { type CleanSheet, cleanSheet, formulaOfXlsx, type Shared } from './clean-sheet';
import { type CellBudget, type Sheet } from './grid';
import { linkedFile } from './links';
import { DefinedNames } from './names';
import { isDateFormat, plainFormat } from './number-format';
import { isStrikeOn, TextCollector, unescaped, withCapitalEscapes } from './xlsx-text';
import { escapeXml, isTrue, scanXml } from './xml';
import { type ZipEntry } from './zip';

export interface CleanPackage {
  /** A minimal workbook that exceljs loads safely. Its sheets are numbered from 1. */
  bytes: Uint8Array;
  sheets: (Omit<CleanSheet, 'xml'> & Omit<Sheet, 'lines'>)[];
  /** Its writer left 0 for every formula's result, and asked Excel to calculate on opening. */
  uncalculated: boolean;
}

type Parts = ReadonlyMap<string, ZipEntry>;

interface Relation {
  id?: string;
  type: string;
  target: string;
  part?: ZipEntry;
}

const DATE_FORMAT = 'yyyy-mm-dd';
/** The built-in formats that fix a number's digits. Those from 27 to 36 and 50 to 58 are Japanese dates. */
const BUILT_IN: Record<number, string> = {
  ...{ 1: '0', 2: '0.00', 3: '0', 4: '0.00', 9: '0%', 10: '0.00%' },
  ...{ 37: '0', 38: '0', 39: '0.00', 40: '0.00', 41: '0', 43: '0.00' },
};
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49);

const partKey = (path: string): string => path.replace(/^\/+/, '').toLowerCase();

async function relationsOf(parts: Parts, owner: string, budget: CellBudget): Promise<Relation[]> {
  const folder = posix.dirname(`/${owner}`);
  const entry = parts.get(partKey(posix.join(folder, '_rels', `${posix.basename(owner)}.rels`)));
  const relations: Relation[] = [];
  if (!entry) return relations;
  await scanXml(entry, {
    open(tag, { Id: id, Type: type = '', Target: target = '' }) {
      if (tag !== 'Relationship') return;
      budget.spend(1);
      const path = posix.resolve(folder, target.trim().replaceAll('\\', '/'));
      relations.push({ id, type: posix.basename(type), target, part: parts.get(partKey(path)) });
    },
  });
  return relations;
}

async function readStrings(
  entry: ZipEntry | undefined,
  budget: CellBudget,
): Promise<Pick<Shared, 'strings' | 'richTexts'>> {
  const strings: string[] = [];
  const richTexts: Shared['richTexts'] = new Map();
  const collector = new TextCollector();
  if (entry) {
    await scanXml(entry, {
      open(tag, attributes) {
        if (tag !== 'si') return collector.open(tag, attributes);
        budget.spend(0.5);
        collector.reset();
      },
      close(tag) {
        if (tag !== 'si') return collector.close(tag);
        const richText = collector.richText();
        if (richText) richTexts.set(strings.length, richText);
        strings.push(collector.value ?? '');
      },
      text: (text) => collector.text(text),
    });
  }
  return { strings, richTexts };
}

/** Reduces the styles to their number formats and strike-through. Style 0 is General. */
async function readStyles(
  entry: ZipEntry | undefined,
  budget: CellBudget,
): Promise<Pick<Shared, 'styles' | 'dateStyle' | 'struckStyles'> & { xml: string }> {
  const codes = new Map<number, string>();
  const kept = new Map<string, number>([
    ['General', 0],
    [DATE_FORMAT, 1],
  ]);
  const styles: number[] = [];
  const struckFonts: boolean[] = [];
  const struckStyles: boolean[] = [];
  let section = '';
  const keep = (id: number): number => {
    let code = codes.get(id) ?? BUILT_IN[id] ?? (isBuiltInDate(id) ? DATE_FORMAT : 'General');
    if (isDateFormat(code)) code = DATE_FORMAT;
    else if (/^(general|@|)$/i.test(code)) code = 'General';
    if (!kept.has(code)) kept.set(code, kept.size);
    return kept.get(code)!;
  };
  if (entry) {
    await scanXml(entry, {
      open(tag, attributes) {
        const { numFmtId, formatCode = '', fontId = 0 } = attributes;
        if (tag === 'numFmts' || tag === 'fonts' || tag === 'cellXfs') section = tag;
        else if (section && (section !== 'fonts' || tag === 'font')) budget.spend(0.1);
        if (tag === 'font' && section) struckFonts.push(false);
        if (tag === 'strike' && section) struckFonts[struckFonts.length - 1] = isStrikeOn(attributes);
        if (tag === 'numFmt' && section) codes.set(Number(numFmtId), plainFormat(formatCode.slice(0, 255)));
        if (tag === 'xf' && section) {
          styles.push(keep(Number(numFmtId)));
          struckStyles.push(struckFonts[Number(fontId)] ?? false);
        }
      },
      close(tag) {
        if (tag === section) section = '';
      },
    });
  }
  const formats = [...kept].slice(1);
  const numFmts = formats.map(
    ([code, at]) => `<numFmt numFmtId="${200 + at}" formatCode="${escapeXml(code)}"/>`,
  );
  const xfs = formats.map(([, at]) => `<xf numFmtId="${200 + at}"/>`);
  const xml =
    `<styleSheet><numFmts>${numFmts.join('')}</numFmts><fonts/><fills/><borders/>` +
    `<cellXfs><xf numFmtId="0"/>${xfs.join('')}</cellXfs></styleSheet>`;
  return { styles, dateStyle: kept.get(DATE_FORMAT)!, struckStyles, xml };
}

interface Book {
  sheets: { name: string; hidden: boolean; relation?: string }[];
  /** The relations to the files that formulas link to, in the order of their numbers. */
  links: (string | undefined)[];
  names: { name: string; written: string; sheet?: number }[];
  date1904: boolean;
  calculateOnLoad: boolean;
  roundsAsShown?: boolean;
}

async function readBook(entry: ZipEntry, allowance: Allowance): Promise<Book> {
  const book: Book = { sheets: [], links: [], names: [], date1904: false, calculateOnLoad: false };
  let defined: Book['names'][number] | undefined;
  await scanXml(entry, {
    open(tag, attributes) {
      const { state = 'visible', localSheetId, fullPrecision = '1' } = attributes;
      const name = unescaped(attributes.name ?? '');
      const relation = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (tag === 'workbookPr') book.date1904 ||= isTrue(attributes.date1904);
      else if (tag === 'calcPr') {
        book.calculateOnLoad = isTrue(attributes.fullCalcOnLoad);
        if (!isTrue(fullPrecision)) book.roundsAsShown = true;
      } else if (tag === 'sheet') {
        book.sheets.push({ name: name.slice(0, 100), hidden: state !== 'visible', relation });
        allowance.sheets.spend(1);
      } else if (tag === 'externalReference') {
        book.links.push(relation);
        allowance.cells.spend(1);
      } else if (tag === 'definedName') {
        book.names.push(
          (defined = { name, written: '', sheet: localSheetId ? Number(localSheetId) : undefined }),
        );
        allowance.cells.spend(0.1);
      }
    },
    text(text) {
      if (defined) defined.written += text;
    },
    close: () => (defined = undefined),
  });
  return book;
}

/** The name of each linked file, or nothing for a link of another kind. The files themselves are never opened. */
async function linkedFiles(
  { links }: Book,
  relations: Relation[],
  parts: Parts,
  budget: CellBudget,
): Promise<string[]> {
  const partOf = new Map(relations.map(({ id, part }) => [id, part]));
  const fileOf = new Map<ZipEntry | undefined, string>();
  for (const part of new Set(links.map((id) => partOf.get(id)))) {
    // If a link is damaged, only the formulas that use it become unreadable. The workbook is still read.
    const paths = part ? await relationsOf(parts, part.name, budget).catch(() => []) : [];
    fileOf.set(part, linkedFile(paths.find(({ type }) => type !== 'oleObject')?.target ?? ''));
  }
  return links.map((id) => fileOf.get(partOf.get(id))!);
}

function minimalPackage(book: Book, sheets: string[], strings: string[], styles: string): Uint8Array {
  const each = (make: (id: number) => string): string => sheets.map((_, index) => make(index + 1)).join('');
  const files: Record<string, string> = {
    'xl/workbook.xml':
      `<workbook><workbookPr date1904="${Number(book.date1904)}"/><sheets>` +
      `${each((id) => `<sheet name="S${id}" sheetId="${id}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (id) => `<Relationship Id="r${id}" Target="worksheets/sheet${id}.xml"/>`,
    )}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escapeXml(withCapitalEscapes(text)) || ' '}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': styles,
    ...Object.fromEntries(sheets.map((xml, index) => [`xl/worksheets/sheet${index + 1}.xml`, xml])),
  };
  const encoded = Object.entries(files).map(([name, xml]): [string, Uint8Array] => [name, Buffer.from(xml)]);
  return zipSync(Object.fromEntries(encoded), { level: 0 });
}

/**
 * Rewrites any program's workbook as the few plain parts that hold its values. This is a guard, and not for speed:
 * exceljs expands a validation, a merge or a name over whole columns into every cell, which exhausts the memory.
 * Macros are never opened.
 */
export async function cleanPackage(entries: ZipEntry[], allowance: Allowance): Promise<CleanPackage> {
  const budget = allowance.cells;
  const parts: Parts = new Map(entries.map((entry) => [partKey(entry.name), entry]));
  const main =
    (await relationsOf(parts, '', budget)).find(({ type }) => type === 'officeDocument')?.part ??
    parts.get('xl/workbook.xml');
  const book = main && /\.xml$/i.test(main.name) ? await readBook(main, allowance) : undefined;
  if (!main || !book?.sheets.length) throw notWorkbook();
  const relations = await relationsOf(parts, main.name, budget);
  const partOf = (type: string): ZipEntry | undefined =>
    relations.find((relation) => relation.type === type)?.part ?? parts.get(partKey(`xl/${type}.xml`));
  const { xml: stylesXml, ...styles } = await readStyles(partOf('styles'), budget);
  const { date1904, roundsAsShown } = book;
  const files = await linkedFiles(book, relations, parts, budget);
  const strings = await readStrings(partOf('sharedStrings'), budget);
  const shared: Shared = { ...strings, ...styles, date1904, files, allowance };
  const names = new DefinedNames(budget);
  for (const { name, written, sheet } of book.names)
    names.add(
      name,
      allowance.formulas.keep(written, () => formulaOfXlsx(written, files)),
      sheet,
    );
  const sheets: CleanPackage['sheets'] = [];
  const xmls: string[] = [];
  const seen = new Set<ZipEntry>();
  for (const [index, { name, hidden, relation }] of book.sheets.entries()) {
    const { type, part } = relations.find(({ id }) => id === relation) ?? {};
    if (type ? type !== 'worksheet' : !relation) continue;
    if (!part || seen.has(part)) throw new Error(`the sheet ${name} is missing`);
    seen.add(part);
    const { xml, ...sheet } = await cleanSheet(part, shared);
    xmls.push(xml);
    sheets.push({ name, hidden, names: names.on(index), roundsAsShown, ...sheet });
  }
  return {
    bytes: minimalPackage(book, xmls, shared.strings, stylesXml),
    sheets,
    uncalculated: book.calculateOnLoad && !sheets.some(({ calculated }) => calculated),
  };
}
