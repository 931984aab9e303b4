import { type Correction, headerOf, type OwnTeaching, type Spot, type Text, text } from '@pipeaudit/design';
import { excerpt } from '../words/fold';
import { IGNORE } from '../words/lexicon';
import { measuresFor } from '../words/units';
import { type Kind } from '../words/vocabulary';
import { canSupply, measureIn, MEANINGS, SHEET_KINDS } from './meanings';
import { correctionInWords } from './noted';
import { type Reading } from './reading';
import { isSameHeader, layoutOf } from './spots';
import { faultOfValue } from './supplied';

/** What a reviewer changes at one time. With no meaning or value, an earlier correction or value is taken back. */
export interface Changes {
  columns?: { cell: string; header?: string; meaning?: string; unit?: string }[];
  sheets?: { sheet: string; meaning?: string }[];
  conditions?: { meaning: string; value?: string }[];
  /** Whether the firm's mapping changes too. By default it does. */
  keep?: boolean;
}

export interface Changed {
  teaching: OwnTeaching;
  added: Correction[];
  takenBack: Correction[];
  /** Each change, for the history. */
  lines: Text[];
}

/** A change cannot be made. Its reason is written for the reviewer. */
export class TeachingError extends Error {
  override readonly name = 'TeachingError';

  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

/** No column has this meaning, so the reader decides. It holds a firm's mapping off one design. */
const UNTAUGHT = 'untaught';

const refused = (ja: string, en: string): TeachingError => new TeachingError(text(ja, en));

export function isSameSpot(one: Spot, other: Spot): boolean {
  return isSameHeader(one, other) && layoutOf(one) === layoutOf(other);
}

/** The meaning and the unit, if they suit the spot. A unit that is left out is the printed one. */
export function validMeaning(
  { of, header, sheet }: Spot,
  { meaning: id, unit }: { meaning: string; unit?: string },
  printedUnits: readonly string[] = [],
): Pick<Correction, 'meaning' | 'unit'> {
  const name = excerpt(header || sheet);
  if (id === IGNORE || (of === 'sheet' && SHEET_KINDS.includes(id as Kind))) return { meaning: id };
  const meaning = of === 'sheet' ? undefined : MEANINGS.get(id);
  if (!meaning) {
    throw refused(
      `「${name}」に指定された「${excerpt(id)}」は、一覧にありません。`,
      `"${excerpt(id)}", given for "${name}", is not in the list of meanings.`,
    );
  }
  const units = measuresFor(meaning.column).map((measure) => measure.name);
  const chosen = unit ?? printedUnits.find((printed) => units.includes(printed));
  if (units.length === 0 && unit === undefined) return { meaning: id };
  if (measureIn(meaning, chosen)) return { meaning: id, unit: chosen };
  const { ja, en } = meaning.column.label;
  throw units.length === 0
    ? refused(`「${name}」: ${ja}に単位はありません。`, `"${name}": ${en} has no unit.`)
    : refused(
        `「${name}」の単位を、次から選んでください: ${units.join('、')}。`,
        `Choose the unit of "${name}" from: ${units.join(', ')}.`,
      );
}

interface Located {
  spot: Spot;
  correction?: Correction;
  printedUnits?: string[];
}

function columnAt({ sheets }: Reading, cell: string, header: string | undefined): Located {
  for (const { spot, parts } of sheets) {
    for (const { of, headers, columns } of parts) {
      const column = columns.find((one) => one.cell === cell && one.header === (header ?? one.header));
      if (column)
        return { ...column, spot: { ...spot, of, headers, header: column.header, repeat: column.repeat } };
    }
  }
  throw refused(
    `${excerpt(cell)} に見出しはありません。`,
    `There is no header or label at ${excerpt(cell)}.`,
  );
}

function sheetNamed({ sheets }: Reading, name: string): Located {
  const sheet = sheets.find((one) => one.name === name);
  if (sheet) return sheet;
  throw refused(`シート「${excerpt(name)}」はありません。`, `There is no sheet "${excerpt(name)}".`);
}

/** The condition's header, if a reviewer can give it this value. */
function checkedValue(id: string, value: string | undefined): Text {
  const meaning = MEANINGS.get(id);
  if (!meaning || !canSupply(meaning)) {
    throw refused(
      `「${meaning?.column.label.ja ?? excerpt(id)}」は、審査者が入力できる条件ではありません。`,
      `"${meaning?.column.label.en ?? excerpt(id)}" is not a condition that a reviewer can supply.`,
    );
  }
  const fault = value === undefined ? undefined : faultOfValue(meaning.column, value);
  if (fault) throw new TeachingError(fault);
  return text(headerOf(meaning.column, 'ja'), headerOf(meaning.column, 'en'));
}

/** A design's teaching after some changes to its reading. Throws TeachingError if any of them is wrong. */
export function applyChanges(before: OwnTeaching, reading: Reading, changes: Changes, by: string): Changed {
  const { columns = [], sheets = [], conditions = [], keep = true } = changes;
  let { corrections, supplied } = before;
  const [added, takenBack]: Correction[][] = [[], []];
  const lines: Text[] = [];
  for (const change of [...columns, ...sheets]) {
    const { spot, correction, printedUnits } =
      'cell' in change ? columnAt(reading, change.cell, change.header) : sheetNamed(reading, change.sheet);
    const isReplaced = (one: Correction): boolean =>
      [spot, correction].some(
        (old) => old && isSameSpot(one, old) && (one.of !== 'sheet' || one.file === old.file),
      );
    corrections = corrections.filter((one) => !isReplaced(one));
    const { meaning } = change;
    if (meaning !== undefined) {
      added.push({ ...spot, ...validMeaning(spot, { ...change, meaning }, printedUnits), by });
      corrections.push(added.at(-1)!);
    } else if (!keep) corrections.push({ ...spot, meaning: UNTAUGHT, by });
    else if (correction) takenBack.push(correction);
    lines.push(correctionInWords(spot, meaning === undefined ? undefined : added.at(-1)));
  }
  if (conditions.length > 0 && reading.sheets.length === 0) {
    throw refused(
      'シートのないファイルには、条件を入力できません。',
      'A condition cannot be supplied for a file that has no sheets.',
    );
  }
  for (const { meaning, value } of conditions) {
    supplied = supplied.filter((one) => one.meaning !== meaning);
    const { ja, en } = checkedValue(meaning, value);
    if (value !== undefined) supplied.push({ meaning, value: value.trim(), by });
    lines.push(text(`${ja} = ${value ?? '（入力を取消し）'}`, `${en} = ${value ?? '(taken back)'}`));
  }
  return { teaching: { corrections, supplied }, added, takenBack, lines };
}
