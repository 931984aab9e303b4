import { evaluator, FARM_IRON } from '../../../structure/testing/pipes';

describe('ductile iron chosen by table 2.6.7', () => {
  const statusOf = (change) =>
    evaluator('structure.thickness', 'farm-water')(FARM_IRON, { cover: 2.1, pressure: 1.5, ...change })
      .status;

  it.each([2.1, 2.7, 3])('passes class 3 of 350 mm at 1.5 MPa under %f m, with no trench width', (cover) => {
    expect(statusOf({ cover })).toBe('pass');
  });

  it.each([
    { cover: 3.1 },
    { pressure: 1.6 },
    { soilUnitWeight: 19 },
    { supportAngle: 40 },
    { thickness: 6.4 },
  ])('does not excuse %j', (change) => {
    expect(statusOf(change)).toBe('fail');
  });
});
