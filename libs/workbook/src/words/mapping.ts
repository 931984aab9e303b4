import { joinTexts, type Text, text, yamlErrorText } from '@pipeaudit/design';
import { isMap, isScalar, LineCounter, type Pair, parseDocument } from 'yaml';
import { CellReader } from '../cells/reading';
import { excerpt, fold } from './fold';
import { definedUnit, IGNORE, Lexicon, type Mapping } from './lexicon';
import { targetsIn } from './targets';
import { factorOf } from './units';
import { kindNamed } from './vocabulary';

/** The message names the file, the line and the key. */
export class MappingError extends Error {
  override readonly name = 'MappingError';

  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

const LONGEST = 200_000;

function headerFault(meaning: string, { units }: Mapping): Text | undefined {
  if (meaning === IGNORE) return undefined;
  const header = new Lexicon({ units }).header(meaning);
  if (!header)
    return text(
      `は、様式の見出し（管長(m) など）でも「${IGNORE}」でもありません`,
      `is not a header of the template, such as 管長(m) or Length (m), nor "${IGNORE}"`,
    );
  if (header.remarks.length > 0)
    return text(
      'の単位が不明です。units の欄で定義してください',
      'has a unit that is not known; define it under "units"',
    );
  const suited = header.units.every(
    ({ measure, sure }) =>
      !sure ||
      [...Object.values(header.meanings), ...targetsIn(header, 'pipes')].some(({ column }) =>
        factorOf(measure, column),
      ),
  );
  return suited
    ? undefined
    : text('の単位は、この列に合いません', 'has a unit that does not suit the column');
}

function conditionFault(value: string, { units, headers }: Mapping, name: string): Text | undefined {
  const lexicon = new Lexicon({ units, headers });
  const header = lexicon.header(name);
  const column = header?.meanings.conditions?.column;
  if (!header || !column || column.result)
    return text(
      'を指定した項目は、様式の設計条件（土かぶり(m) など）にありません',
      'is given for what is not a condition of the template, such as 土かぶり(m) or Cover (m)',
    );
  const unit = header.units.find(({ measure }) => factorOf(measure, column))?.measure;
  const { fault } = new CellReader(column, unit, lexicon).read({ row: 1, col: 1, value });
  return fault && text(`は使えません。${fault.remedy.ja}`, `cannot be used: ${fault.remedy.en}`);
}

/** In the order in which they are read, since a header may use a unit of the mapping's own. */
const FAULTS: Record<keyof Mapping, (meaning: string, mapping: Mapping, word: string) => Text | undefined> = {
  units: (meaning) =>
    definedUnit(meaning)
      ? undefined
      : text(
          'は、既知の単位でも、その倍数（0.001 m3/s など）でもありません',
          'is not a known unit or a multiple of one, such as 0.001 m3/s',
        ),
  headers: headerFault,
  values: () => undefined,
  sheets: (meaning) =>
    meaning === IGNORE || kindNamed(meaning)
      ? undefined
      : text(
          `は、様式のシート名でも「${IGNORE}」でもありません`,
          `is not a sheet of the template, nor "${IGNORE}"`,
        ),
  conditions: conditionFault,
};
const SECTIONS = Object.keys(FAULTS) as (keyof Mapping)[];

const wordOf = (node: unknown): string => (isScalar(node) ? String(node.value).trim() : '');

/** Reads a mapping file (YAML). `name` is for the messages. */
export function parseMapping(source: string, name: string): Mapping {
  if (source.length > LONGEST)
    throw new MappingError(
      text(
        `対応表は ${LONGEST} 文字以下にしてください`,
        `${name}: a mapping may hold ${LONGEST} characters at most`,
      ),
    );
  const lineCounter = new LineCounter();
  const faultAt = (offset: number, { ja, en }: Text): MappingError => {
    const { line } = lineCounter.linePos(offset);
    return new MappingError(text(`対応表の ${line} 行目: ${ja}`, `${name}, line ${line}: ${en}`));
  };
  const faultOf = ({ key }: Pair, path: string, fault: Text): MappingError =>
    faultAt((isScalar(key) && key.range?.[0]) || 0, joinTexts([excerpt(path), fault], ': '));
  const options = { lineCounter, schema: 'failsafe', prettyErrors: false, uniqueKeys: false };
  const { contents, errors } = parseDocument(source, options);
  if (source.includes('\ufffd'))
    throw faultAt(
      source.indexOf('\ufffd'),
      text('文字コードを UTF-8 にして保存してください', 'the text is not UTF-8; save it as UTF-8'),
    );
  if (errors.length > 0) throw faultAt(errors[0].pos[0], yamlErrorText(errors[0]));
  const mapping: Mapping = { headers: {}, units: {}, values: {}, sheets: {} };
  if (contents === null) return mapping;
  const expected = text(
    `使える欄は ${SECTIONS.join('、')} です`,
    `expected the sections ${SECTIONS.join(', ')}`,
  );
  if (!isMap(contents)) throw faultAt(0, expected);
  const stranger = contents.items.find(({ key }) => !Object.hasOwn(FAULTS, wordOf(key)));
  if (stranger) throw faultOf(stranger, wordOf(stranger.key), expected);
  for (const section of SECTIONS) {
    const entries = new Map<string, [string, string]>();
    for (const pair of contents.items.filter(({ key }) => wordOf(key) === section)) {
      if (isScalar(pair.value) && wordOf(pair.value) === '') continue;
      if (!isMap(pair.value))
        throw faultOf(
          pair,
          section,
          text(
            '「設計書の語: その意味」の形の行を並べてください',
            'expected lines of the form "your word: its meaning"',
          ),
        );
      for (const entry of pair.value.items) {
        const [word, meaning] = [wordOf(entry.key), wordOf(entry.value)];
        const path = `${section}.${word}`;
        if (!fold(word) || !meaning)
          throw faultOf(
            entry,
            path,
            text('「設計書の語: その意味」の形で書いてください', 'expected "your word: its meaning"'),
          );
        if (entries.has(fold(word)))
          throw faultOf(entry, path, text('2 回指定されています', 'is given twice'));
        const fault = FAULTS[section](meaning, mapping, word);
        if (fault)
          throw faultOf(
            entry,
            path,
            text(`「${excerpt(meaning)}」${fault.ja}`, `"${excerpt(meaning)}" ${fault.en}`),
          );
        entries.set(fold(word), [word, meaning]);
      }
    }
    if (entries.size > 0) mapping[section] = Object.fromEntries(entries.values());
  }
  return mapping;
}
