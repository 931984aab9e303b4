import { onPipe, wanting } from '../testing/on-pipe';

const evaluate = onPipe('pipe.product', 'farm-water');

describe('pipe.product', () => {
  it.each([
    ['K', '4.5種', 2600, 'pass'],
    ['T', '3種', 2000, 'pass'],
    ['T', '3種', 2200, 'advisory'],
    ['GX', 'S種', 450, 'pass'],
    ['GX', 'S種', 500, 'advisory'],
    ['GX', '3種', 150, 'advisory'],
    ['NS', 'S種', 1000, 'pass'],
    ['NS', '2種', 400, 'advisory'],
    ['K', 'S種', 150, 'advisory'],
    ['S', '3種', 1000, 'advisory'],
    ['S', '3種', 1100, 'pass'],
    ['NS-E', 'E種', 150, 'pass'],
    ['restrained', '3種', 150, 'pass'],
    [undefined, '3種', 150, 'pass'],
  ] as const)('by table 2.2.2, joint %s in %s of %d mm is a %s', (joint, pipeClass, size, status) => {
    expect(evaluate({ joint, pipeClass, size }).status).toBe(status);
  });

  it.each([
    { material: 'pvc', pipeClass: 'HIVP', size: 100, productStandard: 'ＪＷＷＡ K129' },
    { material: 'steel', pipeClass: 'STW370', size: 150 },
    { material: 'steel', pipeClass: 'SGP', size: 50, productStandard: 'JWWA K 116' },
    { material: 'polyethylene', pipeClass: undefined, size: 200 },
  ] as const)('lists %j', (pipe) => {
    expect(evaluate(pipe).status).toBe('pass');
  });

  it.each([
    { material: 'pvc', pipeClass: 'VP', size: 100, productStandard: 'JIS K 6741' },
    { material: 'steel', pipeClass: 'SGP', size: 50 },
    { material: 'frpm' },
    { pipeClass: 'ALW' },
  ] as const)('needs the leaching standard of %j', (pipe) => {
    expect(evaluate(pipe)).toMatchObject(wanting('Meets leaching standard'));
    expect(evaluate({ ...pipe, meetsLeaching: 'yes' }).status).toBe('pass');
    expect(evaluate({ ...pipe, meetsLeaching: 'no' }).status).toBe('fail');
  });

  it('fails a listed product that is said not to meet it, and leaves a barred class to pipe.catalogue', () => {
    expect(evaluate({ meetsLeaching: 'no' }).status).toBe('fail');
    expect(evaluate({ material: 'pvc', pipeClass: 'VU' })).toBeUndefined();
  });
});
