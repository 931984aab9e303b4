import { type Draft } from '@pipeaudit/design';
import { onPipe, PROVED, wanting } from '../testing/on-pipe';
import { PackLibrary } from '..';

const evaluate = (conditions: Draft['conditions'], pipe = {}) =>
  onPipe('cover.frost', 'farm-water', { cover: 1.2 })(pipe, { conditions });

describe('cover.frost', () => {
  const stations = PackLibrary.builtIn().get('farm-water').edition.get('frost.stations')!.value as {
    names: string[];
    index: number;
    depth: number;
  }[];

  it('reproduces every depth of table 2.6.2 from its index, and finds each station by each name', () => {
    expect(stations).toHaveLength(99);
    for (const { names, index, depth } of stations) {
      const limits = [{ freezingIndex: index }, ...names.map((weatherStation) => ({ weatherStation }))].map(
        (each) => evaluate(each).limit,
      );
      expect([names[0], ...limits]).toEqual([names[0], ...limits.map(() => depth / 100)]);
    }
  });

  it('needs cover down to the frost depth', () => {
    expect(evaluate({ frostDepth: 119 }).status).toBe('pass');
    expect(evaluate({ frostDepth: 120 }).status).toBe('pass');
    expect(evaluate({ frostDepth: 121 })).toMatchObject({ status: 'fail', limit: 1.21 });
    expect(evaluate({ weatherStation: '帯広' }).remedy).toContain(`at least 1.36 m. ${PROVED}`);
  });

  it('rounds the index up to the next step of table 2.6.1', () => {
    expect(evaluate({ freezingIndex: 500 }).working).toContain('4.7 × √500 = 105 cm');
    expect(evaluate({ freezingIndex: 501 }).working).toContain('4.8 × √501 = 107 cm');
  });

  it("puts the municipality's depth first, then the index", () => {
    expect(evaluate({ frostDepth: 80, freezingIndex: 900, weatherStation: '陸別' }).limit).toBe(0.8);
    expect(evaluate({ freezingIndex: 900, weatherStation: '陸別' }).limit).toBe(1.5);
  });

  it.each([
    ['帯広市', 1.36],
    ['八雲（熊石）', 0.75],
    ['kitami esashi', 1.29],
    ['Yūbari', 1.4],
  ])('knows %s', (weatherStation, limit) => {
    expect(evaluate({ weatherStation }).limit).toBe(limit);
  });

  it('cannot pass a shallow pipe on its insulation', () => {
    expect(evaluate({ frostDepth: 150 }, { insulated: 'yes' }).status).toBe('not-checked');
  });

  it("holds an insulated pipe to the designer's depth for the layered ground", () => {
    const statusOf = (pipe: object) => evaluate({ frostDepth: 150 }, pipe).status;
    expect(statusOf({ insulated: 'yes', insulatedFrostDepth: 120 })).toBe('pass');
    expect(statusOf({ insulated: 'yes', insulatedFrostDepth: 121 })).toBe('fail');
    expect(statusOf({ insulated: 'no', insulatedFrostDepth: 60 })).toBe('fail');
  });

  it('measures from a slope where that is nearer', () => {
    expect(evaluate({ frostDepth: 110 }, { slopeCover: 1.1 }).status).toBe('pass');
    expect(evaluate({ frostDepth: 130 }, { slopeCover: 2 })).toMatchObject({ status: 'fail', value: 1.2 });
    expect(evaluate({ frostDepth: 110 }, { slopeCover: 1.09 })).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining(`Make the depth below slope at least 1.1 m. ${PROVED}`),
    });
  });

  it('is not checked without a depth, or at an unknown station', () => {
    expect(evaluate({})).toMatchObject(wanting('Frost depth (cm)', 'Freezing index', 'Weather station'));
    expect(evaluate({ weatherStation: 'Obihilo' })).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining('did you mean "Obihiro"'),
    });
  });
});
