import { type Text } from '@pipeaudit/design';
import { declaredParameter } from '@pipeaudit/audit';
import { PackLibrary } from '@pipeaudit/rules';

/** The title of each parameter of the built-in packs. The keys of one declaration share the same title object. */
const TITLES = PackLibrary.builtIn()
  .list()
  .flatMap(({ edition }) => [...edition.keys()])
  .reduce(
    (titles, key) => titles.set(key, declaredParameter(key)?.title),
    new Map<string, Text | undefined>(),
  );

/** The shortest start of a key, with a star, that covers several keys and only keys with the same title. */
function shortened(key: string): string {
  for (const { index } of key.matchAll(/\./g)) {
    const start = key.slice(0, index + 1);
    const covered = [...TITLES].filter(([other]) => other.startsWith(start));
    if (covered.length > 1 && covered.every(([, title]) => title === TITLES.get(key))) return `${start}*`;
  }
  return key;
}

const known = new Map<Text, string[]>();

/** The keys that the packs have for a parameter. The C values of all materials, for example, are `c-value.*`. */
export function keysTitled(title: Text): string[] {
  if (!known.has(title)) {
    const keys = [...TITLES.keys()].filter((key) => TITLES.get(key) === title);
    known.set(title, [...new Set(keys.map(shortened))].sort());
  }
  return known.get(title)!;
}
