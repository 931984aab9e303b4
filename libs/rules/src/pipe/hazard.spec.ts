import { chain, findingsOf } from '../testing/check';
import { onPipe, wanting } from '../testing/on-pipe';

describe.each([
  ['pipe.solvents', 'farm-water', 'solvents', 'Solvents in ground', ['pvc', 'polyethylene'], 'ductile-iron'],
  [
    'pipe.corrosive-ground',
    'farm-water',
    'corrosiveGround',
    'Corrosive ground',
    ['ductile-iron', 'steel'],
    'pvc',
  ],
  ['pipe.stray-current', 'irrigation-h21', 'strayCurrent', 'Stray current', ['steel'], 'ductile-iron'],
] as const)('%s', (rule, standard, key, header, harmed, safe) => {
  const ofThree = (pipe: object) => findingsOf(rule, chain([pipe, pipe, pipe]), { standard });
  const UNPROTECTED = { [key]: 'yes', corrosionProtected: 'no', strayCurrentProtected: 'no' };

  it.each(harmed)('fails each unprotected pipe of %s', (material) => {
    expect(ofThree({ material, ...UNPROTECTED }).map(({ status }) => status)).toEqual(Array(3).fill('fail'));
  });

  it('asks once, and is answered in one finding', () => {
    const [material] = harmed;
    expect(ofThree({ material })).toMatchObject([{ subject: 'design', ...wanting(header) }]);
    expect(ofThree({ material, [key]: 'no' })).toMatchObject([{ subject: 'design', status: 'pass' }]);
  });

  it('says nothing of a material that is not harmed, or of a pipe bridge', () => {
    expect(ofThree({ material: safe })).toEqual([]);
    expect(ofThree({ material: safe, ...UNPROTECTED })).toEqual([]);
    expect(ofThree({ material: harmed[0], location: 'bridge', ...UNPROTECTED })).toEqual([]);
  });
});

it.each([
  ['pipe.corrosive-ground', 'farm-water', 'corrosiveGround', 'corrosionProtected', 'Corrosion protection'],
  [
    'pipe.stray-current',
    'irrigation-r3',
    'strayCurrent',
    'strayCurrentProtected',
    'Stray current protection',
  ],
])('%s passes protected steel', (rule, standard, key, protection, header) => {
  const evaluate = onPipe(rule, standard, { material: 'steel', [key]: 'yes' });
  expect(evaluate({ [protection]: 'yes' }).status).toBe('pass');
  expect(evaluate()).toMatchObject(wanting(header));
});
