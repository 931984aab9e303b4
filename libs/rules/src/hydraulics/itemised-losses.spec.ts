import { chain, findingsOf, handFriction, line } from '../testing/check';

const RULE = 'hydraulics.itemised-losses';
const FARM = { standard: 'farm-water' };
const evaluate = (pipe: object) => findingsOf(RULE, line({ innerDiameter: 297, c: 130, ...pipe }), FARM);

describe(RULE, () => {
  // In 20 m of pipe, C = 110 loses 0.0255 m more than C = 130. The velocity head is 0.0521 m.
  it("passes yard piping, whose bends lose at least what the table's C allows for", () => {
    const limit = expect.closeTo(handFriction(110, 0.297, 0.07, 20, 10.666), 5);
    expect(evaluate({ length: 20, lossCoefficient: 0.5 })).toMatchObject([{ status: 'pass', limit }]);
    expect(evaluate({ length: 20, lossCoefficient: 0.48 })).toMatchObject([{ status: 'advisory', limit }]);
  });

  it('advises on a long main', () => {
    expect(evaluate({ lossCoefficient: 2 })).toMatchObject([{ status: 'advisory' }]);
  });

  it("leaves alone the table's C, and one that hydraulics.c-value fails", () => {
    for (const pipe of [{ c: 110, lossCoefficient: 2 }, { c: undefined }, {}, { c: 140, lossCoefficient: 2 }])
      expect(evaluate(pipe)).toEqual([]);
  });

  it.each([
    ['horizontal-bend', 'fail'],
    ['valve', 'fail'],
    ['tee', 'advisory'],
  ] as const)('a loss of 0 in a pipe with a %s is a %s', (kind, status) => {
    const draft = {
      ...chain([{ lossCoefficient: 0 }, { lossCoefficient: 3 }]),
      fittings: [{ id: 'F', kind, pipe: 'P1' }],
    };
    expect(findingsOf(RULE, draft, FARM)[0]).toMatchObject({ subject: 'P1', status });
  });
});
