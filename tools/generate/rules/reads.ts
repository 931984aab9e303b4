import { type Column, CONDITIONS, type Design, type Row, rowsOf, type Table } from '@pipeaudit/design';
import { TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { type Entry, type Pack, type Rule } from '@pipeaudit/audit';
import { audit } from '@pipeaudit/rules';

/** The columns of the workbook and the keys of the packs that a rule asked for. */
export interface Reads {
  columns: Set<Column>;
  keys: Set<string>;
}

/**
 * Runs a rule and adds what it reads to `reads`. The cells of its findings would not do: they leave out blank
 * inputs, and those behind the solution of the network.
 */
export function recordReads(rule: Rule, design: Design, pack: Pack, reads: Reads): void {
  let isRuleRunning = false;
  const whileRunning = <T>(work: () => T): T => {
    isRuleRunning = true;
    try {
      return work();
    } finally {
      isRuleRunning = false;
    }
  };

  const watched = <R extends Row>(row: R, { columns }: Table): R => {
    // Copying a row, as `{ ...row }` does, asks whether each key is enumerable and then gets it. That is no read.
    let copied: string | symbol | undefined;
    return new Proxy(row, {
      getOwnPropertyDescriptor(target, key) {
        copied = key;
        return Reflect.getOwnPropertyDescriptor(target, key);
      },
      get(target, key) {
        const column = typeof key === 'string' && key !== copied && columns.get(key);
        if (column && isRuleRunning) reads.columns.add(column);
        copied = undefined;
        return Reflect.get(target, key);
      },
    });
  };
  const tables = TABLE_NAMES.map((name): [string, Row[]] => [
    name,
    rowsOf(design, name).map((row) => watched(row, TABLES[name])),
  ]);

  const edition = new Map(pack.edition);
  edition.get = (key): Entry | undefined => {
    if (isRuleRunning) reads.keys.add(key);
    return pack.edition.get(key);
  };

  const watchedRule: Rule = {
    ...rule,
    subjects: (...given) => whileRunning(() => rule.subjects(...given)),
    evaluate(item, c) {
      const outcome = whileRunning(() => rule.evaluate(item, c));
      // The search for a remedy is slow, and what it tries out does not decide the status.
      return outcome && { ...outcome, explain: () => ({ message: rule.title }) };
    },
  };
  audit(
    { ...design, ...Object.fromEntries(tables), conditions: watched(design.conditions, CONDITIONS) },
    { file: rule.id, lang: design.lang, standard: { ...pack, edition }, rules: [watchedRule] },
  );
}
