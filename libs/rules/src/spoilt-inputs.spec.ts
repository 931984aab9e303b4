import { designOf, grouped, markBad } from '@pipeaudit/design';
import fc from 'fast-check';
import { PackLibrary } from '.';
import { findingOf } from './testing/check';
import { READABLE_DESIGNS } from './testing/designs';
import { answersOf, falseAnswers, spoilingsOf } from './testing/spoilt';

/** All the combinations take half a minute, so each column is spoilt once, in a row and a way that this seed picks. */
const SEED = 1;

it('has a design for every pack', () => {
  const ids = PackLibrary.builtIn()
    .list()
    .map(({ id }) => id);
  expect(new Set(READABLE_DESIGNS.flatMap(([, , packs]) => packs))).toEqual(new Set(ids));
});

it.each(READABLE_DESIGNS)('no unreadable input gives a false pass in %s', (_, draft, packs) => {
  const design = designOf(draft);
  expect(design.problems).toEqual([]);
  const sound = new Map(packs.map((pack) => [pack, answersOf(design, pack)]));
  const columns = [...grouped(spoilingsOf(design), ({ table, key }) => `${table}.${key}`).values()];
  const choices = columns.map((spoilings) =>
    fc.tuple(fc.constantFrom(...spoilings), fc.constantFrom(...packs)),
  );
  const [trials] = fc.sample(fc.noBias(fc.tuple(...choices)), { seed: SEED, numRuns: 1 });
  const faults = trials.flatMap(([spoiling, pack]) =>
    falseAnswers(design, pack, spoiling, sound.get(pack)!).map((fault) => ({ ...spoiling, pack, fault })),
  );
  expect(faults).toEqual([]);
});

it.each([
  ['a line with printed results', 'hydraulics.diameter', 'P2', 'pipes', 1, 'material'],
  ['a line with printed results', 'input.geometry', 'P1', 'pipes', 0, 'distance'],
  ['a line in soft ground', 'foundation.settlement', 'P1', 'soilLayers', 1, 'pipe'],
] as const)(
  'in %s, a bad cell cannot hide the failure of %s on %s',
  (name, rule, subject, table, row, key) => {
    const design = designOf(READABLE_DESIGNS.find(([each]) => each === name)![1]);
    const standard = rule === 'foundation.settlement' ? 'farm-water' : 'irrigation-r3';
    const statusOf = () => findingOf(rule, subject, design, { standard }).status;
    expect(statusOf()).toBe('fail');
    markBad(design[table][row], key);
    expect(statusOf()).toBe('not-checked');
  },
);
