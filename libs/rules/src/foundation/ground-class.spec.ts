import { line, resultOf } from '../testing/check';
import { onPipe, wanting } from '../testing/on-pipe';

describe('foundation.ground-class', () => {
  const check = onPipe('foundation.ground-class', 'irrigation-r3', { groundClass: 'ordinary' });

  it.each([
    ['clay', 5],
    ['sand', 10],
  ] as const)('doubts %s up to an N value of %i', (soil, limit) => {
    expect(check({ soil, nValue: limit - 1 }).status).toBe('advisory');
    expect(check({ soil, nValue: limit })).toMatchObject({ status: 'advisory', limit });
    expect(check({ soil, nValue: limit + 1 }).status).toBe('pass');
  });

  it('doubts wet clay, liquefiable sand and "other" soil, whatever the N value', () => {
    expect(check({ soil: 'clay', nValue: 8, waterContent: 69 }).status).toBe('pass');
    expect(check({ soil: 'clay', nValue: 8, waterContent: 70 })).toMatchObject({
      status: 'advisory',
      unit: '%',
    });
    expect(check({ soil: 'clay', waterContent: 71 }).status).toBe('advisory');
    expect(check({ soil: 'sand', nValue: 15, liquefiable: 'yes' }).status).toBe('advisory');
    expect(check({ soil: 'other' }).status).toBe('advisory');
  });

  it('says so when it went by the N value alone', () => {
    const { assumptions } = resultOf(line({ groundClass: 'ordinary', soil: 'clay', nValue: 8 }));
    expect(assumptions).toContainEqual(
      expect.objectContaining({ statement: expect.stringContaining('N value alone') }),
    );
  });

  it('needs no soil data for soft ground, rock or gravel', () => {
    expect(check({ groundClass: 'soft' }).status).toBe('pass');
    expect(check({ groundClass: 'rock' }).status).toBe('not-applicable');
    expect(check({ soil: 'gravel' }).status).toBe('not-applicable');
  });

  it('names what is missing', () => {
    expect(check()).toMatchObject(wanting('Native soil'));
    expect(check({ soil: 'sand' })).toMatchObject(wanting('N value'));
  });
});
