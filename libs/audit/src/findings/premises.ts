import { type Design, type Lang } from '@pipeaudit/design';
import { type Dependencies } from '../context/dependencies';
import { withPages } from '../packs/pages';
import { declaredParameter } from '../packs/parameter';
import { type Assumption, type Result, type UnconfirmedValue } from '../result';

/** What findings rest on: the assumptions, the values that no printed text confirms, and those that an office has. */
export type Premises = Pick<Result, 'assumptions' | 'unconfirmed' | 'confirmed'>;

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

function byCertainty(values: readonly UnconfirmedValue[]): Pick<Premises, 'unconfirmed' | 'confirmed'> {
  const confirmed = values.filter(({ basis }) => basis === 'printed');
  return {
    unconfirmed: values.filter(({ basis }) => basis !== 'printed'),
    ...(confirmed.length > 0 && { confirmed }),
  };
}

export function readersAssumptions({ assumptions }: Design, lang: Lang): Assumption[] {
  return assumptions.map(({ statement, cells }) => ({ statement: statement[lang], subjects: [], cells }));
}

export function taughtIn({ assumptions }: Design, lang: Lang): Pick<Result, 'taught'> {
  const taught = assumptions.flatMap(({ taught: origin, statement, cells }) =>
    origin ? { ...origin, statement: statement[lang], cells } : [],
  );
  return taught.length > 0 ? { taught } : {};
}

/** The premises of one rule, from the dependencies of its findings. */
export function premisesOf(
  rule: string,
  dependencies: readonly Dependencies[],
  lang: Lang,
): Premises & { restsOn: string[] } {
  const assumed = new Assumptions();
  const keys = new Set<string>();
  const values: UnconfirmedValue[] = [];
  const seen = new Set<Dependencies>();
  const visit = ({ assumptions, reads }: Dependencies): void => {
    for (const { statement, subject, cell } of assumptions) {
      const { subjects, cells } = assumed.of(statement[lang]);
      if (subject !== undefined) subjects.add(subject);
      if (cell !== undefined) cells.add(cell);
    }
    for (const [key, entry] of reads) {
      if (!entry || keys.has(key)) continue;
      keys.add(key);
      if (entry.basis === 'printed' && !entry.page) continue;
      const declared = declaredParameter(key);
      if (!declared) continue;
      const { value, unit, clause, basis, page } = entry;
      values.push({
        key,
        title: declared.title[lang],
        value: typeof value === 'number' || typeof value === 'string' ? value : undefined,
        unit: unit || undefined,
        clause: withPages(clause[lang], page === undefined ? undefined : [page], lang),
        basis,
        rules: [rule],
      });
    }
  };
  for (const one of dependencies) one.walk(seen, visit);
  return { assumptions: assumed.list(), ...byCertainty(values), restsOn: [...keys] };
}

/** The keys that these evaluations asked for, and that the edition does not have. */
export function lackedBy(dependencies: readonly Dependencies[]): string[] {
  const keys = new Set<string>();
  const seen = new Set<Dependencies>();
  for (const one of dependencies) {
    one.walk(seen, ({ reads }) => {
      for (const [key, entry] of reads) if (!entry) keys.add(key);
    });
  }
  return [...keys];
}

export function mergePremises(all: readonly Premises[]): Premises {
  const assumed = new Assumptions();
  const values = new Map<string, UnconfirmedValue>();
  for (const { assumptions, unconfirmed, confirmed = [] } of all) {
    for (const { statement, subjects, cells } of assumptions) {
      const known = assumed.of(statement);
      for (const subject of subjects) known.subjects.add(subject);
      for (const cell of cells) known.cells.add(cell);
    }
    for (const value of [...unconfirmed, ...confirmed])
      values.set(value.key, { ...value, rules: [...(values.get(value.key)?.rules ?? []), ...value.rules] });
  }
  return { assumptions: assumed.list(), ...byCertainty([...values.values()]) };
}
