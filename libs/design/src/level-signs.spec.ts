import { designOf } from './draft';

const problemsOf = (levels: object) => designOf({ nodes: [{ id: 'A', ...levels }] }).problems;

it.each([
  [{ groundLevel: -52, centreLevel: 50 }],
  [{ groundLevel: 52, centreLevel: -50 }],
  [{ fixedHead: 96, highWater: -97 }],
])('doubts the sign in %j, and names both cells', (levels) => {
  expect(problemsOf(levels)).toMatchObject([{ kind: 'unclear', cells: { length: 2 } }]);
});

it.each([
  ['near the sea', { groundLevel: 1, centreLevel: -1 }],
  ['below the sea', { groundLevel: -20, centreLevel: -22 }],
  ['of a deep well', { groundLevel: 40, fixedHead: -12 }],
])('accepts the levels %s', (_, levels) => {
  expect(problemsOf(levels)).toEqual([]);
});
