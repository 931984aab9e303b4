import { type Draft, type Lang, text } from '@pipeaudit/design';
import { compliant } from './compliant';

type Pipe = NonNullable<Draft['pipes']>[number];

const CHANGES: Record<string, Partial<Pipe>> = {
  M1: { groundClass: 'rock', soil: 'gravel', nValue: 60, bedThickness: 150 },
  M2: { liquefactionStudy: 'not-done' },
  B1: { bedding: 'solidified', unconfinedStrength: 150 },
  B2: { innerDiameter: 150 },
};

/** The compliant line as it could be designed before the revision: it passed then, and fails now. */
export function revisionFails(lang: Lang): Draft {
  const draft = compliant(lang);
  return {
    ...draft,
    conditions: {
      ...draft.conditions,
      name: text('改定で不適合になる設計の例', 'A design that the revision makes fail')[lang],
      lossFactor: 1.1,
    },
    nodes: draft.nodes!.map((node) => (node.id === 'J1' ? { ...node, transition: 'yes' } : node)),
    pipes: draft.pipes!.map((pipe) => ({ ...pipe, lossCoefficient: undefined, ...CHANGES[pipe.id] })),
  };
}
