import { type Finding, findingKey, type Rule } from '@pipeaudit/audit';
import { CONDITIONS, type Design, markBad, type Row, rowsOf, setValue } from '@pipeaudit/design';
import { TABLE_NAMES, type TableName, TABLES, valueOf } from '@pipeaudit/design';
import { audit, PackLibrary, RULES } from '..';

/** One filled input, made unreadable: by a bad value in its cell, or by a header that is not understood. */
export interface Spoiling {
  table: TableName | 'conditions';
  row: number;
  key: string;
  how: 'bad' | 'unread';
}

const HEADER = { cell: 'Sheet!Z1', header: '?' };

const rowsIn = (design: Design, table: Spoiling['table']): Row[] =>
  table === 'conditions' ? [design.conditions] : rowsOf(design, table);

/** Every way to spoil the design. Without a required value a row is dropped, so those are left alone. */
export function spoilingsOf(design: Design): Spoiling[] {
  return (['conditions', ...TABLE_NAMES] as const).flatMap((table) => {
    const columns = [...(table === 'conditions' ? CONDITIONS : TABLES[table]).columns.values()];
    return rowsIn(design, table).flatMap((values, row) =>
      columns
        .filter(({ key, required }) => !required && valueOf(values, key) !== undefined)
        // The reader never supposes that an unknown header stands for an id or for a designer's result.
        .flatMap(({ key, kind, result }) =>
          (kind === 'id' || result ? (['bad'] as const) : (['bad', 'unread'] as const)).map((how) => ({
            table,
            row,
            key,
            how,
          })),
        ),
    );
  });
}

function spoilt(design: Design, { table, row, key, how }: Spoiling): Design {
  const copy = JSON.parse(JSON.stringify(design)) as Design;
  const rows = rowsIn(copy, table);
  if (how === 'bad') markBad(rows[row], key);
  else
    for (const each of rows.filter((one) => valueOf(one, key) !== undefined)) {
      setValue(each, key, undefined);
      delete each.source.cells[key];
      each.source.unread = { ...each.source.unread, [key]: HEADER };
    }
  return copy;
}

/** The search for a remedy takes most of an audit's time, and has no part in a status. */
export const WITHOUT_WORDS = RULES.map((rule): Rule => ({
  ...rule,
  evaluate(item, c) {
    const outcome = rule.evaluate(item, c);
    return outcome && { ...outcome, explain: () => ({ message: rule.title }) };
  },
}));

export function answersOf(design: Design, standard: string): Map<string, Finding> {
  const { findings } = audit(design, {
    file: 'test.xlsx',
    standard: PackLibrary.builtIn().get(standard),
    lang: 'en',
    rules: WITHOUT_WORDS,
    onRuleError: (error) => {
      throw error;
    },
  });
  return new Map(findings.map((finding) => [findingKey(finding), finding]));
}

const shown = (finding?: Finding): string =>
  finding ? `${finding.status} ${finding.value ?? ''} ${finding.limit ?? ''}`.trim() : 'nothing';

/**
 * The answers that spoiling one input has made better or different. An answer may only stay, fail, or become
 * `not-checked`. A subject may come or go only where the same rule asks about the spoilt cell under another subject.
 */
export function falseAnswers(
  design: Design,
  standard: string,
  spoiling: Spoiling,
  sound: Map<string, Finding>,
): string[] {
  const { table, row, key, how } = spoiling;
  const cell = how === 'bad' ? rowsIn(design, table)[row].source.cells[key] : HEADER.cell;
  const spoiled = answersOf(spoilt(design, spoiling), standard);
  const asks = (rule: string): boolean =>
    [...spoiled.values()].some(
      (each) => each.rule === rule && each.status === 'not-checked' && each.cells.includes(cell),
    );
  const isSilent = (finding?: Finding): boolean => !finding || finding.status === 'not-applicable';
  return [...new Set([...sound.keys(), ...spoiled.keys()])].flatMap((id) => {
    const [before, after] = [sound.get(id), spoiled.get(id)];
    const isSafe =
      // An unreadable cell states nothing to compare, and the rules that use it answer for it.
      (before ?? after)!.rule === 'input.agreement' ||
      // Advice is never `not-checked`. It may change, as long as it does not turn into a pass.
      ((before ?? after)!.rule.startsWith('appurtenance.') && after?.status !== 'pass') ||
      after?.status === 'not-checked' ||
      after?.status === 'fail' ||
      shown(before) === shown(after) ||
      (isSilent(before) && isSilent(after)) ||
      (!(before && after) && asks((before ?? after)!.rule));
    return isSafe ? [] : `${id}: ${shown(before)} became ${shown(after)}`;
  });
}
