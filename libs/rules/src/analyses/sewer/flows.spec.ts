import { type Draft } from '@pipeaudit/design';
import { findingOf, resultOf } from '../../testing/check';

const SEWER = { standard: 'sewer-manhole-loss' };

/** A foul sewer's flow table: 0.00062 m³/s from each hectare, with no outfall level and no kinds of manhole. */
const TABLE: Draft = {
  pipeDefaults: { roughness: 0.01 },
  nodes: [
    { id: 'A', groundLevel: 23.9, drainageArea: 2, inflow: 0.00124 },
    { id: 'B', groundLevel: 23.7, drainageArea: 1, inflow: 0.00062 },
    { id: 'Out', groundLevel: 23.5 },
  ],
  pipes: [
    { id: '105', from: 'A', to: 'B', size: 200, length: 55, upstreamInvert: 22.35, downstreamInvert: 22.13 },
    {
      id: '106',
      from: 'B',
      to: 'Out',
      size: 250,
      length: 44,
      upstreamInvert: 22.08,
      downstreamInvert: 21.926,
    },
  ],
};

describe("a foul sewer's flow table", () => {
  it('has its capacity judged on its inflows, with no runoff from its areas', () => {
    // 0.04909 × 0.0625^(2/3) × √0.0035/0.01 = 0.0457 m³/s.
    expect(findingOf('sewer.capacity', '106', TABLE, SEWER)).toMatchObject({
      status: 'pass',
      value: 0.00186,
      limit: expect.closeTo(0.0457, 4) as number,
    });
  });

  it('raises no alarm, and is asked for the rest', () => {
    const { findings, verdict } = resultOf(TABLE, SEWER);
    expect(findings.filter(({ status }) => status === 'fail' || status === 'advisory')).toEqual([]);
    expect(findingOf('sewer.crown-match', 'B', TABLE, SEWER).status).toBe('pass');
    expect(verdict).toBe('incomplete');
  });

  it('is a storm sewer once it says anything of rain', () => {
    const draft = { ...TABLE, conditions: { defaultRunoffCoefficient: 0.6 } };
    expect(findingOf('sewer.capacity', '106', draft, SEWER).status).toBe('not-checked');
  });
});
