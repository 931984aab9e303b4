import { CONVENTIONAL, evaluator } from './testing/junction';

const at = evaluator('sewer.drop-pipe');

describe('sewer.drop-pipe', () => {
  it.each([
    [10.599, 0.599, 'pass'],
    [10.6, 0.6, 'fail'],
    [10.601, 0.601, 'fail'],
  ])('with a pipe coming in at %f m, a drop of %f m: %s', (downstreamInvert, value, status) => {
    const changes = { PA: { downstreamInvert } };
    expect(at('J', changes)).toMatchObject({ status, value, limit: 0.6, revision: { change: 'unchanged' } });
    expect(at('J', changes, CONVENTIONAL).status).toBe(status);
  });

  it('passes a high drop that has its drop pipe', () => {
    expect(at('J', { PA: { downstreamInvert: 11, dropPipe: 'yes' } }).status).toBe('pass');
    expect(at('J', { PA: { downstreamInvert: 11, dropPipe: 'no' } }).status).toBe('fail');
  });

  it("does not let one pipe's drop pipe serve another", () => {
    const finding = at('J', {
      PA: { downstreamInvert: 11, dropPipe: 'yes' },
      PB: { downstreamInvert: 10.7 },
    });
    expect(finding).toMatchObject({
      status: 'fail',
      value: 0.7,
      remedy: expect.stringMatching(/^Give PB a/),
    });
  });

  it('needs the invert levels', () => {
    expect(at('J', { PB: { downstreamInvert: undefined } })).toMatchObject({
      status: 'not-checked',
      missing: [{ column: 'Downstream invert level (m)' }],
    });
  });

  it('does not pass while a pipe that may end here has no known end', () => {
    expect(at('J', { PA: { to: 'j', downstreamInvert: 11 } }).status).toBe('not-checked');
  });

  it('does not apply at the head of a line or at an outfall', () => {
    expect([at('A').status, at('O').status]).toEqual(['not-applicable', 'not-applicable']);
  });

  it('is not checked where the flow divides, and is elsewhere', () => {
    const pipes = [{ id: 'X', from: 'A', to: 'O' }];
    expect([at('A', { pipes }).status, at('J', { pipes }).status]).toEqual(['not-checked', 'pass']);
  });
});
