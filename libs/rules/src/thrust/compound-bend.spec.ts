import { chain, findingsOf } from '../testing/check';
import { BLOCK, onFitting } from '../testing/on-fitting';
import { wanting } from '../testing/on-pipe';

// Each leg pulls with F = 68.814 kN. From a 20° rise to the level, turning 45° in plan: θ = 48.359°,
// Pv = F·sin 20° = 23.536 kN, and across the line F·(cos 20° + 1)·sin 22.5° = 51.080 kN.
const BEND = {
  kind: 'compound-bend',
  planAngle: 45,
  approachSlope: 20,
  exitSlope: 0,
  effectiveLength: 6,
} as const;
const [sliding, uplift, settlement] = ['sliding', 'uplift', 'settlement'].map((mode) =>
  onFitting(`thrust.${mode}`, BEND),
);

it('resists the part across the line by passive pressure, and the upward part by weight', () => {
  expect(sliding().value).toBeCloseTo((6 * 15.425) / 51.08, 2);
  expect(sliding().working).toContain('= 48.36°');
  expect(uplift().value).toBeCloseTo((15.821 + 48.981) / 23.536, 2);
  expect(settlement()).toBeUndefined();
});

it('gives the same from the bend angle, and takes the sharper bend where both are given', () => {
  expect(sliding({ planAngle: undefined, angle: 48.359 }).value).toBeCloseTo(1.812, 2);
  expect(sliding({ angle: 45 }).value).toBeCloseTo(1.812, 2);
  expect(sliding({ planAngle: 10, angle: 48.359 }).value).toBeCloseTo(1.812, 2);
});

it('presses down where the line turns up', () => {
  const sag = { approachSlope: 0, exitSlope: 20, allowableBearing: 100 };
  // σa·A = 100 × 6 × 0.3228, against W + Pv − Rv.
  expect(settlement(sag).value).toBeCloseTo(193.68 / (48.981 + 23.536 - 15.821), 2);
  expect(uplift(sag)).toBeUndefined();
});

it('agrees with a level bend, and with a vertical one, where it lies in one plane', () => {
  const simple = { planAngle: undefined, exitSlope: undefined, angle: 45, approachSlope: 0 };
  for (const body of [{}, BLOCK]) {
    expect(sliding({ ...body, approachSlope: 0 }).value).toBeCloseTo(
      sliding({ ...body, ...simple, kind: 'horizontal-bend' }).value!,
      4,
    );
    for (const rule of [sliding, uplift])
      expect(rule({ ...body, planAngle: 0, approachSlope: 0, exitSlope: -45 }).value).toBeCloseTo(
        rule({ ...body, ...simple, kind: 'crest-bend' }).value!,
        4,
      );
  }
});

it('asks for both slopes, and refuses a shape that cannot be', () => {
  expect(sliding({ exitSlope: undefined })).toMatchObject(wanting('Exit slope (°)'));
  expect(sliding({ planAngle: undefined, angle: 11.25 }).message).toMatch(/No bend of this angle/);
  expect(sliding({ kind: 'horizontal-bend', angle: 45 }).message).toMatch(/Its kind is a compound bend/);
  expect(uplift({ kind: 'crest-bend', angle: 20 }).message).toMatch(/Its kind is a compound bend/);
});

it('accounts for a crest that the levels show, but only by its change of slope', () => {
  const atCrest = (exitSlope: number) =>
    findingsOf('thrust.sliding', {
      ...chain([{ length: 50 }, { length: 50 }], [{}, { groundLevel: 62, centreLevel: 60 }]),
      fittings: [{ id: 'F', pipe: 'P1', node: 'A', ...BEND, approachSlope: 11.5, exitSlope }],
    }).filter(({ subject }) => subject === 'A');
  expect(atCrest(-11.5)).toEqual([]);
  expect(atCrest(11.5)).toMatchObject([{ status: 'not-checked' }]);
});
