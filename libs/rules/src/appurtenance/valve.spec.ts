import { type Draft } from '@pipeaudit/design';
import { answersOf, profileOf, withBranch } from './testing/profiles';

const answers = answersOf('appurtenance.valve');
const branched = (appurtenances?: Draft['appurtenances'], pipe?: object, length?: number) =>
  withBranch(profileOf([60, 50, 40], appurtenances, length), 'N1', 45, pipe);

it.each([
  [{ node: 'N1' }, 'pass'],
  [{ pipe: 'B', offset: 20 }, 'pass'],
  [{ pipe: 'P1', offset: 95 }, 'pass'],
  [{ pipe: 'B', offset: 21 }, 'advisory'],
  [{ node: 'E' }, 'advisory'],
])('with a section valve at %j, the branch is a %s', (place, status) => {
  expect(answers(branched([{ kind: 'valve', ...place }]))).toEqual([`N1 ${status}`]);
});

it('counts a valve at a node close by, and one on the sheet of fittings', () => {
  expect(answers(branched([{ kind: 'valve', node: 'N2' }], {}, 5))).toEqual(['N1 pass']);
  const fittings = [{ id: 'F', kind: 'valve', pipe: 'B', node: 'N1' } as const];
  expect(answers({ ...branched(), fittings })).toEqual(['N1 pass']);
});

it('needs none where the branch is closed, or where the pipes leave a tank', () => {
  expect(answers(branched([], { status: 'closed' }))).toEqual([]);
  const draft = branched();
  draft.nodes![1].fixedHead = 55;
  expect(answers(draft)).toEqual([]);
});
