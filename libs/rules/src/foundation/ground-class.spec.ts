import { line, resultOf } from '../testing/check';
import { onPipe, wanting } from '../testing/on-pipe';

describe('foundation.ground-class', () => {
  const evaluate = onPipe('foundation.ground-class', 'irrigation-r3', { groundClass: 'ordinary' });

  it.each([
    ['clay', 5],
    ['sand', 10],
  ] as const)('doubts %s up to an N value of %i', (soil, limit) => {
    expect(evaluate({ soil, nValue: limit - 1 }).status).toBe('advisory');
    expect(evaluate({ soil, nValue: limit })).toMatchObject({ status: 'advisory', limit });
    expect(evaluate({ soil, nValue: limit + 1 }).status).toBe('pass');
  });

  it('doubts wet clay, liquefiable sand and "other" soil, whatever the N value', () => {
    expect(evaluate({ soil: 'clay', nValue: 8, waterContent: 69 }).status).toBe('pass');
    expect(evaluate({ soil: 'clay', nValue: 8, waterContent: 70 })).toMatchObject({
      status: 'advisory',
      unit: '%',
    });
    expect(evaluate({ soil: 'clay', waterContent: 71 }).status).toBe('advisory');
    expect(evaluate({ soil: 'sand', nValue: 15, liquefiable: 'yes' }).status).toBe('advisory');
    expect(evaluate({ soil: 'other' }).status).toBe('advisory');
  });

  it('says so when it went by the N value alone', () => {
    const { assumptions } = resultOf(line({ groundClass: 'ordinary', soil: 'clay', nValue: 8 }));
    expect(assumptions).toContainEqual(
      expect.objectContaining({ statement: expect.stringContaining('N value alone') }),
    );
  });

  it('needs no soil data for soft ground, rock or gravel', () => {
    expect(evaluate({ groundClass: 'soft' }).status).toBe('pass');
    expect(evaluate({ groundClass: 'rock' }).status).toBe('not-applicable');
    expect(evaluate({ soil: 'gravel' }).status).toBe('not-applicable');
  });

  it('names what is missing', () => {
    expect(evaluate()).toMatchObject(wanting('Native soil'));
    expect(evaluate({ soil: 'sand' })).toMatchObject(wanting('N value'));
  });
});
