import { type Draft } from '@pipeaudit/design';
import { findingOf, findingsOf, resultOf } from '../testing/check';
import { type PipeValues, wanting } from '../testing/on-pipe';
import {
  DENSE,
  expectPrinted,
  IRON,
  LOOSE,
  officeWith,
  shaken,
  site,
  SOFT_BASIN,
  STEEL,
} from './testing/sites';

const seismicIn = (...given: Parameters<typeof resultOf>) =>
  resultOf(...given).findings.filter(({ rule }) => rule.startsWith('seismic.'));

/** The last value of each symbol on the calculation sheet. */
function sheetOf(draft: Draft): Record<string, unknown> {
  const { rows } = resultOf(draft).calculations.find(({ id }) => id === 'seismic-pipe-P')!;
  return Object.fromEntries(rows.map(({ cells }) => [String(cells[1]), cells[4]]));
}

describe("the Korean guide's examples", () => {
  it('ductile iron', () => {
    const [draft, at] = [shaken(IRON), sheetOf(shaken(IRON))];
    expectPrinted(
      [at.TG, 1.543],
      [at.VDS, 77.78],
      [at.L, 217.72],
      [at.Uh, 0.0351],
      [at.Kg1, 15740],
      [at.Kg2, 31480],
    );
    expectPrinted(
      [at.λ1, 0.0546],
      [at.λ2, 0.496],
      [at.α1, 0.878],
      [at.σi, 10520],
      [at.σo, 9530],
      [at.σL, 0.01513 * 71193],
    );
    expectPrinted([at.ū, 0.138], [at.uJ, 3.01], [at['ei + eo'], 0.75], [at.et, 1.2], [at.ed, 0.667]);
    const [stress, expansion, angle] = [
      'seismic.stress',
      'seismic.joint-expansion',
      'seismic.joint-angle',
    ].map((rule) => findingOf(rule, 'P', draft));
    expectPrinted(
      [stress.value, 21.16],
      [stress.limit, 270],
      [expansion.value, 5.63],
      [angle.value, 0.01006],
    );
    expect([stress, expansion, angle].map(({ status }) => status)).toEqual(['pass', 'pass', 'pass']);
    expect(findingsOf('seismic.strain', draft)).toEqual([]);
  });

  it('steel', () => {
    const draft = shaken({ ...STEEL, spectrum1: 0.01 });
    const at = sheetOf(draft);
    expectPrinted(
      [at['εi + εo'], 13.79e-5],
      [at.εt, 18e-5],
      [at.εd, 2.17e-5],
      [at.M, 31.422],
      [at.εG, 5.07e-4],
    );
    expectPrinted([at.εL, 4.07e-4], [at.εB, 1.46e-5], [at.εx, 4.08e-4], [at.ε, 0.0747]);
    // Level 1 is nearer its limit, the yield strain 225/210,000.
    const { limit, working } = findingOf('seismic.strain', 'P', draft);
    expectPrinted([limit, 0.10714]);
    expect(working).toContain('At level 2: 0.075 % ≤ 0.414 %');
  });
});

describe('the limits', () => {
  it.each<[string, PipeValues, PipeValues]>([
    ['seismic.stress', { ...IRON, proofStress: 21.3 }, { proofStress: 21.1 }],
    ['seismic.joint-expansion', { ...IRON, allowableExpansion: 5.7 }, { allowableExpansion: 5.6 }],
    ['seismic.joint-angle', { ...IRON, jointDeflection: 0.0101 }, { jointDeflection: 0.01 }],
    ['seismic.strain', { ...STEEL, allowableStrain2: 0.075 }, { allowableStrain2: 0.074 }],
  ])('%s passes just under its allowance, and fails just over', (rule, pipe, tighter) => {
    expect([pipe, { ...pipe, ...tighter }].map((one) => findingOf(rule, 'P', shaken(one)).status)).toEqual([
      'pass',
      'fail',
    ]);
  });

  it("knows the allowance of GX, doubts a larger one, and invents no other joint's", () => {
    const judge = (pipe: PipeValues) =>
      findingOf('seismic.joint-expansion', 'P', shaken({ ...IRON, allowableExpansion: undefined, ...pipe }));
    expect(judge({ joint: 'GX', size: 200, unitLength: undefined }).limit).toBe(50);
    expect(judge({ joint: 'GX', spectrum2: 3, allowableExpansion: 200 })).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining("within the stated allowance, 200 mm, but over the pack's"),
    });
    expect(judge({ joint: 'GX', allowableExpansion: 200 }).status).toBe('pass');
    expect(judge({})).toMatchObject(wanting('Allowable joint expansion (mm)'));
  });

  it('lets polyethylene follow the ground, and checks glued PVC at level 1 alone', () => {
    const plastic = {
      ...STEEL,
      elasticModulus: undefined,
      outerDiameter: 250,
      thickness: 22.7,
      softStretch: 0,
    };
    const at = sheetOf(shaken({ ...plastic, material: 'polyethylene', pipeClass: 'PE100' }));
    expectPrinted([at.εL, Number(at.εG)]);
    const glued = shaken({
      ...plastic,
      material: 'pvc',
      pipeClass: 'VP',
      joint: 'solvent',
      allowableStrain1: 1,
    });
    expect(findingOf('seismic.strain', 'P', glued)).toMatchObject({ status: 'pass', limit: 1 });
  });
});

