import { findingOf, findingsOf, line } from '../testing/check';

const RULE = 'hammer.pressure';

/** The outlet lies `head` m below the tank. */
const lineAt = (head: number, pipe = {}, conditions = {}) =>
  line(pipe, { conditions, outlet: { centreLevel: 100 - head } });

describe('hammer.pressure by the irrigation guideline', () => {
  it.each([
    ['closed, low', {}, 30, 0.294],
    ['closed, at its floor', {}, 50, 0.35],
    ['closed, high', {}, 100, 0.392],
    ['semi-closed', { pipelineType: 'semi-closed' }, 100, 0.392],
    ['pressure tank', { supply: 'pump', pumpSystem: 'pressure-tank' }, 50, 0.35],
    ['direct, low', { supply: 'pump', pumpSystem: 'direct' }, 40, 0.392],
    ['direct, at its floor', { supply: 'pump', pumpSystem: 'direct' }, 50, 0.45],
    ['direct, high', { supply: 'pump', pumpSystem: 'direct' }, 100, 0.588],
  ])('%s', (_, conditions, head, limit) => {
    const finding = findingOf(RULE, 'P', lineAt(head, { hammer: limit }, conditions));
    expect(finding).toMatchObject({ status: 'pass', value: limit, limit, unit: 'MPa' });
  });

  it.each([
    ['open', { pipelineType: 'open' }, 0.2],
    ['to a distribution tank', { supply: 'pump', pumpSystem: 'distribution-tank' }, 0.6],
  ])('%s builds on the running pressure', (_, conditions, share) => {
    const loss = 10.67 * 130 ** -1.85 * 0.3 ** -4.87 * 0.07 ** 1.85 * 1000;
    const draft = lineAt(
      100,
      { hammer: 0.11, c: 130, innerDiameter: 300 },
      { formula: '10.67', ...conditions },
    );
    expect(findingOf(RULE, 'P', draft)).toMatchObject({
      status: 'fail',
      limit: expect.closeTo(share * 0.0098 * (100 - loss), 8),
    });
  });

  it.each([
    [0.351, 'pass'],
    [0.35, 'pass'],
    [0.349, 'fail'],
  ])('judges %d MPa against 0.35: %s', (hammer, status) => {
    expect(findingOf(RULE, 'P', lineAt(50, { hammer })).status).toBe(status);
  });

  it('allows half of the last printed digit', () => {
    expect(findingOf(RULE, 'P', lineAt(30, { hammer: 0.29 })).status).toBe('pass');
    expect(findingOf(RULE, 'P', lineAt(30, { hammer: 0.293 })).status).toBe('fail');
  });

  it.each([
    [{ pipelineType: undefined }, 'Pipeline type'],
    [{ supply: undefined }, 'Supply'],
    [{ supply: 'pump' }, 'Pump system'],
  ])('is not checked with %j', (conditions, column) => {
    expect(findingOf(RULE, 'P', lineAt(50, { hammer: 0.35 }, conditions))).toMatchObject({
      status: 'not-checked',
      missing: [{ column }],
    });
  });

  it('has nothing to audit where no hammer is stated', () => {
    expect(findingsOf(RULE, line()).map(({ status }) => status)).toEqual(['not-applicable']);
  });

  it.each([
    [50, {}, ['advisory', 'pass']],
    [30, { system: 'conveyance' }, ['advisory', 'pass']],
    [30, {}, ['pass']],
    [50, { pipelineType: 'open' }, ['pass']],
  ])(
    'advises a calculation, once, outside the range of the rule of thumb: %d m, %j',
    (head, conditions, statuses) => {
      expect(
        findingsOf(RULE, lineAt(head, { hammer: 0.35 }, conditions)).map(({ status }) => status),
      ).toEqual(statuses);
    },
  );
});

describe('hammer.pressure by the farm water guideline', () => {
  const standard = 'farm-water';

  it.each([
    ['ductile-iron', 0.551, 'pass'],
    ['steel', 0.55, 'pass'],
    ['stainless-steel', 0.549, 'fail'],
    ['pvc', 0.25, 'pass'],
    ['polyethylene', 0.249, 'fail'],
  ])('%s at %d MPa: %s', (material, hammer, status) => {
    expect(findingOf(RULE, 'P', lineAt(10, { material, hammer }), { standard })).toMatchObject({
      status,
      basis: 'printed',
    });
  });

  it('has no rule of thumb for a pumped line', () => {
    const draft = lineAt(50, { hammer: 0.55 }, { supply: 'pump' });
    expect(findingOf(RULE, 'P', draft, { standard }).status).toBe('not-checked');
  });
});
