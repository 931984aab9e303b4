import { findingOf, line } from '../testing/check';

/** The finding on a pipe whose lower end has this static pressure, in MPa. */
const judged = (pressure: number, pipe: object, standard?: string, conditions = {}) =>
  findingOf(
    'hammer.design-pressure',
    'P',
    line(pipe, { conditions, outlet: { centreLevel: 100 - pressure / 0.0098 } }),
    {
      standard,
    },
  );

const around = (limit: number) =>
  [
    [limit - 0.001, 'pass'],
    [limit, 'pass'],
    [limit + 0.001, 'fail'],
  ] as const;

describe('hammer.design-pressure by the irrigation guideline', () => {
  const vu = { material: 'pvc', pipeClass: 'VU' };

  it.each(around(0.3))('VU at a static %d MPa: %s', (pressure, status) => {
    expect(judged(pressure, vu)).toMatchObject({
      status,
      value: expect.closeTo(2 * pressure, 9),
      limit: 0.6,
    });
  });

  it.each(around(0.35))('FRPM class 3 at a static %d MPa: %s', (pressure, status) => {
    expect(judged(pressure, { material: 'frpm', pipeClass: 'Class 3' })).toMatchObject({
      status,
      limit: 0.7,
    });
  });

  it("ignores a smaller hammer of the designer's", () => {
    expect(judged(0.4, { ...vu, hammer: 0.1 })).toMatchObject({ status: 'fail', value: 0.75 });
  });

  it('proposes the weakest class that passes and is made in that size', () => {
    expect(judged(0.4, vu).remedy).toBe('Use class VP.');
    expect(judged(0.4, { ...vu, size: 400 }).remedy).toBe('Use class VM.');
    expect(judged(1, vu).remedy).toContain('at least 1.4 MPa');
  });

  it("uses the workbook's rating, with an advisory where it is above the standard's", () => {
    expect(judged(0.4, { material: 'polyethylene', pressureRating: 0.75 }).status).toBe('pass');
    expect(judged(0.4, { ...vu, pressureRating: 0.75 }).status).toBe('advisory');
    expect(judged(0.4, { material: 'frpm', testPressure: 1.4 })).toMatchObject({
      status: 'fail',
      limit: 0.7,
    });
  });

  it('leaves ductile iron to the structural calculation', () => {
    expect(judged(0.4, {})).toMatchObject({ status: 'not-applicable', value: 0.75 });
  });

  it.each([
    [{ material: undefined }, 'Material'],
    [{ material: 'pvc', pipeClass: undefined }, 'Class'],
    [{ material: 'polyethylene' }, 'Pressure rating (MPa)'],
  ])('is not checked with %j', (pipe, column) => {
    expect(judged(0.4, pipe)).toMatchObject({ status: 'not-checked', missing: [{ column }] });
  });
});

describe('hammer.design-pressure by the farm water guideline', () => {
  it.each(around(0.75))('limits only the static pressure of PVC, %d MPa: %s', (pressure, status) => {
    const finding = judged(pressure, { material: 'pvc', pipeClass: 'VP' }, 'farm-water');
    expect(finding).toMatchObject({
      status,
      value: expect.closeTo(pressure, 9),
      limit: 0.75,
      basis: 'printed',
    });
  });

  it.each(around(1))('steel at a static %d MPa: %s', (pressure, status) => {
    expect(judged(pressure, { material: 'steel' }, 'farm-water')).toMatchObject({ status, limit: 1 });
  });

  it("does not give thin-walled PVC the waterworks pipe's rating", () => {
    expect(judged(0.5, { material: 'pvc', pipeClass: 'VU' }, 'farm-water')).toMatchObject({
      status: 'fail',
      value: 0.75,
    });
  });
});

describe('hammer.design-pressure by the 1966 standard', () => {
  const atHead = (head: number, pipe: object, conditions = {}) =>
    judged(0.0098 * head, pipe, 'waterworks-1966', conditions);

  it.each([
    ['cast-iron', '高圧管', 100],
    ['cast-iron', '普通圧管', 75],
    ['cast-iron', '低圧管', 45],
    ['steel', '高圧管', 150],
    ['steel', '普通圧管', 110],
    ['pvc', undefined, 75],
    ['asbestos-cement', '1種', 75],
    ['asbestos-cement', '2種', 45],
  ])('%s %s holds %d m', (material, pipeClass, most) => {
    const statuses = around(most).map(([head]) => atHead(head, { material, pipeClass }).status);
    expect(statuses).toEqual(['pass', 'pass', 'fail']);
  });

  it.each([
    [2, 'gravity', 10],
    [10, 'gravity', 50],
    [5, 'pump', 0],
    [6, 'pump', 5],
    [8, 'pump', 15],
    [10, 'pump', 25],
  ])('centrifugal concrete tested to %d kgf/cm², by %s, holds %d m', (test, supply, head) => {
    const pipe = { material: 'reinforced-concrete', testPressure: test * 0.0980665 };
    expect(atHead(20, pipe, { supply }).limit).toBeCloseTo(0.0098 * head, 9);
  });

  it('takes the highest head of table 3.3 for ductile iron, and has no rating for prestressed concrete', () => {
    expect([75, 76].map((head) => atHead(head, { pipeClass: '3種' }).status)).toEqual(['pass', 'fail']);
    expect(atHead(100, { pipeClass: '1種' }).status).toBe('pass');
    expect(atHead(50, { material: 'prestressed-concrete' }).status).toBe('not-checked');
  });
});
