import { findingOf, line } from '../testing/check';
import { onPipe, PROVED, wanting } from '../testing/on-pipe';
import { PackLibrary } from '..';

describe('cover.minimum, irrigation', () => {
  const evaluate = onPipe('cover.minimum');

  it.each([
    ['general', 0.6],
    ['public-road', 1.2],
    ['ordinance-farm-road', 1.2],
  ] as const)('%s needs %f m', (location, limit) => {
    expect(evaluate({ location, cover: limit })).toMatchObject({ status: 'pass', limit });
    expect(evaluate({ location, cover: limit + 0.01 }).status).toBe('pass');
    expect(evaluate({ location, cover: limit - 0.01 })).toMatchObject({
      status: 'fail',
      limit,
      remedy: `Make the cover at least ${limit} m. ${PROVED}`,
    });
  });

  it.each(['farm-road', 'private-road'] as const)(
    'only advises 1 m under a %s, in both editions',
    (location) => {
      expect(evaluate({ location, cover: 1 })).toMatchObject({ status: 'pass', limit: 1 });
      expect(evaluate({ location, cover: 0.99 })).toMatchObject({
        status: 'advisory',
        revision: { change: 'unchanged' },
      });
      expect(evaluate({ location, cover: 0.59 })).toMatchObject({ status: 'fail', limit: 0.6 });
    },
  );

  it('gives no relief for an agreement', () => {
    expect(evaluate({ location: 'public-road', cover: 1, coverAgreed: 'yes' }).status).toBe('fail');
  });

  it('needs the location only where that decides', () => {
    expect(evaluate({ cover: 1.2 })).toMatchObject({ status: 'pass', limit: 1.2 });
    expect(evaluate({ cover: 0.5 })).toMatchObject({ status: 'fail', limit: 0.6 });
    expect(evaluate({ cover: 1.1 })).toMatchObject(wanting('Location'));
    expect(evaluate({ location: 'general' })).toMatchObject(wanting('Cover (m)'));
  });

  it.each(['general', 'public-road', 'farm-road'] as const)(
    'is raised for %s by one parameter',
    (location) => {
      const text = `
id: office
title: Office
extends: irrigation-r3
amendments:
  - id: deeper
    clause: '1'
    before: As the guideline
    after: 1.3 m
    parameters:
      cover.least: { value: 1.3, unit: m, clause: '1', basis: printed }`;
      const packs = PackLibrary.builtIn().with([{ name: 'office.yaml', text }]);
      expect(
        findingOf('cover.minimum', 'P', line({ location, cover: 1.2 }), { packs, standard: 'office' }),
      ).toMatchObject({
        status: 'fail',
        limit: 1.3,
        revision: { change: 'newly-failing', amendments: ['deeper'] },
      });
    },
  );
});

describe('cover.minimum, farm water', () => {
  const evaluate = onPipe('cover.minimum', 'farm-water');

  it.each([
    [1.21, undefined, 'pass', 1.2],
    [1.2, 'no', 'pass', 1.2],
    [1.19, 'no', 'fail', 1.2],
    [0.59, undefined, 'fail', 0.6],
    [0.61, 'yes', 'pass', 0.6],
    [0.6, 'yes', 'pass', 0.6],
    [0.59, 'yes', 'fail', 0.6],
  ] as const)('%f m, agreed: %s, is %s', (cover, coverAgreed, status, limit) => {
    const finding = evaluate({ cover, coverAgreed });
    expect(finding).toMatchObject({ status, limit });
    if (status !== 'pass') expect(finding.remedy).toContain(PROVED);
  });

  it.each([0.6, 1.19])('asks whether %f m has been agreed', (cover) => {
    expect(evaluate({ cover })).toMatchObject(wanting('Agreed with authority'));
  });
});
