import { declaredKeys, declaredParameter, memberOf, ruleKey, ruleOfKey, setMembers } from '@pipeaudit/audit';
import { joinTexts, MATERIALS, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';
import { RULES } from './all-rules';
import { wordFor } from './parameter-words';

/** What a form needs to show and edit one key of a pack. A rule is a switch that says whether it applies. */
export interface EntryForm {
  kind: 'parameter' | 'rule';
  title: Text;
  unit: string;
  schema: z.ZodType;
}

const SWITCH = z.boolean();

export function formOf(key: string): EntryForm | undefined {
  const rule = RULES.find(({ id }) => id === ruleOfKey(key));
  if (rule) {
    const title = text(`照査項目「${rule.title.ja}」の適用`, `The check “${rule.title.en}” applies`);
    return { kind: 'rule', title, unit: '', schema: SWITCH };
  }
  const declared = declaredParameter(key);
  if (!declared) return undefined;
  const { title, unit, schema } = declared;
  // A dot also stands in the name of a class such as 4.5種.
  const names = memberOf(key)
    ?.split(/(?<!\d)\./)
    .map((name) => wordFor(name, key) ?? name);
  const member = names && joinTexts(names, text('・', ', '));
  return {
    kind: 'parameter',
    title: member ? text(`${title.ja}（${member.ja}）`, `${title.en} (${member.en})`) : title,
    unit,
    schema,
  };
}

/** The keys that any pack may set. A set that also takes the class of a pipe has more members than these. */
export function settableKeys(): string[] {
  return [...declaredKeys(), ...setMembers(Object.keys(MATERIALS)), ...RULES.map(({ id }) => ruleKey(id))];
}

const jsonSchemas = new WeakMap<z.ZodType, Record<string, unknown>>();

export function jsonSchemaOf({ schema }: EntryForm): Record<string, unknown> {
  const json = jsonSchemas.get(schema) ?? {
    ...z.toJSONSchema(schema, { unrepresentable: 'any' }),
    $schema: undefined,
  };
  jsonSchemas.set(schema, json);
  return json;
}

/** The names of the fields and of the choices, at any depth of a JSON Schema. */
export function namesIn(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const {
    properties = {},
    enum: choices = [],
    const: only,
    ...rest
  } = schema as { properties?: object; enum?: unknown[]; const?: unknown };
  const own = [...Object.keys(properties), ...choices, only].filter((name) => typeof name === 'string');
  return [...own, ...[...Object.values<unknown>({ ...properties }), ...Object.values(rest)].flatMap(namesIn)];
}

export function wordsOf(key: string, form: EntryForm): Record<string, Text> {
  const pairs = namesIn(jsonSchemaOf(form)).map((name) => [name, wordFor(name, key)] as const);
  return Object.fromEntries(pairs.filter((pair): pair is [string, Text] => pair[1] !== undefined));
}
