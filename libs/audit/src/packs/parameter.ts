import { type Text } from '@pipeaudit/design';
import { z } from 'zod';

/** A number, switch or table that packs supply and rules read. */
export interface Parameter<T = unknown> {
  key: string;
  title: Text;
  /** The unit that a pack must state, and that the value is read in. Empty for a pure number or a switch. */
  unit: string;
  schema: z.ZodType<T>;
}

const parameters = new Map<string, Parameter>();
const sets = new Map<
  string,
  { members: RegExp; listed?: readonly string[]; member: (name: string) => Parameter }
>();

export function parameter<T>(key: string, title: Text, unit: string, schema: z.ZodType<T>): Parameter<T> {
  if (parameters.has(key)) throw new Error(`The parameter ${key} is declared twice`);
  const declared = { key, title, unit, schema };
  parameters.set(key, declared);
  return declared;
}

/** The commonest parameter: one number that is not negative. */
export function numberParameter(key: string, title: Text, unit = ''): Parameter<number> {
  return parameter(key, title, unit, z.number().nonnegative());
}

/**
 * Parameters of one shape, named `prefix.member`. Each member has its own clause and basis, and an amendment
 * can set one without the others. `members` lists the valid names, or matches them.
 */
export function parameterSet<T>(
  prefix: string,
  members: readonly string[] | RegExp,
  title: Text,
  unit: string,
  schema: z.ZodType<T>,
): (member: string) => Parameter<T> {
  if (sets.has(prefix)) throw new Error(`The parameter set ${prefix} is declared twice`);
  const member = (name: string): Parameter<T> => ({ key: `${prefix}.${name}`, title, unit, schema });
  const pattern = members instanceof RegExp ? members : new RegExp(`^(?:${members.join('|')})$`);
  sets.set(prefix, { members: pattern, listed: members instanceof RegExp ? undefined : members, member });
  return member;
}

function setOf(key: string): { name: string; member: (name: string) => Parameter } | undefined {
  for (const [prefix, { members, member }] of sets) {
    const name = key.slice(prefix.length + 1);
    if (key.startsWith(`${prefix}.`) && members.test(name)) return { name, member };
  }
  return undefined;
}

export function declaredParameter(key: string): Parameter | undefined {
  if (parameters.has(key)) return parameters.get(key);
  const set = setOf(key);
  return set?.member(set.name);
}

/** The part of a key that names a member of a set, such as `pvc.VP`. Undefined for any other key. */
export function memberOf(key: string): string | undefined {
  return parameters.has(key) ? undefined : setOf(key)?.name;
}

/** The keys of every set's members. A set that matches its members by a pattern gives those among `usualNames`. */
export function setMembers(usualNames: readonly string[]): string[] {
  return [...sets].flatMap(([prefix, { members, listed }]) =>
    (listed ?? usualNames.filter((name) => members.test(name))).map((name) => `${prefix}.${name}`),
  );
}

export function declaredKeys(): string[] {
  return [...parameters.keys()];
}

/** What a breach of a clause is: a failure where the text demands, an advisory where it recommends. */
export const severity = z.enum(['fail', 'advisory']);
export type Severity = z.infer<typeof severity>;
