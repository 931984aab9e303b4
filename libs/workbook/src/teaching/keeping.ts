import { type Correction, headerOf, LANGS, type Text, text } from '@pipeaudit/design';
import { fold } from '../words/fold';
import { IGNORE, Lexicon } from '../words/lexicon';
import { factorOf } from '../words/units';
import { measureIn, MEANINGS } from './meanings';

/** Fewer headers than this do not say whose table it is. */
const FEWEST_HEADERS = 3;

const TEMPLATE_WORDS = new Set(
  [...MEANINGS.values()]
    .filter(({ id }) => !id.startsWith('calculation.'))
    .flatMap(({ column }) => LANGS.flatMap((lang) => [column.label[lang], headerOf(column, lang)]))
    .map(fold),
);

/** The template may have the name of a group above a header. */
const isTemplates = (header: string): boolean =>
  TEMPLATE_WORDS.has(fold(header)) || TEMPLATE_WORDS.has(fold(header.split('\n').at(-1)!));

function deniesUnit({ header, meaning: id, unit }: Correction): boolean {
  const meaning = MEANINGS.get(id);
  const chosen = meaning && measureIn(meaning, unit);
  const printed = new Lexicon().anyHeader(header.replaceAll('\n', ' ')).units.filter(({ sure }) => sure);
  if (!chosen || printed.length === 0) return false;
  const factor = factorOf(chosen, meaning.column);
  return !printed.some(({ measure }) => factorOf(measure, meaning.column) === factor);
}

/** Why a correction says something about one design, and nothing about its firm's next workbook. */
export function whyNotKept(correction: Correction): Text | undefined {
  const { of, headers, meaning } = correction;
  if (of === 'sheet' && meaning === IGNORE)
    return text(
      '同じ名前のシートが、ほかの設計では必要な場合があるため',
      'another design may need its sheet of that name',
    );
  if (of === 'sheet') return headers.length === 0 ? text('見出しがないため', 'it has no headers') : undefined;
  if (headers.length < FEWEST_HEADERS)
    return text('見出しが少なく、他社の表と区別できないため', "its few headers may be any firm's");
  if (headers.every(isTemplates))
    return text(
      '見出しがすべて様式どおりで、他社の設計書と区別できないため',
      "all its headers are the template's, which every firm uses",
    );
  return deniesUnit(correction)
    ? text(
        '見出しに書かれた単位と異なり、この設計書だけの誤記の場合があるため',
        "the header prints another unit, which may be this workbook's own slip",
      )
    : undefined;
}
