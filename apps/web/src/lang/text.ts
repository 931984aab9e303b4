export { text } from '@pipeaudit/audit/labels';

/** Such as "1 file" and "1,200 files". */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
