import { CONVENTIONAL, evaluator } from './testing/junction';

const at = evaluator('sewer.step');

describe('sewer.step', () => {
  it.each([
    [10.021, 0.021, 'pass'],
    [10.02, 0.02, 'pass'],
    [10.019, 0.019, 'advisory'],
    [9.95, -0.05, 'advisory'],
  ])('with a pipe of the same size at %f m, a step of %f m: %s', (downstreamInvert, value, status) => {
    const changes = { PA: { size: 400, downstreamInvert } };
    expect(at('J', changes)).toMatchObject({ status, value, limit: 0.02, revision: { change: 'unchanged' } });
    expect(at('J', changes, CONVENTIONAL).status).toBe(status);
  });

  it('passes exactly 2 cm on high ground', () => {
    const changes = { PA: { size: 400, downstreamInvert: 1234.57 }, PJ: { upstreamInvert: 1234.55 } };
    expect(at('J', changes)).toMatchObject({ status: 'pass', value: 0.02 });
  });

  it('judges the lowest pipe, and says how far to lower the outgoing one', () => {
    const changes = { PA: { size: 400 }, PB: { size: 400, downstreamInvert: 10.005 } };
    expect(at('J', changes).remedy).toMatch(/PJ by at least 0\.015 m/);
    expect(at('J', { ...changes, PJ: { upstreamInvert: 9.985 } }).status).toBe('pass');
  });

  it('does not apply where the size changes', () => expect(at('J').status).toBe('not-applicable'));

  it('needs the sizes and the levels', () => {
    expect(at('J', { PA: { size: undefined } }).missing).toMatchObject([{ column: 'Nominal size (mm)' }]);
    expect(at('J', { PA: { size: 400, downstreamInvert: undefined } }).status).toBe('not-checked');
  });
});
