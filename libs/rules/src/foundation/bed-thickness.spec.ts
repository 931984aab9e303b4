import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.bed-thickness, irrigation', () => {
  const evaluate = onPipe('foundation.bed-thickness', 'irrigation-r3', { cover: 1.2, outerDiameter: 2100 });

  it.each([
    ['ordinary', 200, 1.2, 100],
    ['ordinary', 225, 1.2, 150],
    ['ordinary', 450, 1.2, 150],
    ['ordinary', 500, 1.2, 200],
    ['ordinary', 900, 1.2, 200],
    ['ordinary', 950, 1.2, 300],
    ['ordinary', 1800, 9, 300],
    ['ordinary', 2000, 1.2, 420],
    ['rock', 75, 1.2, 100],
    ['rock', 125, 1.2, 125],
    ['rock', 300, 1.2, 300],
    ['rock', 350, 7, 300],
    ['rock', 350, 7.01, 340],
    ['rock', 350, 8, 340],
    ['rock', 350, 8.1, 380],
    ['rock', 200, 8, 240],
    ['rock', 2000, 8, 420],
    ['rock', 2000, 11, 460],
  ] as const)('%s ground, size %i under %f m needs %i mm', (groundClass, size, cover, limit) => {
    const on = (bedThickness: number) => evaluate({ groundClass, size, cover, bedThickness });
    expect(on(limit)).toMatchObject({ status: 'pass', limit, unit: 'mm' });
    expect(on(limit + 1).status).toBe('pass');
    expect(on(limit - 1)).toMatchObject({
      status: 'fail',
      limit,
      remedy: `Make the bed thickness at least ${limit} mm. ${PROVED}`,
    });
  });

  it.each([
    ['soft', 200, 100, 150],
    ['soft', 450, 150, 200],
    ['soft', 900, 200, 300],
    ['soft', 1000, 300, 500],
    ['soft', 2000, 420, 630],
    ['rock', 2000, 300, 420],
  ] as const)('%s ground, size %i demands %i mm and advises %i', (groundClass, size, demanded, advised) => {
    const on = (bedThickness: number) => evaluate({ groundClass, size, bedThickness });
    expect(on(demanded - 1)).toMatchObject({ status: 'fail', limit: demanded });
    expect(on(demanded - 1).remedy).toContain(`${advised} mm. ${PROVED}`);
    expect(on(demanded)).toMatchObject({ status: 'advisory', limit: advised });
    expect(on(advised - 1).status).toBe('advisory');
    expect(on(advised).status).toBe('pass');
  });

  it.each([
    [100, 100, 'unchanged', 100],
    [125, 100, 'newly-failing', 100],
    [200, 200, 'changed', 100],
    [300, 150, 'newly-failing', 150],
    [350, 150, 'unchanged', 300],
  ])('on rock, size %i with %i mm is %s', (size, bedThickness, change, baselineLimit) => {
    expect(evaluate({ groundClass: 'rock', size, bedThickness }).revision).toMatchObject({
      change,
      baselineLimit,
      amendments: change === 'unchanged' ? [] : ['rock-bed-small-pipe'],
    });
  });

  it('names what is missing, and needs the cover only to pass on rock', () => {
    expect(evaluate()).toMatchObject(wanting('Bed thickness (mm)', 'Ground class'));
    expect(evaluate({ groundClass: 'rock', cover: undefined, bedThickness: 300 })).toMatchObject(
      wanting('Cover (m)'),
    );
    expect(evaluate({ groundClass: 'rock', cover: undefined, bedThickness: 299 }).status).toBe('fail');
    expect(evaluate({ groundClass: 'ordinary', cover: undefined, bedThickness: 150 }).status).toBe('pass');
  });

  it('leaves concrete to the cradle rule', () => {
    expect(evaluate({ bedding: 'concrete' }).status).toBe('not-applicable');
  });
});

describe('foundation.bed-thickness, farm water', () => {
  const evaluate = onPipe('foundation.bed-thickness', 'farm-water', { material: 'pvc' });

  it.each([{ soil: 'gravel' }, { groundClass: 'rock' }] as const)('needs 100 mm on %o', (ground) => {
    expect(evaluate({ ...ground, bedThickness: 101 }).status).toBe('pass');
    expect(evaluate({ ...ground, bedThickness: 100 }).status).toBe('pass');
    expect(evaluate({ ...ground, bedThickness: 99 })).toMatchObject({ status: 'fail', limit: 100 });
    expect(evaluate(ground)).toMatchObject(wanting('Bed thickness (mm)'));
    expect(evaluate({ ...ground, material: 'ductile-iron' }).status).toBe('not-applicable');
  });

  it('needs no bed in ground free of stones, and asks where it does not know', () => {
    expect(evaluate({ soil: 'sand' }).status).toBe('not-applicable');
    expect(evaluate({ bedThickness: 100 }).status).toBe('pass');
    expect(evaluate({ bedThickness: 0, groundClass: 'ordinary' })).toMatchObject(wanting('Native soil'));
  });
});
