import { type Rule } from '@pipeaudit/audit';
import { RULES } from '@pipeaudit/rules';

export function prefixOf({ id }: Rule): string {
  return id.split('.')[0];
}

export const PREFIXES: readonly string[] = [...new Set(RULES.map(prefixOf))];

export function rulesOf(prefix: string): Rule[] {
  return RULES.filter((rule) => prefixOf(rule) === prefix);
}
