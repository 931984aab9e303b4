import { findingsOf, line, resultOf } from '../testing/check';
import { type FittingValues } from '../testing/on-fitting';

const FARM = { standard: 'farm-water' };
const SOIL = { cover: 1.2, frictionAngle: 30, groundwaterDepth: 5, designPressure: 1 };
/** PVC of 114 mm outside at 1 MPa: H·ac = 10.207 kN, and friction is 0.3 × 18 × 1.257 × π × 0.114 = 2.431 kN/m. */
const PVC = { id: 'F', material: 'pvc', pipeClass: 'VP', size: 100, ...SOIL } as const;
const sliding = (fitting: FittingValues) =>
  findingsOf('thrust.sliding', { fittings: [{ ...PVC, ...fitting }] }, FARM)[0];

it('fails a cap that would pull out, and proves the restrained length that holds it', () => {
  const finding = sliding({ kind: 'cap', effectiveLength: 4 });
  expect(finding).toMatchObject({ status: 'fail', value: expect.closeTo(0.953, 2), basis: 'unconfirmed' });
  expect(finding.clause).toMatch(/^2\.7/);
  // 1.5 × 10.207/2.431 = 6.298 m.
  expect(finding.remedy).toMatch(/at least 6\.3 m\. The rule passes/);
  const restrained = (effectiveLength: number) =>
    sliding({ kind: 'cap', effectiveLength, joint: 'restrained' }).status;
  expect([6.2, 6.3].map(restrained)).toEqual(['fail', 'pass']);
});

it('judges a bend whose velocity is not given', () => {
  // 0.65 × 2 × 2.579 × 3 = 10.06 kN, against 2 × 10.207 × sin 45° = 14.43 kN in still water.
  expect(sliding({ kind: 'horizontal-bend', angle: 90, effectiveLength: 2 })).toMatchObject({
    status: 'fail',
    value: expect.closeTo(0.697, 2),
  });
});

it('counts only friction on the legs of a bend, past the 6 m that bear on the soil', () => {
  // 300 mm iron at 0.84 MPa: 1.5 × 97.22 kN is needed, 6 m bear 92.55 kN, and each metre more adds 12.425 × sin 45°.
  const iron = {
    material: 'ductile-iron',
    pipeClass: '3種',
    size: 300,
    designPressure: 0.84,
    velocity: 0,
  } as const;
  expect(sliding({ ...iron, kind: 'horizontal-bend', angle: 90, effectiveLength: 2 }).remedy).toMatch(
    /at least 12\.1 m\. The rule passes/,
  );
});

it('is not compliant while the fittings are not given', () => {
  expect(resultOf(line(), FARM).disciplines!.thrust.verdict).toBe('not-submitted');
});
