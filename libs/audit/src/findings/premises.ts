import { type Design, type Lang } from '@pipeaudit/design';
import { type Dependencies } from '../context/dependencies';
import { declaredParameter } from '../packs/parameter';
import { type Assumption, type Result, type UnconfirmedValue } from '../result';

/** What findings rest on: the assumptions made, and the values that no printed text confirms. */
export type Premises = Pick<Result, 'assumptions' | 'unconfirmed'>;

/** Lists equal statements once, with all their subjects and cells. */
class Assumptions {
  private readonly assumed = new Map<string, { subjects: Set<string>; cells: Set<string> }>();

  of(statement: string): { subjects: Set<string>; cells: Set<string> } {
    let known = this.assumed.get(statement);
    if (!known) this.assumed.set(statement, (known = { subjects: new Set(), cells: new Set() }));
    return known;
  }

  list(): Assumption[] {
    return [...this.assumed].map(([statement, { subjects, cells }]) => ({
      statement,
      subjects: [...subjects],
      cells: [...cells],
    }));
  }
}

export function readersAssumptions({ assumptions }: Design, lang: Lang): Assumption[] {
  return assumptions.map(({ statement, cells }) => ({ statement: statement[lang], subjects: [], cells }));
}

/** The premises of one rule, from the dependencies of its findings. */
export function premisesOf(rule: string, dependencies: readonly Dependencies[], lang: Lang): Premises {
  const assumed = new Assumptions();
  const keys = new Set<string>();
  const unconfirmed: UnconfirmedValue[] = [];
  const seen = new Set<Dependencies>();
  const visit = ({ assumptions, reads }: Dependencies): void => {
    for (const { statement, subject, cell } of assumptions) {
      const { subjects, cells } = assumed.of(statement[lang]);
      if (subject !== undefined) subjects.add(subject);
      if (cell !== undefined) cells.add(cell);
    }
    for (const [key, entry] of reads) {
      if (!entry || entry.basis === 'printed' || keys.has(key)) continue;
      keys.add(key);
      const declared = declaredParameter(key);
      if (!declared) continue;
      const { value, unit, clause, basis } = entry;
      unconfirmed.push({
        key,
        title: declared.title[lang],
        value: typeof value === 'number' || typeof value === 'string' ? value : undefined,
        unit: unit || undefined,
        clause: clause[lang],
        basis,
        rules: [rule],
      });
    }
  };
  for (const one of dependencies) one.walk(seen, visit);
  return { assumptions: assumed.list(), unconfirmed };
}

export function mergePremises(all: readonly Premises[]): Premises {
  const assumed = new Assumptions();
  const values = new Map<string, UnconfirmedValue>();
  for (const { assumptions, unconfirmed } of all) {
    for (const { statement, subjects, cells } of assumptions) {
      const known = assumed.of(statement);
      for (const subject of subjects) known.subjects.add(subject);
      for (const cell of cells) known.cells.add(cell);
    }
    for (const value of unconfirmed)
      values.set(value.key, { ...value, rules: [...(values.get(value.key)?.rules ?? []), ...value.rules] });
  }
  return { assumptions: assumed.list(), unconfirmed: [...values.values()] };
}
