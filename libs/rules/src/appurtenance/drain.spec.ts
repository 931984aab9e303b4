import { answersOf, profileOf } from './testing/profiles';

const answers = answersOf('appurtenance.drain');

it('needs a drain at each low point, but not at an outlet or in a shallow dip', () => {
  const draft = profileOf([60, 50, 56, 45, 52, 51.7, 52, 30], [{ kind: 'drain', node: 'N1' }]);
  expect(answers(draft)).toEqual(['N1 pass', 'N3 advisory']);
});

it('needs one at a closed end that lies low', () => {
  const draft = profileOf([60, 50, 40]);
  draft.nodes![2].demand = 0;
  expect(answers(draft)).toEqual(['N2 advisory']);
});

it('leaves the foot of a rising main to its pump station', () => {
  const draft = profileOf([10, 5, 30, 60]);
  expect(answers(draft)).toEqual(['N1 advisory']);
  expect(
    answers({ ...draft, pipes: draft.pipes!.slice(1), pumps: [{ id: 'PU', from: 'N0', to: 'N1' }] }),
  ).toEqual([]);
});
