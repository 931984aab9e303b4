import { type Lang } from '@pipeaudit/design';
import { type Finding, type Rule } from '@pipeaudit/audit';
import { audit, PackLibrary } from '@pipeaudit/rules';
import { FAILING, type Shown } from '../../examples/failing';

export async function exampleOf({ id }: Rule, lang: Lang): Promise<Shown> {
  const example = FAILING[id];
  if (!example) throw new Error(`Add a failing example of ${id} to tools/examples/failing/index.ts`);
  return example(lang);
}

/** The rule's first failure on its example, or else its first advisory. */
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
  const found =
    findings.find(({ status }) => status === 'fail') ?? findings.find(({ status }) => status === 'advisory');
  if (found) return found;
  const said = findings.map(({ subject, status, message }) => `\n${subject}: ${status}. ${message}`);
  throw new Error(`The example of ${rule.id} gives no failure and no advisory.${said.join('')}`);
}
