import { findingOf } from '../testing/check';
import { printedDesign, recordOf, taking } from '../testing/printed';

describe('calc.total', () => {
  /** Rows 1 to 3 are added in row 4. Row 6 adds that subtotal to row 5. */
  function totalled(subtotal: string, total: string) {
    const parts = ['1.2', '2.3', '3.4'].map((headLoss, index) => recordOf(index + 1, { headLoss }));
    const sum = taking(recordOf(4, { headLoss: subtotal }), 'part', ...parts);
    const last = recordOf(5, { headLoss: '5.00' });
    return printedDesign([...parts, sum, last, taking(recordOf(6, { headLoss: total }), 'part', sum, last)]);
  }

  // 1.2 + 2.3 + 3.4 = 6.9, and each term may have been rounded by 0.05.
  it.each([
    ['6.90', 'pass'],
    ['7.04', 'pass'],
    ['6.76', 'pass'],
    ['7.07', 'fail'],
    ['6.73', 'fail'],
  ])('a subtotal of %s: %s', (subtotal, status) => {
    const finding = findingOf('calc.total', 'R4', totalled(subtotal, '11.90'));
    expect([finding.status, finding.cells[0]]).toEqual([status, 'Sheet!A4']);
  });

  it('fails a subtotal that misses a row, and marks the total that inherits it', () => {
    const design = totalled('3.50', '8.50');
    expect(findingOf('calc.total', 'R4', design)).toMatchObject({
      status: 'fail',
      value: 3.5,
      limit: expect.closeTo(6.9),
    });
    expect(findingOf('calc.total', 'R6', design)).toMatchObject({
      status: 'advisory',
      inheritedFrom: 'R4',
      message: expect.stringContaining('inherits the error at Sheet!A4'),
    });
  });
});

describe('calc.carried', () => {
  /** A strength sheet takes its static pressure from the hydraulic sheet, and adds 0.35 MPa of hammer. */
  function carried(staticPressure: string, designPressure: string) {
    const origin = recordOf(1, { staticPressure: '0.403' }, 'Hydraulics');
    const copy = recordOf(2, { staticPressure, hammer: '0.35', designPressure }, 'Strength');
    return printedDesign([origin, taking(copy, 'origin', origin)]);
  }

  it.each([
    ['0.403', '0.753', 'pass'],
    ['0.40', '0.75', 'pass'],
    ['0.400', '0.750', 'fail'],
    // A designer may take a higher pressure, to be safe.
    ['0.50', '0.85', 'advisory'],
  ])('%s MPa for 0.403, in a design pressure of %s: %s', (copy, design, status) => {
    expect(findingOf('calc.carried', 'R2', carried(copy, design)).status).toBe(status);
  });

  it('names the copy and then its origin, and marks the pressure that inherits it', () => {
    const design = carried('0.24', '0.59');
    expect(findingOf('calc.carried', 'R2', design)).toMatchObject({
      status: 'fail',
      cells: ['Strength!A2', 'Hydraulics!A1'],
    });
    expect(findingOf('calc.pressure', 'R2', design)).toMatchObject({
      status: 'advisory',
      message: expect.stringContaining('inherits the error at Strength!A2'),
    });
  });
});
