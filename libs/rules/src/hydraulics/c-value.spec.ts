import { findingOf, handFriction, line, resultOf } from '../testing/check';

const RULE = 'hydraulics.c-value';
type Pipe = Parameters<typeof line>[0];
const evaluate = (pipe: Pipe, standard = 'irrigation-r3') => findingOf(RULE, 'P', line(pipe), { standard });
const epoxy = { material: 'steel', lining: 'epoxy', fieldJointsCoated: 'no' } as const;

describe(RULE, () => {
  it.each<[Pipe, number]>([
    [{ material: 'cast-iron', lining: 'none' }, 100],
    [{ material: 'steel', lining: 'none' }, 100],
    [{ ...epoxy, size: 300 }, 100],
    [{ ...epoxy, size: 350 }, 110],
    [{ ...epoxy, size: 500 }, 110],
    [{ ...epoxy, size: 600 }, 120],
    [{ ...epoxy, size: 700 }, 120],
    [{ lining: 'mortar' }, 130],
    [{ lining: undefined }, 130],
    [{ material: 'reinforced-concrete' }, 130],
    [{ material: 'prestressed-concrete' }, 130],
    [{ material: 'pvc', size: 150 }, 140],
    [{ material: 'pvc', size: 200 }, 150],
    [{ material: 'polyethylene', size: 150 }, 140],
    [{ material: 'frpm' }, 150],
    [{ material: 'glass-fibre-pe' }, 150],
    [{ pipeClass: 'ALW形' }, 140],
  ])('table 4.4.2: %j has %s', (pipe, limit) => {
    expect(evaluate({ ...pipe, c: limit })).toMatchObject({ status: 'pass', limit });
    expect(evaluate({ ...pipe, c: limit + 1 }).status).toBe('fail');
    expect(evaluate({ ...pipe, c: limit - 1 }).status).toBe('advisory');
    expect(evaluate(pipe)).toMatchObject({ status: 'pass', value: limit });
  });

  it('c-epoxy-large allows 150 from 800 mm', () => {
    expect(evaluate({ ...epoxy, size: 800, c: 150 })).toMatchObject({
      status: 'pass',
      limit: 150,
      revision: { change: 'newly-passing', baselineLimit: 130, amendments: ['c-epoxy-large'] },
    });
    expect(evaluate({ ...epoxy, size: 700, c: 150 })).toMatchObject({
      status: 'fail',
      revision: { change: 'unchanged' },
    });
    expect(evaluate({ ...epoxy, size: 800, c: 130 }).status).toBe('pass');
  });

  it('c-epoxy-field-joint allows 150 with coated field welds', () => {
    expect(evaluate({ ...epoxy, fieldJointsCoated: 'yes', c: 150 })).toMatchObject({
      status: 'pass',
      revision: { change: 'newly-passing', baselineLimit: 130, amendments: ['c-epoxy-field-joint'] },
    });
    expect(evaluate({ ...epoxy, c: 150 })).toMatchObject({ status: 'fail', limit: 100 });
    expect(evaluate({ ...epoxy, fieldJointsCoated: undefined, c: 150 }).missing).toEqual([
      { sheet: 'Pipes', column: 'Field joints coated' },
    ]);
  });

  it.each<[Pipe, string]>([
    [{ c: 110 }, 'pass'],
    [{ c: 111 }, 'fail'],
    [{ c: 130, lossCoefficient: 0 }, 'fail'],
    [{ c: 130, lossCoefficient: 2 }, 'pass'],
    [{ c: 131, lossCoefficient: 2 }, 'fail'],
  ])('farm water: %j is a %s', (pipe, status) => {
    expect(evaluate(pipe, 'farm-water').status).toBe(status);
  });

  it.each<[Pipe, string]>([
    [{ c: 110 }, 'pass'],
    [{ c: 111 }, 'advisory'],
    [{ c: 130, lossCoefficient: 2 }, 'pass'],
    [{ c: 131, lossCoefficient: 2 }, 'fail'],
    [{ c: 100, lining: 'none' }, 'pass'],
    [{ c: 101, lining: 'none' }, 'fail'],
  ])('1966: %j is a %s', (pipe, status) => {
    expect(evaluate(pipe, 'waterworks-1966').status).toBe(status);
  });

  it.each<[Pipe]>([
    [{ material: undefined }],
    [{ material: 'steel', lining: undefined }],
    [{ material: 'stainless-steel' }],
  ])('cannot check %j', (pipe) => {
    expect(evaluate({ ...pipe, c: 130 }).status).toBe('not-checked');
  });

  it("solves with the designer's C as submitted, and the allowed one by the standard", () => {
    const { asSubmitted, byStandard } = resultOf(line({ c: 150, innerDiameter: 300 })).hydraulics;
    expect(asSubmitted.nodes[1].head).toBeCloseTo(100 - handFriction(150, 0.3, 0.07, 1000), 6);
    expect(byStandard.nodes[1].head).toBeCloseTo(100 - handFriction(130, 0.3, 0.07, 1000), 6);
  });
});
