import { findingOf, findingsOf, resultOf } from '../testing/check';
import { AREA, closure, proposed, risingMain } from './testing/drafts';

const FARM = { standard: 'farm-water' };

describe('a calculated hammer', () => {
  // 0.5 m/s gives 50 m, or 0.49 MPa. The empirical rule gives 0.35.
  it.each([
    [0.491, 'pass'],
    [0.49, 'pass'],
    [0.489, 'fail'],
  ])("judges the designer's %d MPa: %s", (hammer, status) => {
    expect(findingOf('hammer.pressure', 'P', closure(60, 0.5, { hammer }))).toMatchObject({
      status,
      limit: expect.closeTo(0.49, 6),
    });
  });

  it('never lowers the empirical one', () => {
    expect(findingOf('hammer.pressure', 'P', closure(60, 0.1, { hammer: 0.21 }))).toMatchObject({
      status: 'fail',
      limit: 0.35,
    });
  });

  it("proposes the time in which the designer's hammer holds: Michaud's 2·L·V/(g·t)", () => {
    // 0.3515 MPa is 35.87 m, and 100/35.87 = 2.79 s.
    expect(proposed(findingOf('hammer.pressure', 'P', closure(60, 0.5, { hammer: 0.351 })).remedy)).toBe(2.8);
  });

  it('is held against the rating', () => {
    const finding = findingOf(
      'hammer.design-pressure',
      'P',
      closure(60, 0.5, { material: 'pvc', pipeClass: 'VP' }),
    );
    expect(finding).toMatchObject({ status: 'fail', value: expect.closeTo(1.078, 6), limit: 1 });
    // 1 MPa leaves 42.04 m for the hammer, and 100/42.04 = 2.38 s.
    expect(proposed(finding.remedy)).toBe(2.4);
  });

  it('feeds the structural and thrust rules', () => {
    const judged = (velocity: number) => {
      const buried = {
        cover: 1.2,
        location: 'general',
        vehicle: 'none',
        soil: 'sand',
        frictionAngle: 30,
        groundwaterDepth: 9,
      } as const;
      const fittings = [
        { id: 'F', kind: 'cap', pipe: 'P', node: 'N', effectiveLength: 100, joint: 'NS' } as const,
      ];
      const pipe = {
        ...buried,
        supportAngle: 90,
        bedding: 'sand',
        compaction: 'I',
        designDeflection: 3,
      } as const;
      const { findings } = resultOf({ ...closure(100, velocity, pipe), fittings });
      const of = (rule: string) => findings.find((finding) => finding.rule === rule)!;
      return { thickness: of('structure.thickness').limit!, safety: of('thrust.sliding').value! };
    };
    const [empirical, calculated] = [judged(0.1), judged(0.9)];
    expect(calculated.thickness).toBeGreaterThan(empirical.thickness);
    expect(empirical.safety / calculated.safety).toBeCloseTo(190 / 140, 4);
  });

  it('can fail a design past column separation, but not pass it', () => {
    const judged = (hammer: number) => findingOf('hammer.pressure', 'P', closure(30, 0.5, { hammer })).status;
    expect([judged(0.41), judged(2)]).toEqual(['fail', 'not-checked']);
  });

  it.each(['hammer-pipes', 'hammer-closures'])(
    'is shown in %s with a warning past column separation',
    (id) => {
      const notesAt = (velocity: number) =>
        resultOf(closure(30, velocity))
          .calculations.find((table) => table.id === id)!
          .notes.join();
      expect(notesAt(0.5)).toContain('no longer hold');
      expect(notesAt(0.1)).not.toContain('no longer hold');
    },
  );

  it('earns an advisory where a stated wave speed is too slow', () => {
    const judged = (waveSpeed: number) =>
      findingsOf('hammer.pressure', closure(60, 0.1, { waveSpeed }))[0].status;
    // 1425/√(1 + 2.03/160 × 297.8/6.5) = 1133
    expect([judged(1070), judged(1080)]).toEqual(['advisory', 'not-applicable']);
  });

  it('serves a pumped farm-water main, while the gravity line beyond its tank keeps the empirical value', () => {
    const draft = risingMain({ flywheelGd2: 100 });
    draft.pipeDefaults!.hammer = 0.301;
    draft.nodes!.push({ id: 'N', centreLevel: 20, demand: 0.01 });
    draft.pipes!.push({ id: 'P3', from: 'T', to: 'N' });
    const { maxHead } = resultOf(draft, FARM).transients[0].nodes[1];
    expect(findingsOf('hammer.pressure', draft, FARM)).toMatchObject([
      { subject: 'P1', status: 'pass', limit: expect.closeTo(0.0098 * (maxHead - 50), 4) },
      { subject: 'P2', status: 'pass' },
      { subject: 'P3', status: 'fail', limit: 0.55 },
    ]);
  });
});

