import { posix } from 'node:path';
import { constants } from 'node:zlib';
import { Package } from '../xlsx/package';
import { escapeXml, XML_DECLARATION } from '../xlsx/safe-text';
import { Element } from './element';

export const TRANSITIONAL = {
  main: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main',
  relations: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
};
const STRICT = {
  main: 'http://purl.oclc.org/ooxml/spreadsheetml/main',
  relations: 'http://purl.oclc.org/ooxml/officeDocument/relationships',
};
export const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
export const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const CONTENT_TYPES = '[Content_Types].xml';
const EXTENSION_TYPES = {
  rels: 'application/vnd.openxmlformats-package.relationships+xml',
  vml: 'application/vnd.openxmlformats-officedocument.vmlDrawing',
};

export interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  part: string;
}

const keyOf = (name: string): string => name.replace(/^\/+/, '').toLowerCase();
const relationsPartOf = (owner: string): string =>
  posix.join(posix.dirname(owner), '_rels', `${posix.basename(owner)}.rels`);

/** A part as well-formed UTF-8. Excel writes the line breaks of a legacy drawing as HTML does. */
function plainXml(name: string, bytes: Buffer): Buffer {
  if (bytes[0] >= 0xfe) {
    const xml = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-16be').decode(bytes);
    return plainXml(name, Buffer.from(xml.replace(/^<\?xml[^>]*>/, XML_DECLARATION)));
  }
  if (!/\.vml$/i.test(name)) return bytes;
  return Buffer.from(bytes.toString('latin1').replaceAll('</br>', '').replaceAll('<br>', '<br/>'), 'latin1');
}

/** The parts of a workbook's zip, with their relations and content types. A part that is not opened is only copied. */
export class Parts {
  /** The name of the main part, which is nearly always xl/workbook.xml. */
  readonly workbook: string;
  readonly namespaces: typeof TRANSITIONAL;
  private readonly parts = new Map<string, { name: string; content: Buffer | Element }>();

  constructor(files: ReadonlyMap<string, Buffer>) {
    for (const [name, content] of files) this.parts.set(keyOf(name), { name, content });
    const main = this.related('', 'officeDocument');
    if (!main) throw new Error('the package has no main part');
    this.workbook = main;
    this.namespaces = this.xml(main).namespace === STRICT.main ? STRICT : TRANSITIONAL;
  }

  get isStrict(): boolean {
    return this.namespaces === STRICT;
  }

  get names(): string[] {
    return [...this.parts.values()].map(({ name }) => name);
  }

  has(name: string): boolean {
    return this.parts.has(keyOf(name));
  }

  /** The root of a part. What is done to it is saved. */
  xml(name: string): Element {
    const part = this.parts.get(keyOf(name));
    if (!part) throw new Error(`${name} is missing`);
    if (!(part.content instanceof Element)) part.content = Element.of(plainXml(name, part.content));
    return part.content;
  }

  /** Searches a part without parsing it. */
  source(name: string): string {
    const content = this.parts.get(keyOf(name))?.content;
    return content instanceof Element ? content.markup : (content?.toString('latin1') ?? '');
  }

  relations(owner: string): Relation[] {
    const name = relationsPartOf(owner);
    return (this.has(name) ? this.xml(name).all('Relationship') : []).map((relation) => {
      const target = (relation.get('Target') ?? '').trim().replaceAll('\\', '/');
      return {
        id: relation.get('Id') ?? '',
        type: posix.basename(relation.get('Type') ?? ''),
        part: posix.resolve(posix.dirname(`/${owner}`), target).slice(1),
      };
    });
  }

  related(owner: string, type: string): string | undefined {
    return this.relations(owner).find((relation) => relation.type === type && this.has(relation.part))?.part;
  }

  /** The content type's entry for a part that has one of its own. */
  typeEntry(name: string): Element | undefined {
    return this.xml(CONTENT_TYPES).children.find((one) => keyOf(one.get('PartName') ?? '') === keyOf(name));
  }

  /**
   * Adds a part beside the workbook's, with a relation from `owner`. A # in `pattern` becomes the first free number,
   * and one in `idPattern` likewise.
   */
  add(owner: string, type: string, pattern: string, xml: string, idPattern = 'rId#'): Relation {
    const isLegacy = type === 'vmlDrawing';
    const part = firstFree(posix.join(posix.dirname(this.workbook), pattern), (name) => this.has(name));
    this.put(part, isLegacy ? xml : XML_DECLARATION + xml);
    this.forgetType(part);
    const override = `<Override PartName="/${escapeXml(part)}" ContentType="${SPREADSHEET_TYPE}.${type}+xml"/>`;
    if (isLegacy) this.declareExtension('vml');
    else this.xml(CONTENT_TYPES).add(override);
    this.declareExtension('rels');
    const list = relationsPartOf(owner);
    if (!this.has(list))
      this.put(list, `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships"/>`);
    const taken = this.relations(owner);
    // An owner has one part of each of these types but worksheets, so a relation to a lost one must go.
    const lost = taken.filter((one) => one.type === type && (one.part === part || !this.has(one.part)));
    for (const { id } of lost) this.xml(list).remove((one) => one.get('Id') === id);
    const ids = new Set(taken.map(({ id }) => id));
    const id = firstFree(idPattern, (one) => ids.has(one));
    const target = escapeXml(posix.relative(posix.dirname(`/${owner}`), `/${part}`));
    const { relations } = isLegacy ? TRANSITIONAL : this.namespaces;
    this.xml(list).add(`<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`);
    return { id, type, part };
  }

  /** Removes a related part, given as its relation or as the type that only it has. */
  remove(owner: string, which: Relation | string): void {
    const { id, part } =
      typeof which === 'string' ? this.relations(owner).find(({ type }) => type === which)! : which;
    this.xml(relationsPartOf(owner)).remove((one) => one.get('Id') === id);
    for (const name of [part, relationsPartOf(part)]) {
      this.forgetType(name);
      this.parts.delete(keyOf(name));
    }
  }

  /** The attributes by which an element refers to a relation. */
  reference({ id }: Relation): string {
    return `xmlns:r="${this.namespaces.relations}" r:id="${id}"`;
  }

  finish(): Buffer {
    const zip = new Package();
    for (const { name, content } of this.parts.values())
      zip
        .open(name, constants.Z_DEFAULT_COMPRESSION)
        .write(content instanceof Element ? content.toBytes() : content);
    return zip.finish();
  }

  private forgetType(name: string): void {
    const entry = this.typeEntry(name);
    this.xml(CONTENT_TYPES).remove((one) => one === entry);
  }

  private declareExtension(extension: keyof typeof EXTENSION_TYPES): void {
    const types = this.xml(CONTENT_TYPES);
    if (types.all('Default').some((one) => one.get('Extension')?.toLowerCase() === extension)) return;
    types.add(`<Default Extension="${extension}" ContentType="${EXTENSION_TYPES[extension]}"/>`, [
      'Override',
    ]);
  }

  private put(name: string, xml: string): void {
    this.parts.set(keyOf(name), { name, content: Buffer.from(xml) });
  }
}

/** The first name that is not taken, with a number in place of the pattern's last #. */
export function firstFree(pattern: string, isTaken: (name: string) => boolean): string {
  const at = pattern.lastIndexOf('#');
  if (at < 0) return pattern;
  for (let number = 1; ; number++) {
    const name = pattern.slice(0, at) + number + pattern.slice(at + 1);
    if (!isTaken(name)) return name;
  }
}
