import { resultOf } from '../testing/check';
import { CONVENTIONAL, evaluator, junction, WITH_LOSS } from './testing/junction';

const at = evaluator('sewer.invert-height');

describe('sewer.invert-height', () => {
  it.each([
    ['standard', 400, 199, 200, 'advisory'],
    ['standard', 400, 200, 200, 'pass'],
    ['standard', 400, 201, 200, 'pass'],
    ['standard', 1200, 499, 500, 'advisory'],
    ['standard', 1200, 500, 500, 'pass'],
    ['standard', 1200, 501, 500, 'advisory'],
    ['improved', 600, 599, 600, 'advisory'],
    ['improved', 600, 600, 600, 'pass'],
    [undefined, 400, 199, 200, 'advisory'],
  ] as const)(
    'a %s invert on %i mm, %i mm high against %i mm: %s',
    (invert, size, invertHeight, limit, status) => {
      const changes = { J: { invert, invertHeight }, PJ: { size } };
      expect(at('J', changes)).toMatchObject({
        status,
        value: invertHeight,
        limit,
        revision: { change: 'unchanged' },
      });
      expect(at('J', changes, CONVENTIONAL).status).toBe(status);
    },
  );

  it('takes a named kind at its defined height, as an assumption', () => {
    expect(at('J')).toMatchObject({ status: 'pass', limit: 200 });
    expect(resultOf(junction(), WITH_LOSS).assumptions).toContainEqual(
      expect.objectContaining({
        statement: expect.stringMatching(/defines its kind/),
        subjects: ['A', 'B', 'J'],
      }),
    );
  });

  it('needs the height or the kind', () => {
    expect(at('J', { J: { invert: undefined } })).toMatchObject({
      status: 'not-checked',
      missing: [{ column: 'Invert height (mm)' }],
    });
  });

  it('does not apply at an outfall', () => expect(at('O').status).toBe('not-applicable'));
});
