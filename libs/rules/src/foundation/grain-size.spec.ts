import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.grain-size, irrigation', () => {
  const evaluate = onPipe('foundation.grain-size', 'irrigation-r3', { bedding: 'gravel' });

  it.each([
    ['ductile-iron', 300, 40],
    ['steel', 300, 40],
    ['reinforced-concrete', 300, 40],
    ['prestressed-concrete', 600, 40],
    ['pvc', 600, 20],
    ['polyethylene', 200, 20],
    ['glass-fibre-pe', 600, 20],
    ['frpm', 450, 20],
    ['frpm', 500, 40],
  ] as const)('%s of size %i allows %i mm', (material, size, limit) => {
    expect(evaluate({ material, size, grainSize: limit - 1 }).status).toBe('pass');
    expect(evaluate({ material, size, grainSize: limit }).status).toBe('pass');
    expect(evaluate({ material, size, grainSize: limit + 1 })).toMatchObject({
      status: 'fail',
      limit,
      remedy: expect.stringContaining(PROVED),
    });
  });

  it('asks for the grain only where there are stones', () => {
    expect(evaluate()).toMatchObject(wanting('Largest grain (mm)'));
    expect(evaluate({ bedding: undefined })).toMatchObject(wanting('Bedding material', 'Largest grain (mm)'));
    expect(evaluate({ bedding: 'sand' }).status).toBe('not-applicable');
    expect(evaluate({ bedding: 'sand', grainSize: 50 }).status).toBe('fail');
  });

  it('does not guess for a material that the table lacks', () => {
    expect(evaluate({ material: 'asbestos-cement', grainSize: 10 }).status).toBe('not-checked');
  });
});

describe('foundation.grain-size, farm water', () => {
  const evaluate = onPipe('foundation.grain-size', 'farm-water', { material: 'steel' });

  it('advises above 20 mm, but not on ductile iron', () => {
    expect(evaluate({ grainSize: 19 }).status).toBe('pass');
    expect(evaluate({ grainSize: 20 }).status).toBe('pass');
    expect(evaluate({ grainSize: 21 })).toMatchObject({ status: 'advisory', limit: 20 });
    expect(evaluate({ grainSize: 80, material: 'ductile-iron' }).status).toBe('not-applicable');
  });

  it('counts the dug soil, which goes back in the trench', () => {
    expect(evaluate({ bedding: 'sand', soil: 'gravel' })).toMatchObject(wanting('Largest grain (mm)'));
    expect(evaluate({ bedding: 'sand' })).toMatchObject(wanting('Native soil', 'Largest grain (mm)'));
    expect(evaluate({ soil: 'clay' }).status).toBe('not-applicable');
  });
});
