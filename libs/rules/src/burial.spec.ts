import { cover } from './cover';
import { foundation } from './foundation';
import { line, resultOf } from './testing/check';
import { thrust } from './thrust';
import { trench } from './trench';

const ids = new Set([cover, foundation, thrust, trench].flat().map(({ id }) => id));

function statusesOf(draft: ReturnType<typeof line>, standard: string) {
  const { findings } = resultOf(draft, { standard });
  return [...new Set(findings.filter(({ rule }) => ids.has(rule)).map(({ status }) => status))].sort();
}

describe.each(['irrigation-h21', 'irrigation-r3', 'farm-water'])('the ground rules of %s', (standard) => {
  it('leave nothing open on a plain line that says what it lacks', () => {
    const plain = line(
      {
        cover: 1.5,
        groundwaterDepth: 5,
        groundClass: 'ordinary',
        soil: 'sand',
        nValue: 15,
        bedding: 'sand',
        bedThickness: 150,
        liquefactionStudy: 'done',
        structureJoint: 'none',
        servicesNearby: 'no',
        trenchSlope: 0.3,
        trenchBottomWidth: 0.85,
      },
      { conditions: { hasFittings: 'no', weatherStation: '札幌' } },
    );
    expect(statusesOf(plain, standard)).toEqual(['not-applicable', 'pass']);
  });

  it('pass nothing on a line that says nothing of its burial', () => {
    expect(statusesOf(line({ material: 'pvc', pipeClass: 'VP' }), standard)).toEqual(['not-checked']);
  });
});
