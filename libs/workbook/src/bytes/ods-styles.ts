import { type CellBudget } from './grid';
import { type Attributes, type XmlHandlers } from './xml';

/** What we use of a style. What it leaves out, it takes from its parent. */
interface Style {
  parent?: string;
  dataStyle?: string;
  struck?: boolean;
  hidden?: boolean;
}

interface DataStyle {
  /** As Excel writes a number format. */
  code: string;
  /** The data style that serves positive numbers in its place. */
  positive?: string;
}

const MOST_ANCESTORS = 16;
const LONGEST_CODE = 255;
const DATA_STYLE = /^(number|percentage|currency|text)-style$/;

function digitsOf(attributes: Attributes): string {
  const places = attributes['number:decimal-places'];
  if (places === undefined) return 'General';
  const decimals = Math.min(Number(places), 20);
  return decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0';
}

/** The styles of an .ods file, collected from styles.xml and content.xml. */
export class OdsStyles implements XmlHandlers {
  private readonly styles = new Map<string, Style>();
  private readonly dataStyles = new Map<string, DataStyle>();
  private style?: Style;
  private dataStyle?: DataStyle;
  private isPercentage = false;
  private inLiteral = false;

  constructor(private readonly budget: CellBudget) {}

  open(tag: string, attributes: Attributes): void {
    const { style, dataStyle } = this;
    const name = attributes['style:name'] ?? '';
    if (dataStyle) this.openInDataStyle(dataStyle, tag, attributes);
    else if (tag === 'style') {
      this.budget.spend(0.1);
      this.style = {
        parent: attributes['style:parent-style-name'],
        dataStyle: attributes['style:data-style-name'],
      };
      this.styles.set(`${attributes['style:family']} ${name}`, this.style);
    } else if (DATA_STYLE.test(tag)) {
      this.budget.spend(0.1);
      this.dataStyles.set(name, (this.dataStyle = { code: '' }));
      this.isPercentage = tag === 'percentage-style';
    } else if (style && tag === 'text-properties') {
      // For a part of a cell's text, LibreOffice writes only the type.
      const line = attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'];
      style.struck = line === undefined ? undefined : line !== 'none';
    } else if (style && tag === 'table-properties') style.hidden = attributes['table:display'] === 'false';
  }

  text(text: string): void {
    if (!this.inLiteral) return;
    const literal = `"${text.replaceAll('"', '')}"`;
    this.append(this.isPercentage ? literal.replace('%', '"%"') : literal);
  }

  close(tag: string): void {
    this.inLiteral = false;
    if (tag === 'style') this.style = undefined;
    else if (this.dataStyle && DATA_STYLE.test(tag)) {
      this.dataStyle.code = this.dataStyle.code.replaceAll('""', '');
      this.dataStyle = undefined;
    }
  }

  isStruck(family: 'table-cell' | 'text', name: string | undefined): boolean | undefined {
    return this.inherited(family, name, 'struck');
  }

  isHiddenSheet(name: string | undefined): boolean {
    return this.inherited('table', name, 'hidden') ?? false;
  }

  /** The number format of a cell's style, unless it is General. */
  formatOf(name: string | undefined): string | undefined {
    const own = this.dataStyles.get(this.inherited('table-cell', name, 'dataStyle') ?? '');
    const code = (own?.positive === undefined ? own : this.dataStyles.get(own.positive))?.code;
    return code && code !== 'General' ? code : undefined;
  }

  private openInDataStyle(style: DataStyle, tag: string, attributes: Attributes): void {
    this.inLiteral = tag === 'text' || tag === 'currency-symbol';
    if (tag === 'number') this.append(digitsOf(attributes));
    else if (tag === 'scientific-number') this.append(`${digitsOf(attributes)}E+00`);
    else if (tag === 'fraction') this.append('?/?');
    else if (tag === 'map' && /^value\(\)>=?0$/.test(attributes['style:condition'] ?? ''))
      style.positive ??= attributes['style:apply-style-name'];
  }

  private append(code: string): void {
    if (this.dataStyle) this.dataStyle.code = (this.dataStyle.code + code).slice(0, LONGEST_CODE);
  }

  private inherited<Key extends keyof Style>(family: string, name: string | undefined, key: Key): Style[Key] {
    for (let depth = 0; name !== undefined && depth < MOST_ANCESTORS; depth++) {
      const style = this.styles.get(`${family} ${name}`);
      if (style?.[key] !== undefined) return style[key];
      name = style?.parent;
    }
    return undefined;
  }
}
