import { memberOf } from '@pipeaudit/audit';
import { formOf, jsonSchemaOf, namesIn, settableKeys } from './entry-forms';
import { PackLibrary } from './pack-library';
import { wordFor } from './parameter-words';

const inPacks = PackLibrary.builtIn()
  .list()
  .flatMap(({ edition }) => [...edition.keys()]);
const KEYS = [...new Set([...settableKeys(), ...inPacks])];

it('has words for each field, choice and member that is not a symbol or a class', () => {
  const unworded = KEYS.flatMap((key) =>
    [...namesIn(jsonSchemaOf(formOf(key)!)), ...(memberOf(key)?.split('.') ?? [])]
      .filter((name) => /[a-z]{3}/.test(name) && !wordFor(name, key))
      .map((name) => `${name} in ${key}`),
  );
  expect(unworded).toEqual([]);
});

it('gives every key a title of its own', () => {
  const titles = KEYS.map((key) => formOf(key)!.title.ja);
  expect(KEYS.filter((_, at) => titles.indexOf(titles[at]) !== at)).toEqual([]);
});

it("names a set's member in its title", () => {
  expect(formOf('catalogue.wall.ductile-iron.4.5種')?.title.ja).toBe(
    '規格表の管厚（ダクタイル鋳鉄管・4.5種）',
  );
  expect(formOf('c-value.steel.none')?.title.en).toMatch(/\(steel, unlined\)$/);
});
