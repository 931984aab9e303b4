import { type Correction, type Spot, type Text, text } from '@pipeaudit/design';
import { type Field } from '../layout/field';
import { type Notes } from '../notes';
import { excerpt } from '../words/fold';
import { IGNORE } from '../words/lexicon';
import { type Kind } from '../words/vocabulary';
import { kindLabel, MEANINGS } from './meanings';

function originOf({ by, mapping }: Correction): Text {
  return mapping === undefined
    ? text(`審査者（${by}）の指定により、`, `Corrected by the reviewer (${by}): `)
    : text(
        `保存済みの対応表「${mapping.name}」（${by} の指定）により、`,
        `By the kept mapping "${mapping.name}" (from ${by}): `,
      );
}

function readingOf({ of, sheet, header, meaning, unit }: Correction, field?: Field): Text | undefined {
  const [name, words] = [excerpt(sheet), excerpt(header)];
  const it =
    of === 'sheet' ? text(`シート「${name}」`, `the sheet "${name}"`) : text(`「${words}」`, `"${words}"`);
  if (meaning === IGNORE) return text(`${it.ja}は読み取りませんでした。`, `${it.en} was not read.`);
  const label = of === 'sheet' ? kindLabel(meaning as Kind) : field?.column.label;
  if (!label) return undefined;
  const inUnit = unit ? text(`（${unit}）`, ` (${unit})`) : text('', '');
  return text(
    `${it.ja}を「${label.ja}${inUnit.ja}」として読みました。`,
    `${it.en} was read as ${label.en}${inUnit.en}.`,
  );
}

/** Has the result say that a correction was applied. One that gave its column no meaning changed nothing. */
export function noteCorrection(
  correction: Correction | undefined,
  cell: string,
  notes: Notes,
  field?: Field,
): void {
  const reading = correction && readingOf(correction, field);
  if (!reading) return;
  const { ja, en } = originOf(correction);
  const { mapping } = correction;
  notes.assume(
    [cell],
    ja + reading.ja,
    en + reading.en,
    mapping ? { source: 'mapping', mappingId: mapping.id } : { source: 'correction' },
  );
}

function choiceOf({ of, meaning, unit }: Correction): Text {
  if (meaning === IGNORE) return text('読み取らない', 'ignored');
  const label = of === 'sheet' ? kindLabel(meaning as Kind) : MEANINGS.get(meaning)!.column.label;
  return unit ? text(`${label.ja}（${unit}）`, `${label.en} (${unit})`) : label;
}

/** One line of the history. With no correction, an earlier one was taken back. */
export function correctionInWords({ header, sheet }: Spot, correction?: Correction): Text {
  const name = excerpt(header || sheet);
  const { ja, en } = correction ? choiceOf(correction) : text('自動の判定', 'left to the reader');
  return text(`「${name}」→ ${ja}`, `"${name}" → ${en}`);
}
