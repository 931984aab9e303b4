import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.steel-coating', () => {
  const check = onPipe('foundation.steel-coating', 'irrigation-r3', {
    material: 'steel',
    bedding: 'crushed-stone',
    coating: 'plastic',
  });

  it('needs 2.0 mm of plastic', () => {
    expect(check({ coatingThickness: 2.1 }).status).toBe('pass');
    expect(check({ coatingThickness: 2 }).status).toBe('pass');
    expect(check({ coatingThickness: 1.9 })).toMatchObject({ status: 'fail', limit: 2 });
    expect(check({ coating: 'other', coatingThickness: 5 })).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining(PROVED),
    });
  });

  it('concerns only steel in crushed stone', () => {
    expect(check({ bedding: 'gravel' })).toBeUndefined();
    expect(check({ material: 'pvc', bedding: undefined })).toBeUndefined();
  });

  it('names what is missing', () => {
    expect(check()).toMatchObject(wanting('Outer coating thickness (mm)'));
    expect(check({ coating: undefined, coatingThickness: 3 })).toMatchObject(wanting('Outer coating'));
    expect(check({ bedding: undefined })).toMatchObject(wanting('Bedding material'));
  });
});
