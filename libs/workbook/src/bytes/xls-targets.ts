import { linkedFile, sheetPrefix } from './links';
import { attempt, Cursor } from './xls-cursor';
import { type Targets, type Tokens } from './xls-formula';

const THIS_BOOK = 0x401;
const ADD_IN = 0x3a01;
const DELETED_SHEET = 0xffff;
const BUILT_IN_NAME = 0x20;
const LONGEST_NAME = 255;
/** The marks in a file's path: for a drive with its letter, for a URL with its length, and for a folder. */
const PATH_MARKS = new RegExp(String.raw`^\cA[\cA\cE][^]|\p{Cc}`, 'gu');

/** This workbook, another file, or the functions of add-ins. */
interface Book {
  kind: 'own' | 'file' | 'add-in';
  file: string;
  sheets: (string | undefined)[];
  names: (string | undefined)[];
}

interface DefinedName {
  name: string;
  /** The index of the sheet that it belongs to, unless it is the workbook's. */
  tab?: number;
  tokens: Tokens;
}

/** The sheets, files and names that an .xls file's formulas refer to by number. A damaged one keeps its number. */
export class BookTargets {
  readonly names: (DefinedName | undefined)[] = [];
  private readonly tabs: (string | undefined)[] = [];
  private readonly books: (Book | undefined)[] = [];
  private readonly links: { book: number; first: number; last: number }[] = [];
  private readonly localNames = new Set<string>();

  addSheet(data: Buffer): void {
    const cursor = new Cursor(data, 6);
    this.tabs.push(attempt(() => cursor.text(cursor.byte())));
  }

  addBook(data: Buffer): void {
    const cursor = new Cursor(data);
    const read = (): Book | undefined => {
      const [count, length] = [cursor.word(), cursor.word()];
      if (length === THIS_BOOK) return { kind: 'own', file: '', sheets: this.tabs, names: [] };
      if (length === ADD_IN) return { kind: 'add-in', file: '', sheets: [], names: [] };
      const file = linkedFile(cursor.text(length).replace(PATH_MARKS, '/'));
      const sheets: string[] = [];
      // The sheets that run on into another record stay unknown.
      attempt(() => {
        while (sheets.length < count) sheets.push(cursor.text(cursor.word()).slice(0, LONGEST_NAME));
      });
      return count > 0 && file.trim() ? { kind: 'file', file, sheets, names: [] } : undefined;
    };
    this.books.push(attempt(read));
  }

  /** A name in the book that was added last. One that belongs to a sheet of it stays unknown. */
  addExternalName(data: Buffer): void {
    const cursor = new Cursor(data, 6);
    this.books.at(-1)?.names.push(data[2] || data[3] ? undefined : attempt(() => cursor.text(cursor.byte())));
  }

  addLinks(data: Buffer): void {
    for (let at = 2; at + 6 <= data.length; at += 6) {
      const cursor = new Cursor(data, at);
      this.links.push({ book: cursor.word(), first: cursor.word(), last: cursor.word() });
    }
  }

  addName(data: Buffer): void {
    const defined = attempt((): DefinedName | undefined => {
      const cursor = new Cursor(data, 14);
      const [name, length, sheet] = [cursor.text(data[3]), data.readUInt16LE(4), data.readUInt16LE(8)];
      if (data[0] & BUILT_IN_NAME) return undefined;
      return { name, tab: sheet ? sheet - 1 : undefined, tokens: { bytes: cursor.bytes(), length } };
    });
    this.names.push(defined);
    if (defined?.tab !== undefined) this.localNames.add(`${defined.tab} ${defined.name.toUpperCase()}`);
  }

  /** As they are written in a formula on this sheet. */
  from(tab: number | undefined): Targets {
    return { prefix: (link) => this.prefix(link), name: (number, link) => this.name(number - 1, link, tab) };
  }

  private prefix(link: number): string | undefined {
    if (link >= this.links.length) return undefined;
    const { book, first, last } = this.links[link];
    if (first === DELETED_SHEET || last === DELETED_SHEET) return '#REF!';
    const { file, sheets = [] } = this.books[book] ?? {};
    const [from, to] = [sheets[first], sheets[last]];
    return from && to ? sheetPrefix(first === last ? [from] : [from, to], file) : undefined;
  }

  private name(index: number, link: number | undefined, from: number | undefined): string | undefined {
    const book = link === undefined ? undefined : this.books[this.links[link]?.book];
    if (link !== undefined && book?.kind !== 'own') {
      const name = book?.names[index];
      return name && book.kind === 'file' ? sheetPrefix([], book.file) + name : name;
    }
    const { name, tab } = this.names[index] ?? {};
    if (!name) return undefined;
    // In a formula's text, the sheet's own name would hide the workbook's.
    if (tab === undefined) return this.localNames.has(`${from} ${name.toUpperCase()}`) ? undefined : name;
    const sheet = this.tabs[tab];
    if (tab === from) return name;
    return sheet ? sheetPrefix([sheet]) + name : undefined;
  }
}
