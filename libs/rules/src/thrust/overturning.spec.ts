import { PackLibrary } from '..';
import { findingsOf, resultOf } from '../testing/check';
import { BLOCK, onFitting, withFitting } from '../testing/on-fitting';

const cap = onFitting('thrust.overturning', { kind: 'cap' });
/** The pipe runs near the top of a thin, deep block. */
const DEEP = { kind: 'cap', blockLength: 0.5, blockWidth: 0.6, blockHeight: 2, blockCover: 1.1 } as const;

it('takes moments about the edge of the base', () => {
  // Mo = 68.744 × 0.5. Rp = 1.5 × 24.505 × 3 = 110.27 kN, at (2 × 0.8614 + 1.8614)/(3 × 2.7228) = 0.4388 m.
  // Mr = 114.13 × 2/2 + 110.27 × 0.4388 = 162.52.
  expect(cap(BLOCK)).toMatchObject({ status: 'pass', value: expect.closeTo(4.728, 2), limit: 1.5 });
});

it('tips a block at a level bend over its width', () => {
  // Ph = 97.318 kN. Rp = 2 × 24.505 × 3 = 147.03 kN. Mr = 114.13 × 0.75 + 147.03 × 0.4388 = 150.11.
  expect(cap({ ...BLOCK, kind: 'horizontal-bend', angle: 90 }).value).toBeCloseTo(150.11 / 48.659, 2);
});

it('counts an upward thrust against the block', () => {
  // A 90° crest from the level: Ph = Pv = 68.814 kN, so Mo = 68.814 × (0.5 + 1).
  const crest = { ...BLOCK, kind: 'crest-bend', angle: 90, approachSlope: 0 } as const;
  expect(cap(crest).value).toBeCloseTo(162.52 / 103.22, 2);
});

it('advises against a block that holds against sliding but tips', () => {
  // Mo = 68.744 × 1.7386 = 119.52. Mr = 19.394 × 0.25 + 136.08 × 0.8413 = 119.33.
  const finding = cap(DEEP);
  expect(finding).toMatchObject({
    status: 'advisory',
    value: expect.closeTo(0.998, 2),
    basis: 'unconfirmed',
  });
  expect(findingsOf('thrust.sliding', withFitting(DEEP))[0].status).toBe('pass');
  const [, blockLength, blockWidth] = /block ([\d.]+) m long, ([\d.]+) m wide/
    .exec(finding.remedy)!
    .map(Number);
  expect(cap({ ...DEEP, blockLength, blockWidth }).status).toBe('pass');
  const sheet = resultOf(withFitting(DEEP)).calculations.find(({ id }) => id === 'thrust-overturning')!;
  expect(sheet.rows).toMatchObject([{ status: 'advisory' }]);
});

it('says nothing of a bare fitting, and asks for no input', () => {
  expect(cap({ effectiveLength: 3 })).toBeUndefined();
  expect(cap({ ...BLOCK, blockHeight: undefined })).toBeUndefined();
});

it('fails, and asks for what is blank, once a pack demands it', () => {
  const yaml = `
id: office
title: Office
extends: farm-water
amendments:
  - id: overturning
    clause: '1'
    before: Advice
    after: A demand
    parameters:
      thrust.overturning.severity: { value: fail, clause: '1', basis: printed }
`;
  const options = {
    standard: 'office',
    packs: PackLibrary.builtIn().with([{ name: 'office.yaml', text: yaml }]),
  };
  const statusOf = (fitting: object) =>
    findingsOf('thrust.overturning', withFitting(fitting), options)[0].status;
  expect([statusOf(DEEP), statusOf({ ...DEEP, blockHeight: undefined })]).toEqual(['fail', 'not-checked']);
});