describe('the calculation sheets', () => {
  const rowsOf = (draft, id: string, options = {}) =>
    resultOf(draft, options)
      .calculations.find((table) => table.id.startsWith(id))!
      .rows.map(({ cells }) => cells);

  it('give the envelopes along each pipe', () => {
    const [{ nodes, pipes }] = resultOf(closure(60, 0.5)).transients;
    expect(nodes).toEqual([
      { id: 'T', maxHead: 100, minHead: 100 },
      { id: 'N', maxHead: 150, minHead: 50 },
    ]);
    expect([pipes![0].maxHead[10], pipes![0].minHead[10]]).toEqual([150, 50]);
  });

  it.each([
    [1, /^Joukowsky/],
    [3, /^Neither/],
    [10, /^Allievi/],
  ])('say which closed form holds for a closure in %d s', (operatingTime, holds) => {
    const [row] = rowsOf(
      closure(50, 0.5, {}, { operation: 'valve-closure', operatingTime }),
      'hammer-closures',
    );
    const k1 = (1 / operatingTime) ** 2;
    const allievi = 0.49 * (k1 / 2 + Math.sqrt(k1 ** 2 / 4 + k1));
    expect(row.slice(2, 12)).toEqual(
      [980, 980, 0.5, 2, operatingTime, 50, k1, 0.49, allievi, 0.35].map((value) => expect.closeTo(value, 6)),
    );
    expect(row[13]).toMatch(holds);
  });

  it('say that no closed form holds on a branched line', () => {
    const draft = closure(50, 0.5);
    draft.nodes!.push({ id: 'M', centreLevel: 50, demand: AREA / 10 });
    draft.pipes = [
      { ...draft.pipes![0], to: 'M' },
      { ...draft.pipes![0], id: 'Q', from: 'M' },
    ];
    expect(rowsOf(draft, 'hammer-closures')[0][13]).toMatch(/^Neither: not one/);
  });

  it('have every line of the pump-trip worksheet', () => {
    const draft = risingMain({ count: 2, ratedFlow: 0.01, motorPower: 7.5, flywheelGd2: 45.6 });
    const rows = rowsOf(draft, 'pump-trip', FARM);
    // By hand, with a bore of 220 − 2 × (6 + 4) mm.
    const byHand = [
      2, 0.01, 46, 1450, 0.7, 1, 7.5, 4, 0.4, 45.6, 50, 6.44, 42.39, 0.2193, 0.02, 0.2, 2000, 0.6366, 1191.1,
      1.682, 3.358, 0.7364,
    ];
    expect(rows.slice(0, 24).map(([number]) => number)).toEqual(
      Array.from({ length: 24 }, (_, i) => `(${i + 1})`),
    );
    byHand.forEach((value, i) => expect((rows[i][4] as number) / value).toBeCloseTo(1, 3));
    const { hydraulics, transients } = resultOf(draft, FARM);
    const loss = hydraulics.asSubmitted.nodes[1].head - 50;
    expect([rows[22][4], rows[23][4]]).toEqual([expect.closeTo(loss, 3), expect.closeTo(loss / 0.46, 2)]);
    const [{ nodes, pipes }] = transients;
    const lows = [nodes[1].minHead, nodes[2].minHead, pipes![1].minHead[10]];
    expect([24, 27, 30].map((i) => rows[i][4])).toEqual(lows.map((head) => expect.closeTo(head, 2)));
    expect(rows[29][4]).toBeCloseTo(lows[1] - 30, 2);
  });
});
