import { type Lang } from '@pipeaudit/design';
import { type Borders, type Style } from 'exceljs';

export const BODY_PT = 10;

/** The colours of a cell. A tone never stands alone: its cell, or its row, says the same in words. */
export const TONES = {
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
  link: { ink: '0B4FB3', paper: undefined },
  // The colours of a marked copy. No palette offers them, so a cell that has one was coloured by us.
  'marked-fail': { ink: '1A1A1A', paper: 'FF9B97' },
  'marked-revision': { ink: '1A1A1A', paper: 'CDA5F3' },
  'marked-advisory': { ink: '1A1A1A', paper: 'FFD75B' },
  'marked-question': { ink: '1A1A1A', paper: '93C9F1' },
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

export const FONTS: Record<Lang, string> = { ja: 'Meiryo UI', en: 'Arial' };
const RULE = { style: 'thin', color: { argb: 'FFB4BCC8' } } as const;
const BOX: Partial<Borders> = { top: RULE, left: RULE, bottom: RULE, right: RULE };

/** Registers each look with the workbook once, and remembers its id. */
export class Styles {
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly lang: Lang,
    private readonly register: (style: Partial<Style>) => number,
  ) {}

  idOf(look: Look, format?: string): number {
    const key = `${look.tone} ${look.bold} ${look.sizePt} ${look.align} ${look.bare} ${format}`;
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.register(this.styleOf(look, format))));
    return id;
  }

  private styleOf(
    { tone = 'plain', bold, sizePt = BODY_PT, align, bare }: Look,
    format?: string,
  ): Partial<Style> {
    const { ink, paper } = TONES[tone];
    // A number too wide for its column would show as ####.
    const fit = format && format !== '@' ? { shrinkToFit: true } : { wrapText: true };
    return {
      font: {
        name: FONTS[this.lang],
        size: sizePt,
        bold,
        underline: tone === 'link',
        color: { argb: `FF${ink}` },
      },
      alignment: { horizontal: align, vertical: sizePt > BODY_PT ? 'middle' : 'top', ...fit },
      ...(format && { numFmt: format }),
      ...(!bare && { border: BOX }),
      ...(paper && { fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${paper}` } } }),
    };
  }
}
