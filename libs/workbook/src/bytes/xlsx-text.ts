import { LONGEST_TEXT } from './grid';
import { type RichText, richTextOf, type Run } from './strike';
import { type Attributes } from './xml';

/** `<strike/>` is on unless it says otherwise. */
export function isStrikeOn({ val }: Attributes): boolean {
  return val !== '0' && val !== 'false';
}

const ESCAPE = /_x([\dA-Fa-f]{4})_/g;

/** Excel writes a control character as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** exceljs decodes only the escapes that are in capitals. */
export function withCapitalEscapes(text: string): string {
  return text.replace(ESCAPE, (_, code: string) => `_x${code.toUpperCase()}_`);
}

/** Collects a shared string or a cell's value from the tags inside it, without its furigana. */
export class TextCollector {
  /** Absent until a tag that holds text opens. */
  value?: string;
  /** Where each run begins. */
  private starts: { at: number; struck?: boolean }[] = [];
  private inText = false;
  private inFurigana = false;

  reset(): void {
    this.value = undefined;
    if (this.starts.length > 0) this.starts = [];
  }

  open(tag: string, attributes: Attributes): void {
    const run = this.starts.at(-1);
    if (tag === 'v' || tag === 't') {
      this.inText = !this.inFurigana;
      if (this.inText) this.value ??= '';
    } else if (tag === 'rPh') this.inFurigana = true;
    else if (tag === 'r' && this.starts.length < LONGEST_TEXT)
      this.starts.push({ at: this.value?.length ?? 0 });
    else if (tag === 'rPr' && run) run.struck = false;
    else if (tag === 'strike' && run) run.struck = isStrikeOn(attributes);
  }

  text(text: string): void {
    if (this.inText) this.value += text;
  }

  close(tag: string): void {
    this.inText = false;
    if (tag === 'rPh') this.inFurigana = false;
  }

  richText(): RichText | undefined {
    if (this.starts.length === 0) return undefined;
    const { value = '' } = this;
    const runs = [{ at: 0 }, ...this.starts].map((start, index): Run => ({
      ...start,
      text: unescaped(value.slice(start.at, this.starts[index]?.at)),
    }));
    return richTextOf(runs);
  }
}
