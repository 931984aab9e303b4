import { findingsOf, line, resultOf } from '../testing/check';
import { closure, proposed, risingMain } from './testing/drafts';

const RULE = 'hammer.negative-pressure';
const FARM = { standard: 'farm-water' };
const statuses = (draft, options = {}) => findingsOf(RULE, draft, options).map(({ status }) => status);

describe('hammer.negative-pressure', () => {
  it.each([
    [-4.99, 'pass', -5],
    [-5.01, 'advisory', -5],
    [-6.99, 'advisory', -5],
    [-7.01, 'fail', -7],
  ])('judges %d m: %s', (lowest, status, limit) => {
    for (const standard of ['irrigation-r3', 'farm-water']) {
      expect(findingsOf(RULE, closure(30 + lowest, 0.3), { standard })).toMatchObject([
        { subject: 'P', case: 'A', status, limit, value: expect.closeTo(lowest, 4), unit: 'm' },
      ]);
    }
  });

  it.each([
    [-5, 'pass'],
    [-7, 'advisory'],
  ])('lets exactly %d m be a %s', (lowest, status) => {
    // The tank holds the head at its own end, where the pipe is highest.
    const draft = closure(50, 0.1, {}, { operatingTime: 20 });
    draft.nodes![0].centreLevel = 100 - lowest;
    expect(findingsOf(RULE, draft)).toMatchObject([{ status, value: lowest }]);
  });

  it('says that its numbers no longer hold once the column parts', () => {
    const draft = closure(19, 0.3);
    const [finding] = findingsOf(RULE, draft);
    expect(finding.message).toContain('the water column parts');
    expect(finding.working).toContain('at 2 s, and from then on the results no longer hold');
    expect(resultOf(draft).transients[0].breakdown?.cause).toBe('column-separation');
  });

  it('has nothing to check on a plain gravity line', () => {
    expect(statuses(line())).toEqual(['not-applicable']);
  });

  it.each([
    ['a pumped line with no pump', line({}, { conditions: { supply: 'pump' } }), 'Rated flow (m3/s)'],
    ['a pump with no inertia', risingMain({ motorGd2: undefined }), 'Motor GD2 (N·m2)'],
    [
      'a slow valve with no time',
      risingMain({ valve: 'slow-check', valveLoss: 1 }),
      'Valve closing time (s)',
    ],
    ['a closure with no time', closure(50, 0.3, {}, { operatingTime: undefined }), 'Operating time (s)'],
    [
      'a valve at a tank with no loss',
      closure(50, 0.3, {}, { node: 'T', operation: 'valve-closure' }),
      'Valve loss coefficient',
    ],
    [
      'a pipe with no wave speed',
      closure(50, 0.3, { waveSpeed: undefined, pipeClass: undefined }),
      'Wave speed (m/s)',
    ],
  ])('is not checked on %s', (_, draft, column) => {
    const findings = findingsOf(RULE, draft);
    expect(findings).toMatchObject([{ status: 'not-checked' }]);
    expect(findings[0].missing!.map((input) => input.column)).toContain(column);
  });

  it('refuses a scenario that is too large, names the limit, and lets the other rules run', () => {
    const { findings, transients } = resultOf(closure(50, 0.3, { hammer: 0.5 }, { duration: 1e9 }));
    const of = (rule: string) => findings.filter((finding) => finding.rule === rule);
    expect(of(RULE)).toMatchObject([
      { subject: 'A', status: 'not-checked', message: expect.stringContaining('the limit is 2.0e+9') },
    ]);
    expect(of('hammer.pressure').find(({ subject }) => subject === 'P')?.status).toBe('not-checked');
    expect(of('hydraulics.required-head')).toMatchObject([{ status: 'pass' }]);
    expect(transients).toEqual([]);
  });

  it('refuses more scenarios than its limit', () => {
    const draft = closure(50, 0.3);
    draft.transients = Array.from({ length: 51 }, (_, i) => ({ ...draft.transients![0], name: `S${i}` }));
    expect(findingsOf(RULE, draft)[0]).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining('the limit is 50'),
    });
  });

  it('judges a peak that comes after the stated duration', () => {
    const draft = closure(22, 0.3, {}, { duration: 1 });
    const { transients, assumptions } = resultOf(draft);
    expect(statuses(draft)).toEqual(['fail']);
    expect(transients.map(({ nodes }) => nodes[1].minHead)).toEqual([100, 70]);
    expect(assumptions.map(({ statement }) => statement).join()).toContain('peaks after its stated duration');
  });

  it('proposes the shortest operating time', () => {
    const withTime = (operatingTime: number) =>
      closure(10, 0.3, {}, { operation: 'valve-closure', operatingTime });
    const time = proposed(findingsOf(RULE, withTime(0))[0].remedy);
    expect(statuses(withTime(time))).toEqual(['pass']);
    expect(statuses(withTime(time - 0.1))).not.toEqual(['pass']);
  });
});

describe('a pump trip', () => {
  it('is simulated though no scenario asks for it, and the smallest flywheel is proposed', () => {
    const failure = findingsOf(RULE, risingMain(), FARM).find(({ status }) => status === 'fail')!;
    expect(failure.case).toBe('Power failure');
    const flywheelGd2 = proposed(failure.remedy);
    expect(statuses(risingMain({ flywheelGd2 }), FARM)).toEqual(['pass', 'pass']);
    expect(statuses(risingMain({ flywheelGd2: flywheelGd2 - 1 }), FARM)).toContain('advisory');
  });

  it('takes the same rotor from GD², from a moment of inertia, or from a disc', () => {
    const lowest = (pump) => findingsOf(RULE, risingMain(pump), FARM)[1].value!;
    const disc = (Math.PI / 8) * 0.3 ** 4 * 0.2 * 76440;
    const expected = lowest({ flywheelGd2: disc });
    expect(lowest({ flywheelDiameter: 0.3, flywheelWidth: 0.2 })).toBeCloseTo(expected, 6);
    expect(lowest({ motorGd2: undefined, inertia: (4.4 + disc) / 39.2 })).toBeCloseTo(expected, 6);
    expect(
      lowest({ flywheelGd2: disc, efficiency: undefined, shaftPower: (9.8 * 0.02 * 46) / 0.7 }),
    ).toBeCloseTo(expected, 6);
  });

  it('passes no pipe after the column has parted somewhere', () => {
    const draft = risingMain();
    draft.nodes![2].centreLevel = 8;
    expect(statuses(draft, FARM)).toEqual(['not-checked', 'fail']);
  });

  it.each([
    [{ kind: 'air-chamber', node: 'D', airVolume: 1, vesselVolume: 2 }],
    [{ kind: 'surge-tank', node: 'M', area: 1 }],
    [{ kind: 'one-way-tank', node: 'M', area: 2, level: 46 }],
  ] as const)('is made safe by %j', (device) => {
    const draft = risingMain({}, { surgeDevices: [{ id: 'V', ...device }] });
    draft.nodes![2].centreLevel = device.node === 'M' ? 8 : 30;
    expect(statuses(draft, FARM)).toEqual(['pass', 'pass']);
  });

  it('fails a device that runs empty', () => {
    const surgeDevices = [
      { id: 'V', kind: 'air-chamber', node: 'D', airVolume: 1, vesselVolume: 1.05 } as const,
    ];
    expect(findingsOf(RULE, risingMain({}, { surgeDevices }), FARM)).toMatchObject([
      { subjectType: 'scenario', status: 'fail' },
      { status: 'not-checked' },
      { status: 'not-checked' },
    ]);
  });
});
