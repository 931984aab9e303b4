import { type Draft } from '@pipeaudit/design';
import { PackLibrary } from '../..';
import { findingsOf } from '../../testing/check';

/** A tank at N0 and an outlet at the last node. Pipe Pn ends at node Nn. The design says that it has what is listed. */
export function profileOf(levels: number[], appurtenances: Draft['appurtenances'] = [], length = 100): Draft {
  return {
    conditions: { hasAppurtenances: appurtenances.length > 0 ? 'yes' : 'no' },
    nodes: levels.map((centreLevel, i) => ({
      id: `N${i}`,
      centreLevel,
      ...(i === 0 && { fixedHead: 100 }),
      ...(i === levels.length - 1 && { demand: 0.01 }),
    })),
    pipes: levels.slice(1).map((_, i) => ({ id: `P${i + 1}`, from: `N${i}`, to: `N${i + 1}`, length })),
    appurtenances,
  };
}

/** Adds an outlet E, by a pipe B from a node. */
export function withBranch(draft: Draft, from: string, centreLevel: number, pipe: object = {}): Draft {
  return {
    ...draft,
    nodes: [...draft.nodes!, { id: 'E', centreLevel, demand: 0.01 }],
    pipes: [...draft.pipes!, { id: 'B', from, to: 'E', length: 100, ...pipe }],
  };
}

export function officeSetting(parameters: Record<string, string>): { standard: string; packs: PackLibrary } {
  const lines = Object.entries(parameters).map(
    ([key, value]) => `      appurtenance.${key}: { value: ${value}, clause: '9', basis: printed }`,
  );
  const head = "id: office\ntitle: Office\nextends: farm-water\namendments:\n  - id: own\n    clause: '9'";
  const text = [head, '    before: Advice\n    after: A demand\n    parameters:', ...lines].join('\n');
  return { standard: 'office', packs: PackLibrary.builtIn().with([{ name: 'office.yaml', text }]) };
}

/** A rule's findings as "subject status", without those that do not apply. */
export function answersOf(rule: string) {
  return (draft: Draft, options?: Parameters<typeof findingsOf>[2]): string[] =>
    findingsOf(rule, draft, options)
      .filter(({ status }) => status !== 'not-applicable')
      .map(({ subject, status }) => `${subject} ${status}`);
}
