import { checkWorkbook } from '@pipeaudit/checker';
import { type Draft } from '@pipeaudit/design';
import { compareResults } from '@pipeaudit/rules';
import { writeDraft } from '@pipeaudit/workbook';

const check = async (pipe: object, pipeDefaults?: object) => {
  const draft = {
    pipeDefaults,
    nodes: [
      { id: 'T', groundLevel: 98, fixedHead: 100 },
      { id: 'A', groundLevel: 80, demand: 0.01 },
    ],
    pipes: [{ id: 'P1', from: 'T', to: 'A', length: 100, size: 200, ...pipe }],
  } as Draft;
  return checkWorkbook(await writeDraft(draft, 'en'), { file: 'a.xlsx' });
};

async function outcomeOf(rule: string, wrong: object, changes: object, defaults?: object) {
  const [before, after] = [await check(wrong, defaults), await check({ ...wrong, ...changes }, defaults)];
  const comparison = compareResults(before.result, after.result, undefined, {
    before: before.design!,
    after: after.design!,
  });
  const [outcome, [found]] = Object.entries(comparison)
    .map(([name, list]) => [name, list.filter((one) => one.rule === rule && one.before)] as const)
    .find(([, list]) => list.length > 0)!;
  return [outcome, found.after];
}

const SLIP = { material: 'pvc', length: -100 };
const STRAY = { to: 'B' };
const STEEL = { material: 'steel', bedding: 'crushed-stone', coating: 'other' };
const SOLID = { material: 'pvc', bedding: 'solidified', unconfinedStrength: 900_000 };
const CLEARED = { unconfinedStrength: undefined };

it.each([
  ['fixed', 'a bad value is corrected', 'input.cell', SLIP, { length: 100 }],
  ['unverified', 'a bad value is deleted', 'input.cell', SLIP, { length: undefined }],
  ['fixed', 'a wrong id is corrected', 'input.topology', STRAY, { to: 'A' }],
  ['unverified', 'its column is deleted', 'input.topology', STRAY, { to: undefined }],
  ['unverified', 'its pipe is renamed', 'input.topology', STRAY, { id: 'P9' }],
  ['fixed', 'the material is changed', 'foundation.steel-coating', STEEL, { material: 'ductile-iron' }],
  ['unverified', 'the material is deleted', 'foundation.steel-coating', STEEL, { material: undefined }],
  [
    'fixed',
    'a new bedding needs no strength',
    'foundation.solidified-strength',
    SOLID,
    { ...CLEARED, bedding: 'sand' },
  ],
  ['unverified', 'only the strength is deleted', 'foundation.solidified-strength', SOLID, CLEARED],
])('a finding that is gone is %s when %s', async (outcome, _, rule, wrong, changes) => {
  const [found, after] = await outcomeOf(rule, wrong, changes);
  expect(found).toBe(outcome);
  if (outcome === 'fixed') expect(after).toBeUndefined();
});

const SHALLOW = { material: 'pvc', location: 'public-road', cover: 0.7 };

it.each([
  ['fixed', 1.5],
  ['unverified', undefined],
])('a finding that passes is %s when the cover becomes %s beside a default', async (outcome, cover) => {
  expect(await outcomeOf('cover.minimum', SHALLOW, { cover }, { cover: 1.5 })).toMatchObject([
    outcome,
    { status: 'pass' },
  ]);
});
