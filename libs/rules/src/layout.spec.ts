import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { RULES } from './all-rules';

const load = createRequire(__filename);
const sources = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !/\.spec\.ts$|(^|\/)testing\//.test(file));
const prefixes = new Set(RULES.map(({ id }) => id.split('.')[0]));
const folderOf = (path: string) => path.split('/')[0];

/** The rules of these prefixes are the rows of one table, in the folder's index. */
const TABULATED = ['calc', 'formula'];

it.each(RULES)('the id $id leads to its rule', (rule) => {
  const [prefix, name] = rule.id.split('.');
  const exported = (file: string) => Object.values(load(`./${prefix}/${file}.ts`));
  expect(exported('index').flat()).toContain(rule);
  if (!TABULATED.includes(prefix))
    expect(exported(name)).toContainEqual(expect.objectContaining({ id: rule.id }));
});

it('has no folder but those of the prefixes, the analyses and the calculation sheets', () => {
  const folders = new Set(sources.filter((file) => file.includes('/')).map(folderOf));
  expect(folders).toEqual(new Set([...prefixes, 'analyses', 'calculations']));
});

it('shares work only through the analyses', () => {
  const crossings = sources
    .filter((file) => file.includes('/'))
    .flatMap((file) =>
      [...readFileSync(join(__dirname, file), 'utf8').matchAll(/from '(\.[^']*)'/g)]
        .map(([, path]) => posix.join(posix.dirname(file), path))
        .filter((target) => ![folderOf(file), 'analyses'].includes(folderOf(target)))
        .map((target) => `${file} imports ${target}`),
    );
  expect(crossings.sort()).toEqual([
    // The sheet of walls has a column for each wall rule, with that rule's title and unit.
    'calculations/strength.ts imports structure',
    // A remedy for a wall must not break these rules, so it is tried on them.
    'structure/remedies.ts imports cover',
    'structure/remedies.ts imports foundation/support-angle',
  ]);
});