it('moves no pipe that lies in the base', () => {
  const judge = (...layers: typeof LOOSE) =>
    findingOf('seismic.joint-expansion', 'P', shaken(IRON, { borings: layers }));
  const rock = { thickness: 5, soilName: '泥岩' };
  expect(judge(rock).status).toBe('not-applicable');
  expectPrinted([judge({ ...SOFT_BASIN[0], thickness: 1 }, rock).value, 5.63 - 3.01]);
});

it('does not show a pipe as passing in the summary while one of its checks is open', () => {
  const { calculations } = resultOf(shaken({ ...IRON, allowableExpansion: undefined }));
  expect(calculations.find(({ id }) => id === 'seismic-summary')!.rows[0].status).toBe('not-checked');
});

describe('the importance class', () => {
  const statusOf = (pipe: PipeValues) =>
    findingsOf('seismic.joint-expansion', shaken({ ...IRON, spectrum2: 2, ...pipe })).map(
      ({ status }) => status,
    );

  it('sets the levels, and without one a breach is an advisory', () => {
    const statuses = (['AA', 'A', 'B', 'C', undefined] as const).map((importance) =>
      statusOf({ importance }),
    );
    expect(statuses).toEqual([['fail'], ['fail'], ['pass'], [], ['advisory']]);
    expect(statusOf({ spectrum1: undefined })).toEqual(['not-checked', 'fail']);
  });

  it('asks once for a spectrum or a log', () => {
    const draft = shaken({ ...IRON, spectrum2: undefined });
    const pipes = ['P', 'Q'].map((id) => ({ ...draft.pipes![0], id }));
    expect(findingsOf('seismic.stress', { ...draft, pipes })).toMatchObject([
      { subject: 'design', ...wanting('Level 2 response velocity (m/s)') },
    ]);
    expect(findingsOf('seismic.stress', shaken(IRON, { borings: [] }))).toMatchObject([
      wanting('Bottom depth (m)', 'Soil', 'N value'),
    ]);
    expect(
      findingsOf('seismic.stress', shaken(IRON, { borings: SOFT_BASIN.slice(0, 2) }))[0].message,
    ).toContain('does not reach the seismic base');
  });

  it('asks for a missing log in one question', () => {
    const { questions } = resultOf(shaken(IRON, { borings: [] }));
    expect(questions!.filter(({ topic }) => topic.startsWith('Boring logs'))).toHaveLength(1);
  });

  it('does not pass a level 2 that is weaker than level 1', () => {
    expect(findingsOf('seismic.stress', shaken({ ...IRON, spectrum2: 0.112 }))).toMatchObject([
      { status: 'not-checked', message: expect.stringContaining('below that at level 1') },
    ]);
  });

  it('is not asked for, nor is anything else, until a pack demands seismic design', () => {
    expect(seismicIn(site({}, []))).toEqual([]);
    expect(new Set(seismicIn(site({ spectrum2: 1 }, [])).map(({ status }) => status))).toEqual(
      new Set(['advisory']),
    );
    const office = officeWith("seismic.severity: { value: fail, clause: '1', basis: printed }");
    expect(findingsOf('seismic.stress', site({}, []), office)).toMatchObject([wanting('Importance class')]);
  });

  it("takes a pack's spectrum where the workbook has none, or a lower one", () => {
    const office = officeWith(
      "seismic.spectrum.2: { value: [{ period: 1, velocity: 0.113 }], unit: m/s, clause: '1', basis: printed }",
    );
    for (const spectrum2 of [undefined, 0.05])
      expectPrinted([
        findingOf('seismic.joint-expansion', 'P', shaken({ ...IRON, spectrum1: 0.01, spectrum2 }), office)
          .value,
        5.63,
      ]);
  });
});

