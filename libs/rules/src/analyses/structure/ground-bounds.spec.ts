import { designOf } from '@pipeaudit/design';
import { findingOf, findingsOf, resultOf } from '../../testing/check';
import { IRON_CASES, PVC_SECTIONS } from '../../testing/partial';

const statusesOf = (rule: string, pipes: typeof PVC_SECTIONS) =>
  findingsOf(rule, { pipes }).map(({ status }) => status);

describe('strength sheets that do not describe the ground', () => {
  it('raise no alarm when they are sound', () => {
    const { findings } = resultOf({ pipes: [...PVC_SECTIONS, ...IRON_CASES] });
    expect(findings.filter(({ status }) => status === 'fail' || status === 'advisory')).toEqual([]);
  });

  it.each(['cover.minimum', 'structure.thickness', 'structure.deflection', 'structure.design-deflection'])(
    'pass %s',
    (rule) => expect(statusesOf(rule, PVC_SECTIONS)).toEqual(['pass', 'pass', 'pass']),
  );

  it('fail too little cover at its cell', () => {
    const design = designOf({ pipes: [{ ...PVC_SECTIONS[2], cover: 0.5 }] });
    const { status, cells } = findingOf('cover.minimum', 'S3', design);
    expect([status, cells[0]]).toEqual(['fail', design.pipes[0].source.cells.cover]);
  });

  it('fail a wall that no ground would save', () => {
    // Pressure alone needs 1.0 × 203/(2 × 15) = 6.8 mm, of a wall of 6.5 mm.
    expect(statusesOf('structure.thickness', [{ ...PVC_SECTIONS[0], designPressure: 1 }])).toEqual(['fail']);
  });

  it('are asked for the ground where it decides', () => {
    // By hand, under 2 m of cover: 3.2% with e′ = 900 and F1 = 1.5, but 1.0% with e′ = 6,600 and F1 = 1.
    const { status, missing } = findingOf('structure.deflection', 'C2', { pipes: IRON_CASES });
    expect(status).toBe('not-checked');
    expect(missing?.map(({ column }) => column)).toContain('Native soil');
    expect(statusesOf('structure.design-deflection', [{ ...PVC_SECTIONS[0], designDeflection: 4 }])).toEqual([
      'not-checked',
    ]);
  });

  it("use the designer's reaction modulus, which itself stays unchecked", () => {
    const pipes = [{ ...IRON_CASES[1], reactionModulus: 4000 }];
    expect(statusesOf('structure.deflection', pipes)).toEqual(['pass']);
    expect(statusesOf('foundation.reaction-modulus', pipes)).toEqual(['not-checked']);
  });

  it('trust no modulus above the tables', () => {
    // Table 5.4.6 and eq. 5.4.3: 6,000 × 1.1 × (95 − 45)/50.
    const [high, highest] = [20000, 6600].map(
      (reactionModulus) =>
        findingOf('structure.deflection', 'C2', { pipes: [{ ...IRON_CASES[1], reactionModulus }] }).value,
    );
    expect(high).toBeCloseTo(highest!, 9);
  });
});
