import { plain } from '../words/fold';

/** The two ends of a stretch such as A～B or No.0 → No.8. A plain hyphen separates them only if `atHyphen` is set. */
export function splitRange(typed: string, atHyphen = false): [from: string, to: string] | undefined {
  if (typed.length > 100) return undefined;
  const spelt = typed
    .replace(/[～〜∼]/g, '~')
    .replace(/^[^~→]*[(（]([^()（）]*[~→][^()（）]*)[)）]\s*$/, '$1');
  const ends = [/[~→⇒⇨]|->|\s[-－―ー]\s|\sto\s/, ...(atHyphen ? [/[-－―‐−]/] : [])]
    .map((mark) => spelt.split(mark).map((end) => end.replace(/\s+/g, ' ').trim()))
    .find((parts) => parts.length === 2 && parts.every((end) => plain(end) !== ''));
  return ends && [ends[0], ends[1]];
}
