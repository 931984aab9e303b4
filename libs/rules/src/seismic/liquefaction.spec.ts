import { designOf, type Draft } from '@pipeaudit/design';
import { soilKindOf } from '../analyses/seismic/soil-names';
import { flTablesIn } from '../calculations/seismic/liquefaction';
import { findingOf, findingsOf, resultOf } from '../testing/check';
import { type PipeValues, wanting } from '../testing/on-pipe';
import { DENSE, expectPrinted, FL_ROWS, LOOSE, PL, site, storedLog } from './testing/sites';

const BARE = { backfill: 'excavated' } as const;
const SAND = { backfill: 'sand', backfillCompaction: 90 } as const;
const STONE = { ...SAND, backfill: 'crushed-stone', backfillMeanGrain: 10, backfillFineGrain: 1 } as const;
const tablesOf = (draft: Draft) => flTablesIn(resultOf(draft).calculations);
const twice = (draft: Draft): Draft => ({
  ...draft,
  pipes: ['P', 'Q'].map((id) => ({ ...draft.pipes![0], id })),
});

describe('seismic.liquefaction', () => {
  const judge = (...given: Parameters<typeof site>) => findingsOf('seismic.liquefaction', site(...given))[0];

  it.each(['2012', '2017'] as const)(
    "gives another program's FL and PL in the edition of %s",
    (flEdition) => {
      const [{ layers, potential }] = tablesOf(site(BARE, storedLog(), { flEdition }));
      FL_ROWS.forEach(({ L, FL }, i) =>
        expectPrinted([layers[i + 1].L, L], [layers[i + 1].FL, FL[flEdition]]),
      );
      expectPrinted([potential, PL[flEdition]]);
    },
  );

  it.each([
    ['2017', 'type-1', 0.3724],
    ['2017', 'type-2', 0.4837],
    ['2012', 'type-1', 0.3464],
    ['2012', 'type-2', 0.4347],
  ] as const)('gives loose sand its FL in %s, %s', (flEdition, flMotion, FL) => {
    expectPrinted([judge(BARE, LOOSE, { flEdition, flMotion }).value, FL]);
  });

  it('fails ground that liquefies with no countermeasure, because of the amendment', () => {
    expect(judge(BARE, LOOSE)).toMatchObject({
      status: 'fail',
      clause: '5.3.2②',
      revision: { change: 'newly-failing', baselineStatus: 'advisory', amendments: ['liquefaction'] },
    });
    expect(judge({ ...BARE, importance: 'C' }, LOOSE).status).toBe('advisory');
    expect(judge({}, DENSE).status).toBe('pass');
    expect(judge({}, LOOSE)).toMatchObject(wanting('Backfill material'));
    expect(judge({ liquefiable: 'yes', ...BARE }, []).status).toBe('fail');
    expect(judge({ liquefiable: 'no', ...BARE }, LOOSE).status).toBe('fail');
  });

  it.each<[PipeValues, string]>([
    [SAND, 'pass'],
    [{ ...SAND, backfillCompaction: 89 }, 'fail'],
    [{ ...SAND, bedding: 'sand', compaction: 'none' }, 'fail'],
    [{ backfill: 'sand' }, 'not-checked'],
    [STONE, 'pass'],
    [{ ...STONE, backfillMeanGrain: 9 }, 'fail'],
    [{ ...STONE, backfillFineGrain: 0.9 }, 'fail'],
    [{ backfill: 'solidified', unconfinedStrength: 100 }, 'pass'],
    [{ backfill: 'solidified', unconfinedStrength: 99 }, 'fail'],
    [{ groundImproved: 'yes' }, 'pass'],
  ])('judges the countermeasure %j: %s', (pipe, status) => {
    expect(judge(pipe, LOOSE).status).toBe(status);
  });

  it.each<[object, boolean]>([
    [{ waterDepth: 10, bottom: 19 }, true],
    [{ waterDepth: 10.1, bottom: 19 }, false],
    [{ finesContent: 36, plasticity: 15, nValue: 1 }, true],
    [{ finesContent: 36, plasticity: 16, nValue: 1 }, false],
    [{ finesContent: 35, plasticity: 16, nValue: 1 }, true],
    [{ soilName: '粘土', finesContent: undefined }, false],
    [{ meanGrain: 10 }, true],
    [{ meanGrain: 11 }, false],
    [{ meanGrain: 5, fineGrain: 1.1 }, false],
    [{ deposit: 'diluvial' }, false],
  ])('takes %j to liquefy: %s', (layer, liquefies) => {
    expect(judge(BARE, [{ ...LOOSE[0], ...layer }]).status).toBe(liquefies ? 'fail' : 'pass');
  });

  it('asks for the fines only where they could decide', () => {
    expect(judge(BARE, [{ ...DENSE[0], finesContent: undefined }]).status).toBe('pass');
    expect(judge(BARE, [{ ...LOOSE[0], finesContent: undefined }])).toMatchObject(
      wanting('Fines content (%)'),
    );
  });

  it('asks for the plasticity of a silt only where it could decide', () => {
    const silt = { ...LOOSE[0], soilName: '砂質シルト', nValue: 1, finesContent: 40 };
    for (const layer of [silt, { ...silt, finesContent: undefined }])
      expect(judge(BARE, [layer])).toMatchObject(wanting('Plasticity index'));
    const logs = [
      [{ ...silt, nValue: 30 }],
      [{ ...silt, plasticity: 20 }],
      [{ ...silt, soilName: 'シルト質粘土' }],
      [{ ...silt, resistanceFactor: 0.6 }],
      [silt, { ...LOOSE[0], bottom: 12 }],
    ];
    expect(logs.map((log) => judge(BARE, log).status)).toEqual(['pass', 'pass', 'pass', 'fail', 'fail']);
  });

  it.each<[object, string]>([
    [{ waterLevel: 34 }, 'not-checked'],
    [{ waterDepth: 34 }, 'not-checked'],
    [{ waterDepth: 34, topLevel: 80 }, 'not-checked'],
    [{ waterLevel: 34, topLevel: 20 }, 'not-checked'],
    [{ waterFound: 'no', bottom: 15 }, 'pass'],
    [{ waterFound: 'no', bottom: 4 }, 'not-checked'],
  ])('judges the water table %j: %s', (water, status) => {
    expect(judge(BARE, [{ ...LOOSE[0], waterDepth: undefined, ...water }]).status).toBe(status);
  });

  it("measures an elevation from the boring's ground level, and doubts a pipe's water below the log", () => {
    const layer = { ...LOOSE[0], waterDepth: undefined };
    for (const water of [{ waterLevel: 34 }, { waterDepth: 34 }])
      expectPrinted([judge(BARE, [{ ...layer, topLevel: 35, ...water }]).value, 0.3724]);
    expect(judge({ ...BARE, groundwaterDepth: 34 }, [layer]).message).toContain('lies outside the log');
  });

  it("takes khgL from the class, the region and the log's ground type", () => {
    // TG = 4 × 10/(80 × 5^⅓) = 0.29 s, which is type II.
    const log = [...LOOSE, { soilName: '泥岩' }];
    const coefficients = (['A', 'B'] as const).map(
      (importance) =>
        tablesOf(site({ importance }, log, { flCoefficient: undefined, regionFactor: 0.85 }))[0].coefficient,
    );
    expectPrinted([coefficients[0], 0.85 * 0.7], [coefficients[1], 0.85 * 0.15]);
    expect(judge({ importance: 'A' }, DENSE, { flMotion: 'level-1' }).status).toBe('not-checked');
  });

  it('gives each test of a log the ground nearest to it', () => {
    const tests = [1.3, 2.3, 4.3].map((testDepth) => ({ ...LOOSE[0], bottom: undefined, testDepth }));
    const [{ layers }] = tablesOf(site(BARE, tests));
    layers.forEach(({ bottom }, i) => expectPrinted([bottom, [1.8, 3.3, 4.8][i]]));
  });

  it('ties each pipe to its boring, and to its own water table if that is higher', () => {
    const logs = [
      { boring: 'B-1', ...DENSE[0] },
      { boring: 'B-2', ...LOOSE[0], waterDepth: 11, bottom: 15 },
    ];
    expect(judge({ ...BARE, boring: 'ｂ１' }, logs).status).toBe('pass');
    expect(judge({ ...BARE, boring: 'B-2' }, logs).status).toBe('pass');
    expect(judge({ ...BARE, boring: 'B-2', groundwaterDepth: 2 }, logs).status).toBe('fail');
    expect(judge({ ...BARE, boring: 'B-3' }, logs).message).toContain('no log of the boring "B-3"');
    expect(judge(BARE, logs)).toMatchObject(wanting('Boring used'));
  });

  it('does not clear a site by a log that is out of order, or leaves ground out', () => {
    expect(judge({}, [...DENSE, { ...DENSE[0], bottom: 8 }]).message).toContain('does not follow');
    const partial = { ...DENSE[0], thickness: 2, totalStress: 170 };
    expect(judge({}, [partial]).message).toContain('no layer from 0.00 to 8.00 m');
  });

  it('asks once for what all the pipes lack, and only where the standard demands the study', () => {
    const draft = twice(site(BARE, LOOSE, { flEdition: undefined }));
    expect(findingsOf('seismic.liquefaction', draft)).toMatchObject([
      { subject: 'design', ...wanting('FL method edition') },
    ]);
    expect(findingsOf('seismic.liquefaction', draft, { standard: 'farm-water' })).toMatchObject([
      { subject: 'design', status: 'advisory' },
    ]);
  });

  it('says nothing of a design that was stored before there were logs', () => {
    const design = { ...designOf(site({}, [])), borings: undefined, seismicResults: undefined };
    expect(resultOf(design as never).findings.filter(({ rule }) => rule.startsWith('seismic.'))).toEqual([]);
  });
});

