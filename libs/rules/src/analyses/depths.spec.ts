import { VU400 } from '../structure/testing/pipes';
import { findingOf, line } from '../testing/check';
import { PROVED, wanting } from '../testing/on-pipe';

/** Both ends lie under the given cover, unless they are changed. The pipe is 0.4 m wide. */
function laid(rule, pipe, { tank = {}, outlet = {}, standard = 'irrigation-r3', conditions = {} } = {}) {
  const depth = (pipe.cover ?? 1.2) + 0.2;
  const draft = line(
    { outerDiameter: 400, location: 'public-road', ...pipe },
    {
      conditions,
      tank: { groundLevel: 96 + depth, ...tank },
      outlet: { centreLevel: 80, groundLevel: 80 + depth, ...outlet },
    },
  );
  return findingOf(rule, 'P', draft, { standard });
}
const under = (cover) => ({ outlet: { groundLevel: 80.2 + cover } });

describe('the cover that the levels give', () => {
  it('fails the least cover, with a proved remedy', () => {
    const finding = laid('cover.minimum', { cover: 1.2 }, under(0.7));
    expect(finding).toMatchObject({ status: 'fail', value: expect.closeTo(0.7, 6), limit: 1.2 });
    expect(finding.message).toContain('node N');
    expect(finding.remedy).toContain(PROVED);
  });

  it('moves with a remedy that lays the pipe deeper', () => {
    expect(laid('cover.minimum', { cover: 0.7 }).remedy).toContain(PROVED);
  });

  it('is taken as the stated one within 0.1 m', () => {
    expect(laid('cover.minimum', { cover: 1.2 }, under(1.1)).status).toBe('pass');
    expect(laid('cover.minimum', { cover: 1.2 }, under(1.09)).status).toBe('fail');
  });

  it('can fail a pipe with no stated cover, but cannot pass it', () => {
    expect(laid('cover.minimum', {}, under(0.7)).status).toBe('fail');
    expect(laid('cover.minimum', {})).toMatchObject(wanting('Cover (m)'));
  });

  it('proves nothing at a tank, or at an outlet that may be a riser', () => {
    const atTank = (groundLevel) => laid('cover.minimum', { cover: 1.2 }, { tank: { groundLevel } }).status;
    expect([atTank(95), atTank(96.7)]).toEqual(['pass', 'not-checked']);
    expect(laid('cover.minimum', { cover: 1.2 }, under(-0.8)).status).toBe('not-checked');
  });

  it('is held against frost', () => {
    const farm = { standard: 'farm-water', conditions: { frostDepth: 140 } };
    expect(laid('cover.frost', { cover: 1.6 }, farm).status).toBe('pass');
    expect(laid('cover.frost', { cover: 1.6 }, { ...farm, ...under(1.3) }).status).toBe('fail');
  });

  it('deepens the trench past its stated depth', () => {
    const pipe = { cover: 1, trenchDepth: 1.5, bedThickness: 100, trenchSlope: 0, trenchMethod: 'open-cut' };
    const farm = { standard: 'farm-water' };
    expect(laid('trench.slope', pipe, farm).status).toBe('pass');
    expect(laid('trench.slope', pipe, { ...farm, ...under(1.4) })).toMatchObject({
      status: 'fail',
      limit: 0.3,
    });
  });

  it('thickens a bed on rock: 300 + 2 × 40 mm under 8.5 m', () => {
    const pipe = { cover: 1.2, size: 400, groundClass: 'rock', bedThickness: 300 };
    expect(laid('foundation.bed-thickness', pipe, under(8.5))).toMatchObject({ status: 'fail', limit: 380 });
  });

  it.each([0.2, 9])('loads the wall as a stated %f m would', (cover) => {
    const pipe = { ...VU400, lining: undefined, trenchMethod: 'sheet-pile' };
    const byLevels = laid('structure.deflection', pipe, under(cover));
    expect(byLevels).toMatchObject({
      status: 'fail',
      value: expect.closeTo(laid('structure.deflection', { ...pipe, cover }).value!, 6),
    });
    expect(byLevels.message).toContain('node N');
  });
});

describe('a class that was chosen on the mean cover of a span', () => {
  const MEAN = { ...VU400, outerDiameter: undefined, cover: 1.5 };

  it('fails at the greatest cover, though that lies between the ends', () => {
    expect(laid('structure.thickness', MEAN).status).toBe('pass');
    const finding = laid('structure.thickness', { ...MEAN, greatestCover: 9, trenchMethod: 'sheet-pile' });
    expect(finding).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('greatest cover, 9 m'),
    });
    // The prism load is 18 × 9 kN/m².
    expect(finding.working).toContain('18 × 9 = 162');
  });

  it('keeps the least cover at the stated one', () => {
    expect(laid('cover.minimum', { cover: 1.1, greatestCover: 3 })).toMatchObject({
      status: 'fail',
      value: 1.1,
    });
  });
});
