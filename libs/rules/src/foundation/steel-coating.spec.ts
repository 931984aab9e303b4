import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.steel-coating', () => {
  const evaluate = onPipe('foundation.steel-coating', 'irrigation-r3', {
    material: 'steel',
    bedding: 'crushed-stone',
    coating: 'plastic',
  });

  it('needs 2.0 mm of plastic', () => {
    expect(evaluate({ coatingThickness: 2.1 }).status).toBe('pass');
    expect(evaluate({ coatingThickness: 2 }).status).toBe('pass');
    expect(evaluate({ coatingThickness: 1.9 })).toMatchObject({ status: 'fail', limit: 2 });
    expect(evaluate({ coating: 'other', coatingThickness: 5 })).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining(PROVED),
    });
  });

  it('concerns only steel in crushed stone', () => {
    expect(evaluate({ bedding: 'gravel' })).toBeUndefined();
    expect(evaluate({ material: 'pvc', bedding: undefined })).toBeUndefined();
  });

  it('names what is missing', () => {
    expect(evaluate()).toMatchObject(wanting('Outer coating thickness (mm)'));
    expect(evaluate({ coating: undefined, coatingThickness: 3 })).toMatchObject(wanting('Outer coating'));
    expect(evaluate({ bedding: undefined })).toMatchObject(wanting('Bedding material'));
  });
});
