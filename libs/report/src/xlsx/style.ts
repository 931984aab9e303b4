import { type Lang } from '@pipeaudit/design';
import { type Borders, type Style } from 'exceljs';

export const BODY_PT = 10;

/** The colours of a cell. A tone never stands alone: its cell, or its row, says the same in words. */
const TONES = {
  plain: { ink: '1A1A1A', paper: undefined },
  muted: { ink: '595959', paper: undefined },
  header: { ink: 'FFFFFF', paper: '1F3A5F' },
  label: { ink: '1A1A1A', paper: 'E8EDF4' },
  bad: { ink: '9C0006', paper: 'FCE0DE' },
  warning: { ink: '7A4B00', paper: 'FFF0C7' },
  good: { ink: '1B5E20', paper: 'E2F1DF' },
  unknown: { ink: '404040', paper: 'E7E7E7' },
  revision: { ink: '4A2A86', paper: 'ECE4F8' },
  reply: { ink: '1A1A1A', paper: 'FFFDF2' },
} as const;
export type Tone = keyof typeof TONES;

export interface Look {
  tone?: Tone;
  bold?: boolean;
  sizePt?: number;
  align?: 'left' | 'center' | 'right';
  /** An Excel number format. */
  format?: string;
  /** Running text, with no border. */
  bare?: boolean;
}

const FONTS: Record<Lang, string> = { ja: 'Meiryo UI', en: 'Arial' };
const RULE = { style: 'thin', color: { argb: 'FFB4BCC8' } } as const;
const BOX: Partial<Borders> = { top: RULE, left: RULE, bottom: RULE, right: RULE };

/** Hands out one object for each look, since exceljs recognises a style by its identity. */
export class Styles {
  private readonly known = new Map<string, Partial<Style>>();

  constructor(private readonly lang: Lang) {}

  of({ tone = 'plain', bold, sizePt = BODY_PT, align, format, bare }: Look): Partial<Style> {
    const key = `${tone}|${bold ? 1 : 0}|${sizePt}|${align ?? ''}|${bare ? 1 : 0}|${format ?? ''}`;
    let style = this.known.get(key);
    if (style) return style;
    const { ink, paper } = TONES[tone];
    style = {
      font: { name: FONTS[this.lang], size: sizePt, bold, color: { argb: `FF${ink}` } },
      alignment: { horizontal: align, vertical: sizePt > BODY_PT ? 'middle' : 'top', wrapText: true },
      ...(format && { numFmt: format }),
      ...(!bare && { border: BOX }),
      ...(paper && { fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${paper}` } } }),
    };
    this.known.set(key, style);
    return style;
  }
}
