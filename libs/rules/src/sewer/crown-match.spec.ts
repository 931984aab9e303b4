import { CONVENTIONAL, evaluator } from './testing/junction';

const at = evaluator('sewer.crown-match');

// The outgoing crown is at 10.400 m.
describe('sewer.crown-match', () => {
  it.each([
    [10.101, 0, 'pass'],
    [10.1, 0, 'pass'],
    [10.099, -0.001, 'advisory'],
    [10, -0.1, 'advisory'],
  ])(
    'with 300 mm coming in at %f m, the lowest crown differs by %f m: %s',
    (downstreamInvert, value, status) => {
      const changes = { PB: { downstreamInvert } };
      expect(at('J', changes)).toMatchObject({ status, value, limit: 0, revision: { change: 'unchanged' } });
      expect(at('J', changes, CONVENTIONAL).status).toBe(status);
    },
  );

  it('passes a stepped joint', () => {
    const changes = { PA: { downstreamInvert: 10.4 }, PB: { downstreamInvert: 10.3 } };
    expect(at('J', changes)).toMatchObject({ status: 'pass', value: 0.2 });
  });

  it('accepts crowns matched by the bores', () => {
    const changes = { PB: { innerDiameter: 298, downstreamInvert: 10.097 }, PJ: { innerDiameter: 395 } };
    expect(at('J', { ...changes, PA: { downstreamInvert: 10.2 } })).toMatchObject({
      status: 'pass',
      value: 0,
    });
  });

  it('says how far to lower the outgoing pipe', () => {
    const PB = { downstreamInvert: 10.02 };
    expect(at('J', { PB }).remedy).toMatch(/PJ by 0\.08 m/);
    expect(at('J', { PB, PJ: { upstreamInvert: 9.92 } }).status).toBe('pass');
  });

  it('does not apply where the size is unchanged', () => {
    expect(at('J', { PA: { size: 400 }, PB: { size: 400 } }).status).toBe('not-applicable');
  });

  it('needs the levels', () => {
    expect(at('J', { PJ: { upstreamInvert: undefined } }).missing).toMatchObject([
      { column: 'Upstream invert level (m)' },
    ]);
  });
});
