import fc from 'fast-check';
import { summitsOf } from './summits';

const inRow = (count: number) => Array.from({ length: count - 1 }, (_, from) => ({ from, to: from + 1 }));
const along = (levels: number[], least = 0.5) =>
  summitsOf(levels, inRow(levels.length), new Set([0, levels.length - 1]), least);

it('measures a summit from the highest pass by which air can leave it', () => {
  expect(along([10, 14, 11, 13, 2])).toEqual([
    { node: 1, height: 4, crest: [1] },
    { node: 3, height: 2, crest: [3] },
  ]);
});

it('takes a flat or rippled top as one summit', () => {
  expect(along([0, 5, 4.8, 5, 5, 0])).toEqual([{ node: 1, height: 5, crest: [1, 2, 3, 4] }]);
});

it('counts a rise of exactly the least height, and none below it', () => {
  expect([along([50, 40.1, 40.6, 30]).length, along([50, 40.1, 40.59, 30]).length]).toEqual([1, 0]);
});

it('agrees with a search from each node, on any network', () => {
  const node = fc.nat(8);
  const network = fc.tuple(
    fc.shuffledSubarray([...Array(20).keys()], { minLength: 9, maxLength: 9 }),
    fc.array(fc.record({ from: node, to: node }), { maxLength: 14 }),
    fc.array(node, { maxLength: 2 }),
  );
  const property = fc.property(network, ([levels, links, open]) => {
    // A summit is 3 high if no way that stays less than 3 below it leads to a higher node or to an open one.
    const isSummit = (top: number) => {
      const reached = new Set([top]);
      for (const i of reached)
        for (const { from, to } of links)
          for (const j of [from === i && to, to === i && from])
            if (j !== false && levels[top] - levels[j] < 3) reached.add(j);
      const isJoined = links.some(({ from, to }) => from === top || to === top);
      return isJoined && [...reached].every((i) => levels[i] <= levels[top] && !open.includes(i));
    };
    const found = summitsOf(levels, links, new Set(open), 3).map((summit) => summit.node);
    expect(found.sort()).toEqual([...levels.keys()].filter(isSummit));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
