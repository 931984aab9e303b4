import { type Text, text } from '@pipeaudit/design';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { BASES } from '../result';
import { type Amendment, type Entry, ruleKey } from './pack';
import { declaredKeys, declaredParameter } from './parameter';
import { closestTo } from './suggest';

export interface PackSource {
  /** The file's name, for messages. */
  name: string;
  text: string;
}

/** One YAML file, checked on its own. */
export interface PackFile {
  name: string;
  id?: string;
  title?: Text;
  extends?: string;
  baseline?: string;
  include: string[];
  entries: Map<string, Entry | null>;
  amendments: Amendment[];
}

type Path = readonly PropertyKey[];
type Complain = (path: Path, problem: string) => void;

const id = z
  .string()
  .regex(/^[a-z0-9][a-z0-9.-]{0,63}$/, 'use up to 64 lower-case letters, digits, "." and "-"');
const both = z.strictObject({ ja: z.string().min(1), en: z.string().min(1) });
const words = z.union([z.string().min(1), both], 'give the words, or both "ja" and "en"');
const clause = z.union(
  [z.string().min(1), both],
  'give the clause in quotes, such as \'5.2\', or both "ja" and "en"',
);
const cited = { clause, basis: z.enum(BASES) };
const changes = {
  rules: z.record(z.string(), z.strictObject(cited).nullable()).optional(),
  parameters: z
    .record(
      z.string(),
      z.strictObject({ value: z.unknown(), unit: z.string().optional(), ...cited }).nullable(),
    )
    .optional(),
};
const fileSchema = z.strictObject({
  format: z.literal(1).optional(),
  id: id.optional(),
  title: words.optional(),
  extends: id.optional(),
  baseline: id.optional(),
  include: z.array(id).optional(),
  ...changes,
  amendments: z.array(z.strictObject({ id, clause, before: words, after: words, ...changes })).optional(),
});

const JAPANESE_CITATION: readonly (readonly [RegExp, string])[] = [
  [/reference tables? /g, '参考表-'],
  [/tables? /g, '表-'],
  [/eq\. /g, '式 '],
  [/fig\. /g, '図-'],
  [/note /g, '注'],
  [/, /g, '、'],
];

function textOf(given: string | Text): Text {
  return typeof given === 'string' ? text(given, given) : given;
}

function clauseOf(given: string | Text): Text {
  if (typeof given !== 'string') return given;
  return text(
    JAPANESE_CITATION.reduce((cite, [english, japanese]) => cite.replace(english, japanese), given),
    given,
  );
}

function unknown(kind: string, key: string, known: readonly string[]): string {
  const closest = closestTo(key, known);
  return `no such ${kind}${closest ? `; did you mean ${closest}?` : ''}`;
}

function entriesOf(
  given: z.infer<z.ZodObject<typeof changes>>,
  at: Path,
  complain: Complain,
  ruleIds: readonly string[],
): Map<string, Entry | null> {
  const entries = new Map<string, Entry | null>();
  for (const [rule, entry] of Object.entries(given.rules ?? {})) {
    if (!ruleIds.includes(rule)) complain([...at, 'rules', rule], unknown('rule', rule, ruleIds));
    const key = ruleKey(rule);
    entries.set(
      key,
      entry && { key, value: true, unit: '', clause: clauseOf(entry.clause), basis: entry.basis },
    );
  }
  for (const [key, entry] of Object.entries(given.parameters ?? {})) {
    const path = [...at, 'parameters', key];
    const declared = declaredParameter(key);
    if (!declared) complain(path, unknown('parameter', key, declaredKeys()));
    if (!declared || !entry) {
      entries.set(key, null);
      continue;
    }
    const { unit = '', basis } = entry;
    if (unit !== declared.unit) {
      const wanted = declared.unit ? `the unit must be ${declared.unit}` : 'it has no unit';
      complain([...path, 'unit'], `${wanted}${unit ? `, not ${unit}` : ''}`);
    }
    const value = declared.schema.safeParse(entry.value);
    for (const issue of value.error?.issues ?? []) complain([...path, 'value', ...issue.path], issue.message);
    entries.set(key, { key, value: value.data, unit, clause: clauseOf(entry.clause), basis });
  }
  return entries;
}

/** Reads one file, and adds whatever is wrong with it to `problems`, each with its line and key. */
export function parsePackFile(
  { name, text: yaml }: PackSource,
  ruleIds: readonly string[],
  problems: string[],
): PackFile | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const before = problems.length;
  const complain: Complain = (path, problem) => {
    const nodes = path.map((_, depth) => document.getIn(path.slice(0, depth + 1), true));
    const { line } = lineCounter.linePos(nodes.findLast(isNode)?.range?.[0] ?? 0);
    problems.push(`${name}:${line}: ${path.length ? `${path.map(String).join(' > ')}: ` : ''}${problem}`);
  };
  for (const error of document.errors) {
    problems.push(`${name}:${lineCounter.linePos(error.pos[0]).line}: ${error.message}`);
  }
  if (problems.length > before) return undefined;

  let content: unknown;
  try {
    content = document.toJS();
  } catch (error) {
    complain([], (error as Error).message);
    return undefined;
  }
  const { data, error } = fileSchema.safeParse(content);
  for (const issue of error?.issues ?? []) complain(issue.path, issue.message);
  if (!data) return undefined;

  const file: PackFile = {
    name,
    id: data.id,
    title: data.title === undefined ? undefined : textOf(data.title),
    extends: data.extends,
    baseline: data.baseline,
    include: data.include ?? [],
    entries: entriesOf(data, [], complain, ruleIds),
    amendments: (data.amendments ?? []).map((amendment, index) => ({
      id: amendment.id,
      clause: clauseOf(amendment.clause),
      before: textOf(amendment.before),
      after: textOf(amendment.after),
      changes: entriesOf(amendment, ['amendments', index], complain, ruleIds),
    })),
  };
  return problems.length > before ? undefined : file;
}
