/** What a number format says about the number that it shows. */
export interface NumberFormat {
  /** The size of the last digit shown, where the format fixes it. */
  step?: number;
  percent: boolean;
  /** Fixed text on either side, as in "No."0 and 0.0"m". */
  prefix: string;
  suffix: string;
}

/** Puts every literal in quotes and drops padding. exceljs takes 0.0\m for a date otherwise. */
export function plainFormat(code: string): string {
  return code
    .replace(/"[^"]*"|\\(.)|[_*].|\[[^\]]*\]|G\/標準/g, (token, escaped?: string) => {
      if (escaped) return escaped === '"' ? '' : `"${escaped}"`;
      if (token === 'G/標準') return 'General';
      return token.startsWith('"') ? token.replaceAll('\\', '') : '';
    })
    .replaceAll('""', '');
}

export function isDateFormat(plain: string): boolean {
  return /[ymdhsbYMDHS]/.test(plain.replace(/"[^"]*"/g, ''));
}

export function parseFormat(plain: string): NumberFormat {
  const section = /^(?:"[^"]*"|[^;"])*/.exec(plain)![0];
  const [, prefix = '', digits = '', suffix = ''] =
    /^((?:"[^"]*"|[^"0#?G])*)(General|[0#?][0#?,.]*(?:E[+-]0+)?)?([^]*)$/i.exec(section) ?? [];
  const percent = section.replace(/"[^"]*"/g, '').includes('%');
  const decimals = (/\.([0#?]*)/.exec(digits)?.[1].length ?? 0) + (percent ? 2 : 0);
  const fixed = /^[0#?,.]+$/.test(digits) && !suffix.startsWith('/');
  const literal = (part: string): string => part.replaceAll('"', '').trim();
  return {
    step: fixed ? Number(`1e-${decimals}`) : undefined,
    percent,
    prefix: literal(prefix),
    suffix: literal(suffix),
  };
}
