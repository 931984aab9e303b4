import { AT_OUTFALL, drainageOrder, loopBelow } from '.';

describe('drainage order', () => {
  it('puts each pipe after the one it drains into', () => {
    expect(drainageOrder([2, 2, 3, AT_OUTFALL, AT_OUTFALL])).toEqual([3, 4, 2, 0, 1]);
  });

  it('leaves out a loop and what feeds it, and names the loop alone', () => {
    const next = [1, 2, 3, 1, AT_OUTFALL];
    expect(drainageOrder(next)).toEqual([4]);
    expect(loopBelow(next, 0)).toEqual([1, 2, 3]);
    expect(loopBelow(next, 4)).toEqual([]);
  });
});
