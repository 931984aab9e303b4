import { escapeXml } from '../xlsx/safe-text';

/** A comment, a CDATA section, a declaration, or a tag with its slash, name and attributes. */
const TOKEN =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<[?!][^>]*>|<(\/?)([^ \t\r\n/>"']+)(?=[ \t\r\n/>])([^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*)>/y;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ESCAPE = /<!\[CDATA\[([^]*?)\]\]>|&#(x?)(\w+);|&(lt|gt|amp|quot|apos);/g;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const encoded = (text: string): string => Buffer.from(text).toString('latin1');

function decoded(xml: string): string {
  return Buffer.from(xml, 'latin1')
    .toString()
    .replace(
      ESCAPE,
      (_, literal?: string, hex?: string, code?: string, entity?: string) =>
        literal ?? (entity ? ENTITIES[entity] : String.fromCodePoint(parseInt(code!, hex ? 16 : 10))),
    );
}

/**
 * An XML element that is edited in place. Its children are parsed only when they are asked for, and what is not
 * edited is written back byte for byte. It holds one character for each byte, which halves a large sheet's memory.
 * Names are given without their namespace prefix, and new children take the prefix of their parent.
 */
export class Element {
  private parsed: Element[] = [];

  private constructor(
    private readonly tag: string,
    private attributes: string,
    /** The content after the children that are parsed so far. */
    private rest: string,
    private readonly isShort: boolean,
    /** The text, comments and declarations between the element before and this one. */
    private leading: string,
  ) {}

  static of(xml: string | Buffer): Element {
    const holder = new Element(
      '',
      '',
      typeof xml === 'string' ? encoded(xml) : xml.toString('latin1'),
      false,
      '',
    );
    const root = holder.parseNext();
    if (!root) throw new Error('a part holds no XML');
    return root;
  }

  get name(): string {
    return this.tag.slice(this.tag.indexOf(':') + 1);
  }

  get namespace(): string | undefined {
    return this.get(this.prefix ? `xmlns:${this.prefix.slice(0, -1)}` : 'xmlns');
  }

  get children(): Element[] {
    while (this.parseNext());
    return this.parsed;
  }

  set children(children: Element[]) {
    while (this.parseNext());
    this.parsed = children;
  }

  /** Of an element with no children. */
  get text(): string {
    return decoded(this.rest);
  }

  set text(text: string) {
    this.rest = encoded(escapeXml(text));
  }

  /** The children, parsed only as far as the caller goes. */
  *walk(): Generator<Element, void, void> {
    for (let at = 0; at < this.parsed.length || this.parseNext(); at++) yield this.parsed[at];
  }

  child(name: string): Element | undefined {
    for (const child of this.walk()) if (child.name === name) return child;
    return undefined;
  }

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name);
  }

  /** A name such as ":id" stands for that attribute under any prefix. */
  get(name: string): string | undefined {
    for (const [, key, double, single] of this.attributes.matchAll(ATTRIBUTE))
      if (name.startsWith(':') ? key.endsWith(name) : key === name) return decoded(double ?? single);
    return undefined;
  }

  /** No value removes the attribute. */
  set(name: string, value?: string | number): this {
    let written = value === undefined ? '' : ` ${name}="${encoded(escapeXml(String(value)))}"`;
    const replace = (whole: string, key: string): string => {
      if (key !== name) return whole;
      const replacement = written;
      written = '';
      return replacement;
    };
    this.attributes = this.attributes.replace(ATTRIBUTE, replace);
    this.attributes += written;
    return this;
  }

  /** Makes an element that can be a child of this one. */
  make(xml: string): Element {
    return Element.of(xml.replace(/<\/?(?=\w+[\s/>])/g, (start) => start + this.prefix));
  }

  /** Adds a child at the end, or ahead of those that the schema puts after it. */
  add(xml: string | Element, followers: readonly string[] = []): Element {
    const child = typeof xml === 'string' ? this.make(xml) : xml;
    const { children } = this;
    const at = followers.length > 0 ? children.findIndex((one) => followers.includes(one.standsFor)) : -1;
    children.splice(at < 0 ? children.length : at, 0, child);
    return child;
  }

  /** The child of this name, which is added if there is none. */
  ensure(name: string, followers?: readonly string[]): Element {
    return this.child(name) ?? this.add(`<${name}/>`, followers);
  }

  /** Writes a sibling ahead of this element, without parsing the others. It can no longer be edited. */
  precede(sibling: Element): void {
    this.leading += sibling.markup;
  }

  remove(isUnwanted: (child: Element) => boolean): void {
    this.children = this.children.filter((child) => !isUnwanted(child));
  }

  copy(): Element {
    return Element.of(Buffer.from(this.markup, 'latin1'));
  }

  /** As it is stored: a character for each byte. */
  get markup(): string {
    const content = this.parsed.map((child) => child.leading + child.markup).join('') + this.rest;
    const start = `<${this.tag}${this.attributes}`;
    return this.isShort && !content ? `${start}/>` : `${start}>${content}</${this.tag}>`;
  }

  toBytes(): Buffer {
    return Buffer.from(this.leading + this.markup, 'latin1');
  }

  private get prefix(): string {
    return this.tag.slice(0, this.tag.indexOf(':') + 1);
  }

  /** Excel wraps newer elements, such as form controls, in a choice that takes their place in the order. */
  private get standsFor(): string {
    return (this.name === 'AlternateContent' && this.children.at(0)?.children.at(0)?.name) || this.name;
  }

  private parseNext(): Element | undefined {
    const xml = this.rest;
    let opening: RegExpExecArray | undefined;
    let depth = 0;
    for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', TOKEN.lastIndex)) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(xml);
      if (!token) throw new Error('a tag is not closed');
      const [, slash, tag, attributes] = token;
      if (!tag) continue;
      opening ??= token;
      depth += slash ? -1 : attributes.endsWith('/') ? 0 : 1;
      if (depth > 0) continue;
      if (depth < 0 || tag !== opening[2]) throw new Error(`the tag ${tag} is out of place`);
      const isShort = token === opening;
      const content = isShort ? '' : xml.slice(opening.index + opening[0].length, at);
      const own = isShort ? attributes.slice(0, -1) : opening[3];
      const child = new Element(tag, own, content, isShort, xml.slice(0, opening.index));
      this.parsed.push(child);
      this.rest = xml.slice(TOKEN.lastIndex);
      return child;
    }
    if (opening) throw new Error(`the tag ${opening[2]} is not closed`);
    return undefined;
  }
}
