/** Full-width letters and half-width kana made plain, with one spelling for dashes and for φ. */
export function plain(typed: string): string {
  if (/^[!-~]*$/.test(typed)) return typed;
  return typed
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/[ΦØø⌀∅Фф]/g, 'φ')
    .trim();
}

/** The form in which words are compared: case, width, spaces and punctuation do not matter. */
export function fold(typed: string): string {
  return plain(typed)
    .toLowerCase()
    .replace(/[\s・･:_\-、,*※()]|\.(?!\d)/g, '');
}

export function foldUnit(typed: string): string {
  return plain(typed)
    .toLowerCase()
    .replace(/[\s^]/g, '')
    .replace(/[・･*]/g, '·')
    .replace(/[∕⁄]/g, '/');
}

/** Ids that differ only in width or spaces are the same id. */
export function foldId(id: string): string {
  return /^[!-~]*$/.test(id) ? id : plain(id).replace(/\s/g, '');
}

export function isJapanese(typed: string): boolean {
  return /[\u3040-\u30ff\u4e00-\u9fff\uff66-\uff9f]/.test(typed);
}

/** A user's text, short enough for a message. */
export function excerpt(typed: string): string {
  const line = typed.slice(0, 200).replace(/\s+/g, ' ').trim();
  return (line.length > 60 ? `${line.slice(0, 60)}…` : line).replace(/\p{Surrogate}/gu, '');
}