describe('seismic.joint-type', () => {
  const BARE = { importance: 'A', backfill: 'excavated', groundClass: 'ordinary' } as const;

  it.each<[PipeValues, typeof LOOSE, string | undefined]>([
    [{ joint: 'GX' }, LOOSE, 'pass'],
    [{ material: 'steel' }, LOOSE, 'pass'],
    [{ joint: 'K' }, DENSE, 'pass'],
    [{ joint: 'K' }, LOOSE, 'fail'],
    [{ joint: 'K', backfill: 'sand', backfillCompaction: 95 }, LOOSE, 'advisory'],
    [{ joint: 'K', groundClass: 'soft' }, DENSE, 'advisory'],
    [{ joint: 'K', importance: undefined }, LOOSE, 'advisory'],
    [{ joint: 'K', importance: 'B' }, DENSE, undefined],
    [{ material: 'pvc', joint: 'RR-long' }, DENSE, 'pass'],
    [{ material: 'pvc', joint: 'RR' }, DENSE, 'advisory'],
    [{}, DENSE, 'not-checked'],
  ])('judges %j', (pipe, log, status) => {
    expect(findingsOf('seismic.joint-type', site({ ...BARE, ...pipe }, log))[0]?.status).toBe(status);
  });
});

describe('seismic.stated-results', () => {
  const stating = (results: object) =>
    shaken(IRON, { seismicResults: [{ pipe: 'P', quakeLevel: '2', ...results }] });
  const statuses = (results: object) =>
    findingsOf('seismic.stated-results', stating(results)).map(({ status }) => status);

  it('agrees with the printed results, and with the form for a pipe that slips', () => {
    const printed = {
      period: 1.543,
      wavelength: 217.72,
      displacement: 0.0351,
      stress: 21.16,
      expansion: 5.63,
    };
    expect(statuses(printed)).toEqual(Array(5).fill('pass'));
    // With slip: 10.52 + 9.53 + √(2.572² + 0.371²).
    expect(statuses({ stress: 22.65 })).toEqual(['pass']);
    expect(statuses({ period: 1.235, expansion: 3.01 })).toEqual(['advisory', 'advisory']);
  });

  it('says once which results it cannot audit', () => {
    expect(findingsOf('seismic.stated-results', stating({ pipe: 'Q', period: 1, stress: 9 }))).toMatchObject([
      {
        subject: 'design',
        status: 'advisory',
        message: expect.stringContaining('2 could not be audited. There is no pipe "Q"'),
      },
    ]);
  });

  it.each<[object, string[]]>([
    [{ expansion: 5.63, expansionLimit: 5.63, judgement: 'ok' }, ['pass']],
    [{ expansion: 5.63, expansionLimit: 5.6, judgement: 'ok' }, ['fail']],
    [{ expansion: 5.63, expansionLimit: 5.6, judgement: 'ng' }, ['fail']],
    [{ judgement: 'ng' }, ['fail']],
    [{ pipe: 'Q', quakeLevel: undefined, strain: 0.5, strainLimit: 0.4 }, ['advisory', 'fail']],
  ])('holds %j to its own allowance and judgement', (results, expected) => {
    expect(statuses(results)).toEqual(expected);
  });

  it("holds our result to the allowance beside the designer's", () => {
    expect(
      findingOf('seismic.joint-expansion', 'P', stating({ expansion: 3, expansionLimit: 5 })),
    ).toMatchObject({ status: 'fail', limit: 5 });
  });

  it("fails the pipe by the designer's own result", () => {
    expect(findingOf('seismic.joint-expansion', 'P', stating({ expansion: 35 }))).toMatchObject({
      status: 'fail',
      value: 35,
    });
  });
});
