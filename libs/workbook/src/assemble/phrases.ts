import { CONDITIONS, TABLES, tidy } from '@pipeaudit/design';
import { addressOf, shown } from '../bytes/grid';
import { parsePipeName, type PipeName } from '../cells/pipe-name';
import { type SheetSurvey } from '../layout/survey';
import { type Notes } from '../notes';
import { excerpt, fold, plain } from '../words/fold';
import { choicesIn } from '../words/phrases';
import { type Item } from './item';

interface Said {
  cell: string;
  text: string;
  sheet: string;
}

function textsOf(surveys: readonly SheetSurvey[]): Said[] {
  return surveys.flatMap(({ name, texts }) =>
    texts.flatMap((cell) =>
      shown(cell.value).length > 200
        ? []
        : { cell: addressOf(name, cell), text: plain(shown(cell.value)), sheet: name },
    ),
  );
}

function take(item: Item, key: string, value: string | number, { cell, text }: Said, notes: Notes): void {
  if (item.has(key)) return;
  item.readings.set(key, { cell, value });
  notes.use(cell);
  const { label, choices } = (CONDITIONS.columns.get(key) ??
    TABLES.pipes.columns.get(key) ??
    TABLES.fittings.columns.get(key))!;
  const { ja, en } = choices?.[value] ?? { ja: value, en: value };
  notes.assume(
    [cell],
    `「${excerpt(text)}」から、${label.ja} を ${ja} としました。`,
    `From "${excerpt(text)}", ${label.en} is taken to be ${en}.`,
  );
}

/** The one value that all the texts which speak of a condition give. */
function agreed<Value>(
  texts: readonly Said[],
  valueIn: (text: string) => Value | undefined,
): [Value, Said] | undefined {
  const found = texts.flatMap((said) =>
    valueIn(said.text) === undefined ? [] : [[valueIn(said.text)!, said] as [Value, Said]],
  );
  return found.every(([value]) => value === found[0][0]) ? found[0] : undefined;
}

function lossFactorIn(text: string): number | undefined {
  const percent = /摩擦損失(?:水頭)?の\s*(\d{1,2})\s*%/.exec(text)?.[1];
  return percent === undefined ? undefined : tidy(1 + Number(percent) / 100);
}

/** Takes the conditions that titles and notes give in everyday words, where nothing else gives them. */
export function conditionsInWords(
  surveys: readonly SheetSurvey[],
  conditions: Item,
  isItemised: boolean,
  notes: Notes,
): void {
  const texts = textsOf(surveys);
  for (const key of ['supply', 'pipelineType', 'system']) {
    const found = agreed(texts, (text) => choicesIn(text)[key]);
    if (found) take(conditions, key, ...found, notes);
  }
  const factor = isItemised ? undefined : agreed(texts, lossFactorIn);
  if (factor) take(conditions, 'lossFactor', ...factor, notes);
}

/** A note such as 幹線は町道下、支線は耕地内に埋設する gives the place of each line's pipes. */
function placesInWords(said: Said, pipes: readonly Item[], notes: Notes): void {
  if (!/埋設|[布敷]設/.test(said.text)) return;
  const clauses = said.text.split(/[、,。]/).filter((clause) => choicesIn(clause).location);
  for (const clause of clauses) {
    const subject = fold(/^(?:.*[)\s※])?(.*?)は/.exec(clause)?.[1] ?? '');
    const isOfAll =
      clauses.length === 1 &&
      /^(|管路?|本?管|本?路線|全線|パイプライン)$/.test(subject) &&
      !/横断|一部|部/.test(clause);
    for (const pipe of pipes) {
      if (!isOfAll && !(subject && fold(String(pipe.value('line') ?? '')).endsWith(subject))) continue;
      const { location, paved } = choicesIn(clause);
      take(pipe, 'location', location, said, notes);
      if (paved) take(pipe, 'paved', paved, said, notes);
    }
  }
}

/** The pipe that a title names, as in 断面1 (VP φ200). It serves where a table names the same material, or none. */
function pipeInWords(texts: readonly Said[], pipes: readonly Item[], notes: Notes): void {
  const namesIn = (text: string): PipeName[] =>
    text
      .split(/[\s()【】、。:]|[はをでと](?![\u3040-\u309f])|とし|水道用|ゴム輪形/)
      .flatMap((word) => (word.length > 1 && parsePipeName(word)) || []);
  const [material, ...others] = (['material', 'pipeClass', 'size'] as const).map(
    (key) =>
      [
        key,
        agreed(
          texts,
          (text) => [...new Set(namesIn(text).flatMap((name) => name[key] ?? []))].join() || undefined,
        ),
      ] as const,
  );
  const [name] = material[1] ?? [];
  if (
    !name ||
    name.includes(',') ||
    pipes.some((pipe) => pipe.has('material') && pipe.value('material') !== name)
  )
    return;
  for (const [key, found] of [material, ...others]) {
    if (!found || found[0].includes(',')) continue;
    for (const pipe of pipes) take(pipe, key, key === 'size' ? Number(found[0]) : found[0], found[1], notes);
  }
}

/** Fills in what a sheet's title and notes say of the pipes and the fittings on it. */
export function rowsInWords(
  surveys: readonly SheetSurvey[],
  pipes: readonly Item[],
  fittings: readonly Item[],
  notes: Notes,
): void {
  const isOn = (item: Item, sheet: string): boolean => item.places.some((place) => place.sheet === sheet);
  for (const survey of surveys) {
    const texts =
      survey.blocks.some(({ discipline }) => discipline) || survey.blocks.length === 0
        ? textsOf([survey])
        : [];
    if (texts.length === 0) continue;
    const own = pipes.filter((pipe) => isOn(pipe, survey.name));
    for (const said of texts) placesInWords(said, survey.blocks.length > 0 ? own : pipes, notes);
    const titles = texts.slice(0, 3);
    const kind = agreed(titles, (text) =>
      /水平/.test(text) && !/鉛直|縦断/.test(text) ? choicesIn(text).kind : undefined,
    );
    if (kind)
      for (const fitting of fittings)
        if (isOn(fitting, survey.name) && fitting.has('angle')) take(fitting, 'kind', ...kind, notes);
    // On a sheet that calculates one section, all the text is about that section, and not only the titles.
    const isOfOne = own.length === 1 && survey.blocks.every(({ layout }) => layout === 'lines');
    pipeInWords(isOfOne ? texts : titles, own, notes);
    for (const key of isOfOne ? ['location', 'paved', 'vehicle', 'bedding', 'trenchMethod'] : []) {
      const found = agreed(texts, (text) => choicesIn(text)[key]);
      if (found) take(own[0], key, ...found, notes);
    }
  }
}
