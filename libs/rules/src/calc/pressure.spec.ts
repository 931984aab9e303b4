import { findingOf, findingsOf, line } from '../testing/check';

const judged = (pipe: object, rest = {}) => findingOf('calc.pressure', 'P', line(pipe, rest));

describe('calc.pressure', () => {
  // The static pressure is 0.49 MPa. The tolerance is 2% of it, plus half the last digit.
  it.each([
    [0.49, 'pass'],
    [0.4802, 'pass'],
    [0.4801, 'fail'],
    [0.4998, 'pass'],
    [0.4999, 'pass'],
  ])('judges a static pressure of %d MPa: %s', (staticPressure, status) => {
    expect(judged({ staticPressure })).toMatchObject({ status, value: staticPressure, limit: 0.49 });
  });

  it.each([
    [0.6899, 'pass'],
    [0.6762, 'pass'],
    [0.6761, 'fail'],
    [0.7039, 'fail'],
  ])("judges a design pressure of %d MPa by the designer's own hammer: %s", (designPressure, status) => {
    expect(judged({ staticPressure: 0.49, hammer: 0.2, designPressure })).toMatchObject({
      status,
      limit: 0.69,
    });
  });

  it.each([
    [1.5, 'pass'],
    [0.8232, 'pass'],
    [0.8231, 'fail'],
  ])("with no hammer stated, asks %d MPa to cover the standard's: %s", (designPressure, status) => {
    expect(judged({ designPressure })).toMatchObject({ status, limit: 0.84, bound: 'min' });
  });

  it('points at a wrong static pressure, and not at the sum that carries it on', () => {
    expect(judged({ staticPressure: 0.39, hammer: 0.35, designPressure: 0.74 })).toMatchObject({
      status: 'fail',
      value: 0.39,
    });
  });

  it('adds the hammer to the running pressure in an open system', () => {
    const open = { conditions: { pipelineType: 'open' } };
    expect(judged({ hammer: 0.1, designPressure: 0.559 }, open).status).toBe('pass');
    expect(judged({ hammer: 0.1, designPressure: 0.53 }, open).status).toBe('fail');
  });

  it('takes a pressure above that of the nodes for a dip between them', () => {
    expect(judged({ staticPressure: 0.6 })).toMatchObject({ status: 'pass', bound: 'min', limit: 0.49 });
    expect(judged({ staticPressure: 0.6, hammer: 0.35, designPressure: 0.95 }).status).toBe('pass');
    expect(judged({ hammer: 0.35, designPressure: 0.95 }).status).toBe('pass');
  });

  it("holds the sum to the dip's static pressure", () => {
    const finding = judged({ staticPressure: 0.6, hammer: 0.35, designPressure: 0.84 });
    expect(finding).toMatchObject({ status: 'fail', limit: 0.95 });
  });

  it('is not checked with no level, and has nothing to audit with no number', () => {
    expect(judged({ staticPressure: 0.49 }, { outlet: { centreLevel: undefined } }).status).toBe(
      'not-checked',
    );
    expect(findingsOf('calc.pressure', line())).toMatchObject([{ status: 'not-applicable' }]);
  });
});