describe('foundation.liquefaction, with a log', () => {
  const judge = (...given: Parameters<typeof site>) =>
    findingOf('foundation.liquefaction', 'P', site(...given));

  it("does not take the designer's word over it", () => {
    expect(judge({ liquefactionStudy: 'done', ...BARE }, LOOSE)).toMatchObject({
      status: 'fail',
      partOf: { rule: 'seismic.liquefaction' },
    });
    expect(judge({ liquefactionStudy: 'done' }, LOOSE).status).toBe('not-checked');
    expect(judge(SAND, LOOSE).status).toBe('pass');
    expect(judge({ liquefactionStudy: 'not-done' }, DENSE).status).toBe('fail');
  });
});

it('foundation.ground-class takes sand whose log liquefies for a sign of soft ground', () => {
  const pipe = { groundClass: 'ordinary', soil: 'sand', nValue: 15, liquefiable: 'no' } as const;
  const statuses = [LOOSE, DENSE].map(
    (log) => findingOf('foundation.ground-class', 'P', site(pipe, log)).status,
  );
  expect(statuses).toEqual(['advisory', 'pass']);
});

describe('seismic.uplift', () => {
  const pipe = { outerDiameter: 1000, thickness: 10, pipeUnitWeight: 70, cover: 1.2 };
  const judge = (more: PipeValues, log = LOOSE) =>
    findingsOf('seismic.uplift', site({ ...pipe, ...more }, log))[0];
  // The pipe weighs 2.177 and its water 7.392 kN/m. V0·γs is 14.608.

  it('counts only the soil that does not liquefy', () => {
    const drowned = judge({ ...BARE, groundwaterDepth: 0 });
    expect(drowned).toMatchObject({ status: 'fail', revision: { amendments: ['liquefaction'] } });
    expectPrinted([drowned.value, 9.569 / 14.608], [judge(BARE).value, (9.569 + 18 + 9 * 0.57735) / 14.608]);
  });

  it('counts the whole of a treated backfill', () => {
    const treated = judge({ ...SAND, groundwaterDepth: 0 });
    expect(treated.status).toBe('pass');
    expectPrinted([treated.value, (9.569 + 21.6 + 4.92 * 1.2 * 0.57735) / 14.608]);
  });

  it('leaves out a pipe above the water table', () => {
    expect(judge(BARE, [{ ...LOOSE[0], waterDepth: 2.3 }])).toBeUndefined();
  });
});

