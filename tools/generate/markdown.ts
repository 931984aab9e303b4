export const GENERATED = '<!-- Written by `npm run generate`. Change its source, not this page. -->';

function cell(content: string): string {
  return content.replace(/[|*<]/g, '\\$&').replace(/\n/g, ' ');
}

export function table(headers: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;
  return [line(headers), line(headers.map(() => '---')), ...rows.map(line)].join('\n');
}

export function page(...blocks: readonly string[]): string {
  return `${[GENERATED, ...blocks].join('\n\n')}\n`;
}

export function code(name: string): string {
  return `\`${name}\``;
}
