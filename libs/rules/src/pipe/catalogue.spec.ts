import { findingOf, line } from '../testing/check';

const RULE = 'pipe.catalogue';

describe(RULE, () => {
  it.each([
    ['irrigation-r3', 'pvc', 700, 'pass'],
    ['irrigation-r3', 'pvc', 701, 'advisory'],
    ['irrigation-r3', 'frpm', 200, 'pass'],
    ['irrigation-r3', 'frpm', 199, 'advisory'],
    ['irrigation-r3', 'asbestos-cement', 300, 'advisory'],
    ['farm-water', 'polyethylene', 200, 'pass'],
    ['farm-water', 'frpm', 300, 'advisory'],
    ['waterworks-1966', 'pvc', 100, 'pass'],
    ['waterworks-1966', 'pvc', 150, 'fail'],
    ['waterworks-1966', 'reinforced-concrete', 300, 'pass'],
    ['waterworks-1966', 'plain-concrete', 300, 'fail'],
    ['irrigation-r3', 'pvc', undefined, 'not-checked'],
    ['irrigation-r3', undefined, 300, 'not-checked'],
  ] as const)('%s, %s of %s mm: %s', (standard, material, size, status) => {
    expect(findingOf(RULE, 'P', line({ material, size }), { standard }).status).toBe(status);
  });

  it.each([
    ['alw-pipe', { pipeClass: 'ALW' }],
    ['glass-fibre-pe', { material: 'glass-fibre-pe' }],
  ] as const)('lists the pipe of the amendment %s from 300 mm', (amendment, pipe) => {
    expect(findingOf(RULE, 'P', line(pipe))).toMatchObject({
      status: 'pass',
      revision: { change: 'changed', baselineStatus: 'advisory', amendments: [amendment] },
    });
    expect(findingOf(RULE, 'P', line({ ...pipe, size: 250 }))).toMatchObject({
      status: 'advisory',
      revision: { change: 'unchanged' },
    });
  });
});

describe('pipe.catalogue, classes of PVC', () => {
  const statusOf = (pipeClass, standard) =>
    findingOf('pipe.catalogue', 'P', line({ material: 'pvc', size: 150, pipeClass }), { standard }).status;

  it('fails VU for drinking water alone', () => {
    expect(['VU', 'VP', 'HIVP'].map((each) => statusOf(each, 'farm-water'))).toEqual([
      'fail',
      'pass',
      'pass',
    ]);
    expect(statusOf('VU', 'irrigation-r3')).toBe('pass');
  });
});