describe('seismic.backfill', () => {
  const judge = (pipe: PipeValues) => findingsOf('seismic.backfill', site(pipe, DENSE))[0]?.status;

  it('wants a firm backfill under water, as a demand where the pipe has a class', () => {
    expect([BARE, { ...BARE, importance: 'B' as const }].map(judge)).toEqual(['advisory', 'fail']);
    expect([{}, { importance: 'B' as const }].map(judge)).toEqual([undefined, 'not-checked']);
    expect([SAND, { ...BARE, soil: 'clay' as const }, { ...BARE, cover: 0.6 }].map(judge)).toEqual([
      'pass',
      'pass',
      undefined,
    ]);
  });
});

describe('seismic.stated-fl', () => {
  const judge = (stated: object, conditions = {}) =>
    findingsOf('seismic.stated-fl', site(SAND, [{ ...LOOSE[0], ...stated }], conditions))[0];

  it('fails an FL that hides liquefaction, and advises on any other difference', () => {
    expect([0.37, 0.6, 1.2].map((resistanceFactor) => judge({ resistanceFactor }).status)).toEqual([
      'pass',
      'advisory',
      'fail',
    ]);
    expect(judge({ resistanceFactor: 0.346 }).message).toContain('the 2012 edition');
  });

  it("lets the designer's lower FL govern", () => {
    expect(
      findingOf('seismic.liquefaction', 'P', site(BARE, [{ ...DENSE[0], resistanceFactor: 0.9 }])),
    ).toMatchObject({ status: 'fail', value: 0.9 });
  });

  it("takes a column of PL as running totals, or as each layer's share", () => {
    const layers = storedLog();
    const shares = [0, 0, 3.54, 4.08, 0.8, 0, 0, 1.63];
    for (const column of [shares, shares.map((_, i) => shares.slice(0, i + 1).reduce((a, b) => a + b))]) {
      const log = layers.map((layer, i) => ({ ...layer, potential: column[i] }));
      expect(findingsOf('seismic.stated-fl', site(SAND, log))).toMatchObject([{ status: 'pass' }]);
    }
  });

  it('audits PL, and a coefficient below the standard one', () => {
    // (1 − 0.3724) × (10 − 0.5 × 5.5) × 9
    expect([40.95, 30].map((potential) => judge({ potential }).status)).toEqual(['pass', 'advisory']);
    expect(judge({}, { flMotion: 'type-2', regionFactor: 1, groundType: 'III' })).toMatchObject({
      status: 'advisory',
      limit: 0.6,
    });
  });
});

it.each(
  Object.entries({
    sand: ['シルト質砂', '礫混じり細砂', '砂質土', '盛土（砂質土）', 'Silty sand with gravel'],
    clay: ['砂質シルト', '礫混り粘土', '泥炭', '火山灰質粘性土', 'Sandy clay'],
    gravel: ['砂礫', '粘土混じり砂礫', '礫質土'],
    rock: ['砂岩', 'シルト岩', 'Sandstone'],
  }),
)('knows the names of %s', (kind, names) => {
  expect(names.map(soilKindOf)).toEqual(names.map(() => kind));
});
