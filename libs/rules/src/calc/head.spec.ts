import { chain, findingOf, findingsOf } from '../testing/check';

const RULE = 'calc.head';
// Each pipe loses 1.6835 m, so the heads are 98.3165, 96.633 and 94.9495.
const marks = (pipes: object[], heads: (number | undefined)[]) =>
  findingsOf(RULE, chain(pipes, [{}, ...heads.map((head) => ({ head }))])).map(
    ({ status, inheritedFrom }) => inheritedFrom ?? status,
  );

describe(RULE, () => {
  // 5 mm + 2% of 5.0505 m = 0.106 m
  it.each([
    [95.054, 'pass'],
    [95.055, 'pass'],
    [95.056, 'fail'],
    [94.843, 'fail'],
  ])('%s m against 94.9495: %s', (head, status) => {
    expect(findingOf(RULE, 'C', chain([], [{}, {}, {}, { head }])).status).toBe(status);
  });

  it('fails the first wrong head, and marks those that inherit it', () => {
    expect(marks([], [99.317, 97.633, 95.949])).toEqual(['fail', 'A', 'A']);
    expect(marks([], [99.317, undefined, 95.949])).toEqual(['fail', 'A']);
  });

  it('fails a second slip below the first', () => {
    expect(marks([], [99.317, 97.633, 96.949])).toEqual(['fail', 'A', 'fail']);
  });

  it('traces heads back to a wrong loss', () => {
    expect(marks([{}, { headLoss: 0.168 }], [98.317, 98.149, 96.465])).toEqual(['pass', 'P2', 'P2']);
  });

  it('does not let a wrong loss excuse an unrelated head', () => {
    expect(marks([{ headLoss: 0.168 }], [98.317, 96.633, 96.001])).toEqual(['pass', 'pass', 'fail']);
  });

  it('takes the velocity head off a level printed beside the energy level', () => {
    const finding = findingOf(RULE, 'A', chain([], [{}, { energyLevel: 98.317, head: 98.266 }]));
    expect(finding.limit).toBeCloseTo(98.3165 - 0.9903 ** 2 / 19.6, 3);
  });

  it('cannot audit without the demands', () => {
    expect(findingOf(RULE, 'C', chain([], [{}, {}, {}, { head: 95, demand: undefined }])).status).toBe(
      'not-checked',
    );
  });
});
