import { type Text, text } from '@pipeaudit/design';

/** The most ids that a sentence names. */
export const MOST_NAMED = 12;

/** The first few ids, and how many more there are. */
export function listOf(ids: readonly string[], count = ids.length): Text {
  const named = ids.slice(0, MOST_NAMED);
  const more = count - named.length;
  return text(
    named.join('、') + (more > 0 ? ` ほか ${more} 箇所` : ''),
    named.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  );
}

export const GRADE_LINE_SHEET = text('動水位計算', 'Sewer levels');
