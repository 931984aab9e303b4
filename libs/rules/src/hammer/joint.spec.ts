import { PackLibrary } from '..';
import { chain, findingsOf, line } from '../testing/check';
import { onPipe, wanting } from '../testing/on-pipe';

const RULE = 'hammer.joint';
const evaluate = onPipe(RULE);

// The static pressure is 0.0098 × 50 = 0.49 MPa, and the hammer 0.35 MPa.
describe(RULE, () => {
  it.each([{}, { material: 'pvc', pipeClass: 'VP' }] as const)('holds %j to its stated rating', (pipe) => {
    expect(evaluate({ ...pipe, jointRating: 0.84 })).toMatchObject({ status: 'pass', value: 0.84 });
    expect(evaluate({ ...pipe, jointRating: 0.83 })).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining('at least 0.84 MPa'),
    });
  });

  it('asks once for the ratings of all the pipes', () => {
    expect(findingsOf(RULE, chain([{}, { jointRating: 1 }]))).toMatchObject([
      { subject: 'P2', status: 'pass' },
      { subject: 'design', ...wanting('Joint rating (MPa)'), message: expect.stringContaining('P1, P3.') },
    ]);
  });

  it('keeps a bad cell with its own pipe', () => {
    expect(evaluate({ jointRating: -1 })).toMatchObject({ subject: 'P', status: 'not-checked' });
  });

  it('needs none for a welded pipe, for one with a rating that covers its joints, or for farm water', () => {
    expect(evaluate({ material: 'steel', joint: 'continuous' })).toBeUndefined();
    expect(evaluate({ pressureRating: 2 })).toBeUndefined();
    expect(evaluate({ material: 'pvc', pipeClass: 'VP' })).toBeUndefined();
    expect(onPipe(RULE, 'farm-water')()).toBeUndefined();
  });

  it("takes the lower of an office's table and the workbook", () => {
    const text = `
id: office
title: Office
extends: irrigation-r3
amendments:
  - id: joints
    clause: '1'
    before: No table
    after: A table
    parameters:
      rating.joint.ductile-iron: { value: 2, unit: MPa, clause: '1', basis: printed }
      rating.joint.ductile-iron.T: { value: 0.8, unit: MPa, clause: '1', basis: printed }`;
    const options = {
      packs: PackLibrary.builtIn().with([{ name: 'office.yaml', text }]),
      standard: 'office',
    };
    const limitOf = (pipe: object) => findingsOf(RULE, line(pipe), options)[0].limit;
    expect([{}, { joint: 'T', jointRating: 3 }, { joint: 'K', jointRating: 1 }].map(limitOf)).toEqual([
      2, 0.8, 1,
    ]);
  });
});
