import { type Lang } from '@pipeaudit/design';
import { type Finding, type Rule } from '@pipeaudit/audit';
import { audit, PackLibrary } from '@pipeaudit/rules';
import { FAILING, ONLY_ASKING, type Shown } from '../../examples/failing';

export async function exampleOf({ id }: Rule, lang: Lang): Promise<Shown> {
  const example = FAILING[id];
  if (!example) throw new Error(`Add a failing example of ${id} to tools/examples/failing/index.ts`);
  return example(lang);
}

/** The rule's first failure on its example, or else its first advisory. A rule that only asks shows its question. */
export function findingOn({ design, standard }: Shown, rule: Rule, lang: Lang): Finding {
  const { findings } = audit(design, {
    file: rule.id,
    lang,
    standard: PackLibrary.builtIn().get(standard),
    rules: [rule],
    onRuleError: (error) => {
      throw error;
    },
  });
  const wanted = ONLY_ASKING.includes(rule.id) ? ['not-checked'] : ['fail', 'advisory'];
  const found = wanted.flatMap((each) => findings.filter(({ status }) => status === each)).at(0);
  if (found) return found;
  const said = findings.map(({ subject, status, message }) => `\n${subject}: ${status}. ${message}`);
  throw new Error(`The example of ${rule.id} gives no failure and no advisory.${said.join('')}`);
}
