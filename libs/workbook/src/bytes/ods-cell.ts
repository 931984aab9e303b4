import { type FormulaBudget } from './formula';
import { type Cell, type CellValue, LONGEST_TEXT, NO_RESULT } from './grid';
import { formulaOfOds } from './ods-formula';
import { type OdsStyles } from './ods-styles';
import { DAY_ZERO, serialOf } from './serial';
import { type RichText, richTextOf, type Run, strikeOf } from './strike';
import { type Attributes, type XmlHandlers } from './xml';

/** Some programs save an error as the number 0, and only its text tells. */
const ERROR = /^(#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)|Err:\d+)$/;

/** One cell of an .ods file, collected from the tags inside it. */
export class OdsCell implements XmlHandlers {
  private readonly runs: Run[] = [];
  /** For each open tag, whether the text in it is struck. */
  private readonly fonts: (boolean | undefined)[] = [];
  private length = 0;
  private hasParagraph = false;
  /** Cached, because a repeated cell is read again for each style of the columns that it covers. */
  private read?: { value: CellValue; richText?: RichText };

  constructor(
    readonly attributes: Attributes,
    private readonly styles: OdsStyles,
    private readonly dayZero: string,
  ) {}

  /** Whether the next tag is the cell's own child, or the next to close is the cell. */
  get isAtTop(): boolean {
    return this.fonts.length === 0;
  }

  open(tag: string, attributes: Attributes): void {
    const own = tag === 'span' ? this.styles.isStruck('text', attributes['text:style-name']) : undefined;
    this.fonts.push(own ?? this.fonts.at(-1));
    if (tag === 'line-break' || (tag === 'p' && this.hasParagraph)) this.text('\n');
    else if (tag === 'tab') this.text('\t');
    else if (tag === 's') this.text(' '.repeat(Math.min(Number(attributes['text:c'] ?? 1), 100)));
    this.hasParagraph ||= tag === 'p';
  }

  text(text: string): void {
    if (this.isAtTop || this.length >= LONGEST_TEXT) return;
    const kept = text.slice(0, LONGEST_TEXT - this.length);
    this.length += kept.length;
    if (kept !== '') this.runs.push({ text: kept, struck: this.fonts.at(-1) });
  }

  close(): void {
    this.fonts.pop();
  }

  /** Nothing, if the cell is empty. */
  content(style: string | undefined, formulas: FormulaBudget): Omit<Cell, 'row' | 'col'> | undefined {
    const { value, richText } = (this.read ??= { value: this.value(), richText: richTextOf(this.runs) });
    const formula = this.attributes['table:formula'];
    if (value === '' && formula === undefined && !this.attributes['office:value-type']) return undefined;
    const raw = this.raw(value);
    const isStruck = this.styles.isStruck('table-cell', style) ?? false;
    return {
      value,
      format: typeof value === 'number' ? this.styles.formatOf(style) : undefined,
      ...(raw !== undefined && { raw }),
      ...(formula !== undefined && { formula: formulas.keep(formula, formulaOfOds) }),
      ...strikeOf(isStruck, typeof value === 'string' ? richText : undefined),
    };
  }

  private raw(value: CellValue): Cell['raw'] {
    const { attributes } = this;
    if (typeof value === 'object' && 'date' in value)
      return serialOf(attributes[`office:${attributes['office:value-type']}-value`] ?? '', this.dayZero);
    // The text in the cell is the one shown, which a number format may have changed.
    const saved = attributes['office:string-value'];
    return typeof value === 'string' && saved && saved !== value ? saved : undefined;
  }

  private value(): CellValue {
    const { attributes } = this;
    const text = this.runs.map((run) => run.text).join('');
    const type = attributes['office:value-type'];
    const hasFormula = 'table:formula' in attributes;
    if (attributes['calcext:value-type'] === 'error' || (hasFormula && type !== 'string' && ERROR.test(text)))
      return { error: text || '#VALUE!' };
    if (
      hasFormula &&
      !this.hasParagraph &&
      !Object.keys(attributes).some((name) => /^office:.*value$/.test(name))
    )
      return { error: NO_RESULT };
    switch (type) {
      case 'float':
      case 'percentage':
      case 'currency': {
        const number = Number(attributes['office:value']?.trim() || NaN);
        return Number.isFinite(number) ? number : { error: hasFormula ? NO_RESULT : '#NUM!' };
      }
      case 'boolean':
        return attributes['office:boolean-value'] === 'true';
      case 'date':
        return { date: attributes['office:date-value']?.slice(0, 10) ?? '####' };
      case 'time':
        return { date: DAY_ZERO };
      case 'string':
        return text || (attributes['office:string-value'] ?? '');
      default:
        return text;
    }
  }
}
