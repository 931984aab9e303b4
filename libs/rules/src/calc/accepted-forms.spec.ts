import { findingsOf } from '../testing/check';
import { type Shown, tableOf } from '../testing/printed';

const statuses = (rule: string, rows: Shown[]) => findingsOf(rule, tableOf(rows)).map(({ status }) => status);

describe('printed rounding', () => {
  // 3.4 ‰ stands for 3.35 to 3.45 ‰, which is 16.75 to 17.25 m in 5,000 m. 3.400 ‰ gives 17.00 m.
  it.each([
    ['3.4', '16.76', 'pass'],
    ['3.4', '17.24', 'pass'],
    ['3.4', '16.60', 'fail'],
    ['3.400', '16.76', 'fail'],
  ])('of a gradient of %s ‰, with a loss of %s m: %s', (gradient, frictionLoss, status) => {
    expect(statuses('calc.loss', [{ gradient, length: '5000', frictionLoss }])).toEqual([status]);
  });

  // π × 0.3²/4 = 0.07069. A diameter is exact, however few digits it has.
  it.each([
    ['0.07', 'pass'],
    ['0.08', 'pass'],
    ['0.070', 'pass'],
    ['0.0700', 'fail'],
    ['0.06', 'fail'],
  ])('of an area of %s m², which may be rounded up or down: %s', (area, status) => {
    expect(statuses('calc.area', [{ innerDiameter: '300', area }])).toEqual([status]);
  });
});

describe('a fit', () => {
  const PIPES = [
    { innerDiameter: '300', flow: '0.0700', c: '130', length: '500' },
    { innerDiameter: '250', flow: '0.0500', c: '130', length: '400' },
    { innerDiameter: '200', flow: '0.0300', c: '130', length: '300' },
    { innerDiameter: '150', flow: '0.0150', c: '130', length: '200' },
  ];
  const column = (key: keyof Shown, values: string[]) =>
    PIPES.map((pipe, row) => ({ ...pipe, [key]: values[row] }));

  // I = 10.67 × 130^-1.85 × D^-4.87 × Q^1.85. With 4.78 for 4.87, each is D^0.09 times as much.
  it.each([
    ['4.87', ['3.367', '4.390', '5.059', '5.696'], 'pass'],
    ['4.78', ['3.021', '3.875', '4.376', '4.802'], 'fail'],
  ])('of a whole column with the exponent %s', (_, gradients, status) => {
    expect(statuses('calc.gradient', column('gradient', gradients))).toEqual(Array(4).fill(status));
  });

  // I·L is 1.683, 1.756, 1.518 and 1.139 m. These are 1.1 times as much.
  const RAISED = ['1.852', '1.932', '1.669', '1.253'];

  it('finds the factor that a whole column uses', () => {
    const findings = findingsOf('calc.loss', tableOf(column('headLoss', RAISED)));
    expect(findings).toMatchObject(
      Array(4).fill({ status: 'pass', working: expect.stringContaining('k = 1.1') }),
    );
  });

  it.each([
    ['1', '1.518'],
    ['1.2', '1.821'],
  ])('does not let one row take the factor %s', (_, loss) => {
    expect(statuses('calc.loss', column('headLoss', RAISED.with(2, loss)))).toEqual([
      'pass',
      'pass',
      'fail',
      'pass',
    ]);
  });

  it('does not hide the exponent 4.78 behind a factor', () => {
    // 1.1·I·L, with the wrong gradients above. By chance, the first is also right for 0.27853 with no factor.
    const losses = ['1.662', '1.705', '1.444', '1.056'];
    expect(statuses('calc.loss', column('headLoss', losses)).slice(1)).toEqual(Array(3).fill('fail'));
  });
});
