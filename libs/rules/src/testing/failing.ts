import { type Finding, findingKey } from '@pipeaudit/audit';
import { CONDITIONS, convertedUnit, type Design, designOf, type Draft, fromSi } from '@pipeaudit/design';
import { type Row, rowsOf, type Table, TABLE_NAMES, TABLES, tidy, valueOf } from '@pipeaudit/design';
import { audit, PackLibrary } from '..';
import { FAILING } from '../../../../tools/examples/failing';
import { READABLE_DESIGNS } from './designs';
import { WITHOUT_WORDS } from './spoilt';

export type Values = Record<string, any>;

/** A design that fails at least one rule of a pack. */
export interface Failing {
  name: string;
  draft: Draft;
  standard: string;
  /** Its findings that fail or are not checked. */
  open: Finding[];
}

function typed({ columns }: Table, row: Row): Values {
  return Object.fromEntries(
    [...columns.values()].flatMap((column) => {
      const [value, unit] = [valueOf(row, column.key), convertedUnit(column)];
      if (value === undefined) return [];
      return [[column.key, typeof value === 'number' && unit ? tidy(fromSi(value, unit)) : value]];
    }),
  );
}

/** The design as one would type it, with every pipe's values in its own row. */
export function draftOf(design: Design): Draft {
  const tables = TABLE_NAMES.map((name) => [
    name,
    rowsOf(design, name).map((row) => typed(TABLES[name], row)),
  ]);
  return { conditions: typed(CONDITIONS, design.conditions), ...Object.fromEntries(tables) };
}

/** The findings that keep a design from being compliant: of every rule, or `only` of some. */
export function openFindings(design: Design, standard: string, only?: readonly string[]): Finding[] {
  return audit(design, {
    file: 'test.xlsx',
    standard: PackLibrary.builtIn().get(standard),
    lang: 'en',
    rules: WITHOUT_WORDS.filter(({ id }) => only?.includes(id) ?? true),
    onRuleError: (error) => {
      throw error;
    },
  }).findings.filter(({ status }) => status === 'fail' || status === 'not-checked');
}

export const failuresOf = ({ open }: Failing): Finding[] => open.filter(({ status }) => status === 'fail');

export function failingOf(name: string, design: Design, standard: string): Failing {
  const draft = draftOf(design);
  return { name: `${name} (${standard})`, draft, standard, open: openFindings(designOf(draft), standard) };
}

/** The manual's example of each rule, and the designs of every discipline under each pack that suits them. */
export async function failingDesigns(): Promise<Failing[]> {
  const designs = READABLE_DESIGNS.flatMap(([name, draft, packs]) =>
    packs.map((pack) => failingOf(name, designOf(draft), pack)),
  );
  for (const [rule, example] of Object.entries(FAILING)) {
    const { design, standard } = await example!('en');
    // The others fail for a printed calculation, a formula or a bad cell, which a draft does not hold.
    if (design.pipes.length > 0 && design.problems.length === 0)
      designs.push(failingOf(`the example of ${rule}`, design, standard));
  }
  return designs.filter((design) => failuresOf(design).length > 0);
}

/**
 * The failures that a change has removed with nothing in their place: no finding is open that was not open before.
 * A design with no other fault would have become compliant.
 */
export function excused(failing: Failing, changed: Design): Finding[] {
  // A slip of arithmetic is no fault of the design, and may go with any number that it was made from.
  const failures = failuresOf(failing).filter(({ rule }) => !rule.startsWith('calc.'));
  if (failures.length === 0) return [];
  const { standard, open } = failing;
  const rules = failures.map(({ rule }) => rule);
  const still = new Set(openFindings(changed, standard, rules).map(findingKey));
  const gone = failures.filter((finding) => !still.has(findingKey(finding)));
  if (gone.length === 0) return [];
  const keyOf = (finding: Finding) =>
    `${findingKey(finding)} ${finding.status} ${finding.missing?.map(({ column }) => column)}`;
  const before = new Set(open.map(keyOf));
  return openFindings(changed, standard).every((finding) => before.has(keyOf(finding))) ? gone : [];
}
