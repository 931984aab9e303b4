import { findingOf, findingsOf, resultOf } from '../testing/check';
import { type Changes, CONVENTIONAL, evaluator, junction, WITH_LOSS } from './testing/junction';

const at = evaluator('sewer.overflow');
const statuses = (changes: Changes) => ['A', 'B', 'J'].map((id) => at(id, changes).status);

describe('sewer.overflow', () => {
  it.each([
    ['J', 11.4276, 11.3113],
    ['A', 11.6926, 11.5234],
    ['B', 11.8221, 11.6535],
  ])('matches the hand calculation at %s', (id, withLoss, frictionOnly) => {
    expect(at(id).value).toBeCloseTo(withLoss, 3);
    expect(at(id, {}, CONVENTIONAL).value).toBeCloseTo(frictionOnly, 3);
  });

  it('shows its arithmetic', () => {
    expect(at('J').working).toContain('H = H0 + hf + Δh = 11 + 0.311 + 0.116 = 11.428 m');
  });

  it.each([
    [12.001, 'pass'],
    [12, 'pass'],
    [11.999, 'fail'],
  ])('with still water at 12 m and the ground at %f m: %s', (groundLevel, status) => {
    const still = { A: { inflow: 0, groundLevel }, B: { inflow: 0 }, J: { inflow: 0 }, O: { fixedHead: 12 } };
    expect(at('A', still)).toMatchObject({ status, value: 12, limit: groundLevel, unit: 'm' });
  });

  it('is newly failing where only the manhole losses flood it', () => {
    const low = { B: { groundLevel: 11.8 } };
    expect(at('B', low, CONVENTIONAL).status).toBe('pass');
    expect(at('B', low)).toMatchObject({
      status: 'fail',
      basis: 'printed',
      revision: { change: 'newly-failing', baselineStatus: 'pass', amendments: ['manhole-loss'] },
    });
  });

  it('carries no level over a drop', () => {
    // Half of the 0.06116 m³/s that 300 mm carries at 4‰ runs half full.
    const high = {
      B: { groundLevel: 14, inflow: 0.03058 },
      PB: { upstreamInvert: 12.2, downstreamInvert: 12 },
    };
    expect(at('B', high).value).toBeCloseTo(12.35, 3);
    expect(at('B', high).revision?.change).toBe('unchanged');
  });

  it('starts an overloaded pipe from its crown at a free outfall', () => {
    const free = { O: { fixedHead: 9 }, PJ: { downstreamInvert: 9.9 } };
    expect(at('J', free).value).toBeCloseTo(10.3 + 0.3113 + 0.1163, 3);
  });

  it("uses the designer's n and bore", () => {
    expect(at('J', { PJ: { roughness: 0.01 } }).value).toBeCloseTo(11 + 0.3113 / 1.69 + 0.1163, 3);
    expect(at('J', { PJ: { size: 450, innerDiameter: 400 } }).value).toBeCloseTo(11.4276, 3);
  });

  it("lists an n below the standard's among the assumptions", () => {
    const { assumptions } = resultOf(
      junction({ PJ: { roughness: 0.01 }, PA: { roughness: 0.013 } }),
      WITH_LOSS,
    );
    expect(assumptions.find(({ statement }) => statement.includes('below the standard'))?.subjects).toEqual([
      'PJ',
    ]);
  });

  it('does not judge an outfall', () => expect(at('O').status).toBe('not-applicable'));

  it.each<[string, Changes, string[]]>([
    ['Ground level (m)', { J: { groundLevel: undefined } }, ['pass', 'pass', 'not-checked']],
    ['Length (m)', { PA: { length: undefined } }, ['not-checked', 'pass', 'pass']],
    ['Nominal size (mm)', { PB: { size: undefined } }, ['pass', 'not-checked', 'pass']],
    ['Manning n', { PB: { roughness: -1 } }, ['pass', 'not-checked', 'pass']],
    ['Upstream invert level (m)', { PJ: { upstreamInvert: undefined } }, Array(3).fill('not-checked')],
    ['Inflow (m3/s)', { A: { inflow: undefined } }, Array(3).fill('not-checked')],
    ['Inflow (m3/s)', { J: { inflow: -1 } }, Array(3).fill('not-checked')],
    ['Fixed head (m)', { O: { fixedHead: undefined } }, Array(3).fill('not-checked')],
  ])('without %s, holds up only what depends on it', (column, changes, expected) => {
    expect(statuses(changes)).toEqual(expected);
    const id = 'ABJ'[expected.indexOf('not-checked')];
    expect(at(id, changes).missing).toEqual([expect.objectContaining({ column })]);
  });

  it.each<[RegExp, Changes]>([
    [/A has more than one outgoing pipe \(PA, X\)/, { pipes: [{ id: 'X', from: 'A', to: 'B' }] }],
    [/pipes PA, PJ form a loop/, { PJ: { to: 'A' } }],
    [/O has no outgoing pipe, and no water level/, { O: { fixedHead: undefined } }],
    [/J has both a fixed head and an outgoing pipe/, { J: { fixedHead: 11 } }],
    [/not entered correctly/, { PA: { to: 'Z' } }],
    [/pumps or valves/, { pumps: [{ id: 'X', from: 'O', to: 'A' }] }],
  ])('names what makes a sewer unsolvable: %s', (cause, changes) => {
    expect(at('B', changes)).toMatchObject({ status: 'not-checked', message: expect.stringMatching(cause) });
  });

  it('solves separate systems apart', () => {
    const draft = junction({
      nodes: [{ id: 'C', groundLevel: 12, inflow: 0.1 }, { id: 'D' }, { id: 'alone', groundLevel: 12 }],
      pipes: [
        { id: 'PC', from: 'C', to: 'D', size: 300, length: 9, upstreamInvert: 10, downstreamInvert: 9 },
      ],
    });
    const unchecked = findingsOf('sewer.overflow', draft, WITH_LOSS).filter(
      ({ status }) => status === 'not-checked',
    );
    expect(unchecked.map(({ subject }) => subject)).toEqual(['C', 'D', 'alone']);
    expect(findingOf('sewer.overflow', 'B', draft, WITH_LOSS).value).toBeCloseTo(11.8221, 3);
  });
});
