import { storedText, xmlSafe } from '../xlsx/safe-text';
import { type Element } from './element';

/** Our words stand between these lines, so that they can be taken out of a note that someone has added to. */
const START = '▼ pipeaudit';
const END = '▲ pipeaudit';
/** Excel holds 32,767 characters in a note. */
const LONGEST_NOTE = 32_700;

export const isOurs = (text: string): boolean => text.startsWith(START);

/** Our part of a note that already holds `before`, as it is stored. Empty if there is no room for it. */
export function ourText(words: string, before = ''): string {
  const room = LONGEST_NOTE - before.length;
  if (room <= 0) return '';
  const fitted = words.length > room ? `${words.slice(0, room)}…` : words;
  const plain = xmlSafe(fitted).replaceAll(END, END.slice(2));
  return storedText(`${before ? '\n' : ''}${START}\n${plain}\n${END}`);
}

/** The elements that hold a note's text, without its furigana. */
function piecesOf(comment: Element): Element[] {
  const children = comment.child('text')?.children ?? [];
  return children.flatMap((child) => (child.name === 't' ? child : child.name === 'r' ? child.all('t') : []));
}

export function textOf(comment: Element): string {
  return piecesOf(comment)
    .map(({ text }) => text)
    .join('');
}

/** Takes our words out of a note, and says whether it had any. */
export function removeOurText(comment: Element): boolean {
  const whole = textOf(comment);
  const start = whole.indexOf(START);
  if (start < 0) return false;
  const end = whole.indexOf(END, start);
  let from = whole[start - 1] === '\n' ? start - 1 : start;
  let to = end < 0 ? whole.length : end + END.length;
  for (const piece of piecesOf(comment)) {
    const { text } = piece;
    if (from < text.length && to > 0) piece.text = text.slice(0, Math.max(0, from)) + text.slice(to);
    from -= text.length;
    to -= text.length;
  }
  comment.child('text')!.remove((child) => child.name === 'r' && !child.child('t')?.text);
  return true;
}
