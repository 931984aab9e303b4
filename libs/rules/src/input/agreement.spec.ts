import { designOf, type Draft } from '@pipeaudit/design';
import { junction } from '../sewer/testing/junction';
import { findingOf, line, resultOf } from '../testing/check';

const findingsIn = (draft, standard = 'irrigation-r3') =>
  resultOf(draft, { standard }).findings.filter(({ rule }) => rule === 'input.agreement');
const statusesIn = (draft, standard?: string) => findingsIn(draft, standard).map(({ status }) => status);

/** VP150 is 165 mm outside with a wall of 8.9 mm. At 30 L/s, 1,000 m of it loses about 18 m. */
const vp150 = (pipe = {}, requiredHead = 20): Draft =>
  line(
    { material: 'pvc', pipeClass: 'VP', lining: undefined, size: 150, ...pipe },
    { outlet: { demand: 0.03, requiredHead } },
  );

describe('input.agreement', () => {
  it('says nothing where nothing is stated twice', () => {
    expect(findingsIn(vp150())).toEqual([]);
  });

  it("passes the catalogue's own dimensions, and a usual wall in place of the least", () => {
    expect(statusesIn(vp150({ outerDiameter: 165, thickness: 9.6 }))).toEqual(['pass']);
  });

  it('advises on a dimension that decides nothing, and doubts one that does', () => {
    // The outlet's ground is 48 m below the tank, so about 28 m are left with the real pipe.
    expect(statusesIn(vp150({ outerDiameter: 216 }, 20))).toEqual(['advisory']);
    const draft = vp150({ outerDiameter: 216 }, 35);
    const { cells } = designOf(draft, 'en').pipes[0].source;
    expect(findingsIn(draft)).toMatchObject([
      {
        status: 'not-checked',
        cells: expect.arrayContaining([cells.outerDiameter, cells.size]),
        message: expect.stringMatching(/216 mm.*165 mm.*N fails the rule "Required head"/),
      },
    ]);
  });

  it('only advises where the design fails on either value', () => {
    expect(statusesIn(vp150({ outerDiameter: 216 }, 60))).toEqual(['advisory']);
  });

  it('doubts a bore beyond the nominal size, where the standard takes the bore as given', () => {
    expect(statusesIn(vp150({ innerDiameter: 150 }, 33), 'irrigation-h21')).toEqual(['pass']);
    expect(statusesIn(vp150({ innerDiameter: 200 }, 35), 'irrigation-h21')).toEqual(['not-checked']);
  });

  it("doubts a rating that passes only because it is above the pack's", () => {
    // 0.49 MPa of static pressure and 0.35 MPa of hammer, against 0.6 MPa for VU and 1.0 MPa for VP.
    expect(statusesIn(vp150({ pipeClass: 'VU', pressureRating: 1 }))).toEqual(['not-checked']);
    expect(statusesIn(vp150({ pressureRating: 1.2 }))).toEqual(['pass']);
  });

  it.each([
    // Table 2.6.2 gives 183 cm at Rikubetsu.
    [{ frostDepth: 60 }, 1.2, 'not-checked'],
    [{ frostDepth: 60 }, 1.9, 'advisory'],
    [{ frostDepth: 190 }, 1.2, 'pass'],
    [{ freezingIndex: 200 }, 1.2, 'not-checked'],
  ])('compares %j with the station, under %d m of cover', (stated, cover, status) => {
    const draft = line(
      { cover },
      {
        conditions: { weatherStation: '陸別', ...stated },
        tank: { groundLevel: undefined },
        outlet: { groundLevel: undefined },
      },
    );
    expect(statusesIn(draft, 'farm-water')).toEqual([status]);
  });

  it('doubts upright walls in a trench that is too shallow for its pipe', () => {
    const trench = {
      trenchMethod: 'open-cut',
      trenchSlope: 0,
      trenchDepth: 1.4,
      groundClass: 'ordinary',
    } as const;
    expect(
      statusesIn(
        line({ ...trench, cover: 2 }, { outlet: { groundLevel: 52.16 }, tank: { groundLevel: 98.16 } }),
        'farm-water',
      ),
    ).toEqual(['not-checked']);
  });

  it('doubts a higher C that rests on losses of about 0', () => {
    const withLoss = (lossCoefficient: number) =>
      statusesIn(vp150({ c: 130, lossCoefficient }), 'farm-water');
    expect([withLoss(0.01), withLoss(2)]).toEqual([['not-checked'], ['pass']]);
  });

  it("doubts a manhole's own coefficient only where the table's would flood it", () => {
    const floods = (draft) =>
      resultOf(draft, { standard: 'sewer-manhole-loss' }).findings.filter(
        ({ rule, status }) => rule === 'sewer.overflow' && status === 'fail',
      ).length > 0;
    const outcomes = [10.9, 11.2, 11.3, 11.4, 11.5, 11.6, 13].map((groundLevel) => {
      const [own, tabled] = [0, undefined].map((manholeLoss) =>
        junction({ J: { groundLevel, manholeLoss } }),
      );
      const isDoubted = statusesIn(own, 'sewer-manhole-loss').includes('not-checked');
      if (!floods(own)) expect(isDoubted).toBe(floods(tabled));
      return isDoubted;
    });
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
  });

  it.each([[{ outerDiameter: 60 }], [{ cover: 6 }]])(
    'doubts a cap that holds only because it states %j',
    (own) => {
      const capped = (values) =>
        line(
          {
            cover: 1.8,
            soilUnitWeight: 18,
            frictionAngle: 30,
            groundwaterDepth: 9,
            soil: 'sand',
            bedding: 'sand',
          },
          {
            fittings: [
              {
                id: 'F',
                kind: 'cap',
                pipe: 'P',
                node: 'N',
                blockLength: 0.6,
                blockWidth: 0.6,
                blockHeight: 0.6,
                ...values,
              },
            ],
          },
        );
      const sliding = (values) => findingOf('thrust.sliding', 'F', capped(values)).status;
      expect([sliding({}), sliding(own)]).toEqual(['fail', 'pass']);
      expect(statusesIn(capped(own))).toEqual(['not-checked']);
    },
  );

  it('doubts an input whose corrected formula would fail the design', () => {
    const withRatio = (ratio: number) => {
      const design = designOf(vp150(), 'en');
      const cell = design.nodes[1].source.cells.demand;
      const fault = {
        kind: 'overwritten',
        cells: [cell],
        value: 30,
        expected: { formula: 'A1*B1', value: 30 * ratio },
        ratios: [[cell, ratio]],
      };
      const faults = [
        { ...fault, inputs: [], evidence: ['Nodes!E2'], dependents: [], dependentCount: 0, audited: [cell] },
      ];
      return statusesIn({
        ...design,
        formulas: { formulas: 9, calculated: 9, supplied: 0, faults, errorRoots: [] },
      });
    };
    expect([withRatio(1.05), withRatio(1.6)]).toEqual([['pass'], ['not-checked']]);
  });
});
