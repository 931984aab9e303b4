import { DISCIPLINES, parseScope } from './discipline';

describe('parseScope', () => {
  it.each(Object.entries(DISCIPLINES))('knows %s by its id and by both labels', (id, { ja, en }) => {
    for (const word of [id, ja, en]) expect(parseScope(word)).toEqual({ scope: [id] });
  });

  it.each([
    ['water-hammer, Hydraulic', ['hydraulics', 'hammer']],
    ['sewer,structure,STRENGTH,', ['strength', 'sewers']],
    ['水撃、ｽﾗｽﾄ，ｇｒｏｕｎｄ', ['hammer', 'ground', 'thrust']],
  ])('reads %s, each discipline once and in the usual order', (list, scope) => {
    expect(parseScope(list)).toEqual({ scope });
  });

  it.each(['all', 'thrust,すべて', Object.keys(DISCIPLINES).join()])('sees no limit in %s', (list) => {
    expect(parseScope(list)).toEqual({});
  });

  it.each(['pumps', 'constructor', ',', ''])('refuses "%s", and lists the valid words', (word) => {
    const { scope, error } = parseScope(word);
    expect(scope).toBeUndefined();
    expect(error?.en).toMatch(new RegExp(`"${word}".*hydraulics, hammer, strength, ground, thrust, sewers`));
    expect(error?.ja).toContain('hammer（水撃圧）');
  });
});
