import { issueText, schemaMessage, type Text, text, yamlErrorText } from '@pipeaudit/design';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { BASES } from '../result';
import { type Amendment, type Entry, ruleKey, type Start } from './pack';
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
  from?: Start;
  include: string[];
  entries: Map<string, Entry | null>;
  amendments: Amendment[];
}

type Path = readonly PropertyKey[];
type Complain = (path: Path, problem: Text) => void;

const id = z
  .string()
  .regex(
    /^[a-z0-9][a-z0-9.-]{0,63}$/,
    schemaMessage(
      '半角の英小文字、数字、「.」、「-」で、64 文字以下にしてください',
      'use up to 64 lower-case letters, digits, "." and "-"',
    ),
  );
const both = z.strictObject({ ja: z.string().min(1), en: z.string().min(1) });
const words = z.union(
  [z.string().min(1), both],
  schemaMessage(
    '文言を 1 つ、または ja と en の両方を書いてください',
    'give the words, or both "ja" and "en"',
  ),
);
const clause = z.union(
  [z.string().min(1), both],
  schemaMessage(
    "条項は '5.2' のように引用符で囲むか、ja と en の両方を書いてください",
    'give the clause in quotes, such as \'5.2\', or both "ja" and "en"',
  ),
);
const page = z.union([z.string().min(1), z.int().positive()]).transform(String);
const cited = { clause, basis: z.enum(BASES), page: page.optional() };

export const calendarDate = z.iso.date(
  schemaMessage('日付は 2027-04-01 の形で書いてください', 'give a date such as 2027-04-01'),
);

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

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
  from: calendarDate.optional(),
  timeZone: z
    .string()
    .refine(
      isTimeZone,
      schemaMessage('Asia/Tokyo のような時間帯の名前にしてください', 'give a time zone such as Asia/Tokyo'),
    )
    .default('Asia/Tokyo'),
  include: z.array(id).optional(),
  ...changes,
  amendments: z
    .array(
      z.strictObject({
        id,
        title: words.optional(),
        correction: z.boolean().optional(),
        clause,
        before: words,
        after: words,
        ...changes,
      }),
    )
    .optional(),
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

export function clauseOf(given: string | Text): Text {
  if (typeof given !== 'string') return given;
  return text(
    JAPANESE_CITATION.reduce((cite, [english, japanese]) => cite.replace(english, japanese), given),
    given,
  );
}

function unknown(kind: Text, key: string, known: readonly string[]): Text {
  const closest = closestTo(key, known);
  return text(
    `この${kind.ja}はありません${closest ? `。${closest} の誤りではありませんか` : ''}`,
    `no such ${kind.en}${closest ? `; did you mean ${closest}?` : ''}`,
  );
}

function entriesOf(
  given: z.infer<z.ZodObject<typeof changes>>,
  at: Path,
  complain: Complain,
  ruleIds: readonly string[],
): Map<string, Entry | null> {
  const entries = new Map<string, Entry | null>();
  for (const [rule, entry] of Object.entries(given.rules ?? {})) {
    if (!ruleIds.includes(rule))
      complain([...at, 'rules', rule], unknown(text('照査項目', 'rule'), rule, ruleIds));
    const key = ruleKey(rule);
    entries.set(
      key,
      entry && {
        key,
        value: true,
        unit: '',
        clause: clauseOf(entry.clause),
        basis: entry.basis,
        page: entry.page,
      },
    );
  }
  for (const [key, entry] of Object.entries(given.parameters ?? {})) {
    const path = [...at, 'parameters', key];
    const declared = declaredParameter(key);
    if (!declared) complain(path, unknown(text('パラメータ', 'parameter'), key, declaredKeys()));
    if (!declared || !entry) {
      entries.set(key, null);
      continue;
    }
    const { unit = '', basis, page } = entry;
    if (unit !== declared.unit) {
      const wanted = declared.unit
        ? text(`単位は ${declared.unit} にしてください`, `the unit must be ${declared.unit}`)
        : text('この値に単位はありません', 'it has no unit');
      complain(
        [...path, 'unit'],
        unit ? text(`${wanted.ja}（${unit} と書かれています）`, `${wanted.en}, not ${unit}`) : wanted,
      );
    }
    const value = declared.schema.safeParse(entry.value);
    for (const issue of value.error?.issues ?? [])
      complain([...path, 'value', ...issue.path], issueText(issue));
    entries.set(key, { key, value: value.data, unit, clause: clauseOf(entry.clause), basis, page });
  }
  return entries;
}

/** Reads one file, and adds whatever is wrong with it to `problems`, each with its line and key. */
export function parsePackFile(
  { name, text: yaml }: PackSource,
  ruleIds: readonly string[],
  problems: Text[],
): PackFile | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false });
  const before = problems.length;
  const complainAt = (offset: number, where: string, { ja, en }: Text): void => {
    const { line } = lineCounter.linePos(offset);
    problems.push(text(`${name} の ${line} 行目: ${where}${ja}`, `${name}:${line}: ${where}${en}`));
  };
  const complain: Complain = (path, problem) => {
    const nodes = path.map((_, depth) => document.getIn(path.slice(0, depth + 1), true));
    const where = path.length ? `${path.map(String).join(' > ')}: ` : '';
    complainAt(nodes.findLast(isNode)?.range?.[0] ?? 0, where, problem);
  };
  for (const error of document.errors) complainAt(error.pos[0], '', yamlErrorText(error));
  if (problems.length > before) return undefined;

  let content: unknown;
  try {
    content = document.toJS();
  } catch (error) {
    complain([], text('「*」による参照を解決できません', (error as Error).message));
    return undefined;
  }
  const { data, error } = fileSchema.safeParse(content);
  for (const issue of error?.issues ?? []) complain(issue.path, issueText(issue));
  if (!data) return undefined;

  const file: PackFile = {
    name,
    id: data.id,
    title: data.title === undefined ? undefined : textOf(data.title),
    extends: data.extends,
    baseline: data.baseline,
    from: data.from === undefined ? undefined : { date: data.from, timeZone: data.timeZone },
    include: data.include ?? [],
    entries: entriesOf(data, [], complain, ruleIds),
    amendments: (data.amendments ?? []).map((amendment, index) => ({
      id: amendment.id,
      title: amendment.title === undefined ? undefined : textOf(amendment.title),
      correction: amendment.correction,
      clause: clauseOf(amendment.clause),
      before: textOf(amendment.before),
      after: textOf(amendment.after),
      changes: entriesOf(amendment, ['amendments', index], complain, ruleIds),
    })),
  };
  return problems.length > before ? undefined : file;
}
