import { isDeepStrictEqual } from 'node:util';
import { type Edition, type Entry, entryDigest, PackError, ruleOfKey } from '@pipeaudit/audit';
import { issueText, joinTexts, type Text, text } from '@pipeaudit/design';
import { type EntryForm, formOf, wordFor } from '@pipeaudit/rules';
import { RecordError } from '@pipeaudit/store/offline';
import type { ChangesBody } from '../answers';

type Correction = NonNullable<ChangesBody['corrections']>[number];
type Change = Pick<Correction, 'key' | 'version' | 'value'>;
type NewAmendment = NonNullable<ChangesBody['edition']>['amendments'][number];

/** An amendment as a pack's file has it. Its id is only the stem of one, until it is known which ids are free. */
export interface WrittenAmendment {
  id: string;
  title?: Text;
  correction?: true;
  clause: Text | string;
  before: Text | string;
  after: Text | string;
  parameters?: Record<string, object | null>;
  rules?: Record<string, object | null>;
}

interface Checked {
  key: string;
  form: EntryForm;
  entry?: Entry;
  /** Undefined withdraws the entry. */
  value: unknown;
}

const NO_VALUE = text('値なし', 'No value');

function placeOf(path: readonly PropertyKey[], key: string): (Text | string)[] {
  return path.map((step) =>
    typeof step === 'number'
      ? text(`${step + 1} 番目`, `no. ${step + 1}`)
      : (wordFor(String(step), key) ?? String(step)),
  );
}

/** Throws a conflict if an entry is no longer the one that the sender saw. */
function requireUnchanged(changes: readonly Change[], edition: Edition): void {
  const stale = changes.filter(
    ({ key, version }) => formOf(key) && version !== entryDigest(edition.get(key)),
  );
  if (stale.length === 0) return;
  const { ja, en } = joinTexts(
    stale.map(({ key }) => formOf(key)!.title),
    text('、', '; '),
  );
  throw new RecordError(
    'conflict',
    text(
      `入力を始めた後に、次の値がほかの操作で変更されました: ${ja}。何も保存していません。`,
      `These have been changed since you opened them: ${en}. Nothing was saved.`,
    ),
  );
}

/** Throws a PackError that names each wrong value by its title and its cell. */
function checked(changes: readonly (Change & { clause?: string })[], edition: Edition): Map<string, Checked> {
  requireUnchanged(changes, edition);
  const problems: Text[] = [];
  const all = new Map<string, Checked>();
  for (const { key, value: given, clause } of changes) {
    const form = formOf(key);
    const complain = (problem: Text, path: readonly PropertyKey[] = []): number =>
      problems.push(
        joinTexts([joinTexts([form?.title ?? key, ...placeOf(path, key)], ' > '), problem], ': '),
      );
    if (!form) {
      complain(text('このパラメータはありません', 'no such parameter'));
      continue;
    }
    const entry = edition.get(key);
    const isWithdrawn = given === null || (form.kind === 'rule' && given === false);
    const parsed = isWithdrawn || given === undefined ? undefined : form.schema.safeParse(given);
    for (const issue of parsed?.error?.issues ?? []) complain(issueText(issue), issue.path);
    if (all.has(key)) complain(text('2 回指定されています', 'it is given twice'));
    if (!entry && !parsed) complain(text('値を入力してください', 'give a value'));
    if (!entry && clause === undefined) complain(text('条項を入力してください', 'give its clause'));
    all.set(key, { key, form, entry, value: given === undefined ? entry?.value : parsed?.data });
  }
  if (problems.length > 0) throw new PackError(problems);
  return all;
}

function settingsOf(
  changes: readonly Checked[],
  clause: Text | string,
  page?: string,
): Pick<WrittenAmendment, 'parameters' | 'rules'> {
  const settings: Pick<WrittenAmendment, 'parameters' | 'rules'> = {};
  const cited = { clause, basis: 'printed', page: page?.normalize('NFKC') };
  for (const { key, value, form } of changes) {
    const rule = ruleOfKey(key);
    if (rule) (settings.rules ??= {})[rule] = value === undefined ? null : cited;
    else
      (settings.parameters ??= {})[key] =
        value === undefined ? null : { value, unit: form.unit || undefined, ...cited };
  }
  return settings;
}

function inWords(value: unknown, { key, form }: Checked): Text {
  if (value === undefined) return form.kind === 'rule' ? text('いいえ', 'No') : NO_VALUE;
  if (typeof value === 'boolean') return value ? text('はい', 'Yes') : text('いいえ', 'No');
  if (typeof value === 'number') return joinTexts([`${value} ${form.unit}`.trim()], '');
  return typeof value === 'string' ? (wordFor(value, key) ?? text(value, value)) : text('表', 'A table');
}

/** One amendment for each value that is confirmed or corrected, so that a digest can name the one that moved a finding. */
export function amendmentsForCorrections(
  corrections: readonly Correction[],
  edition: Edition,
): WrittenAmendment[] {
  const all = checked(corrections, edition);
  return corrections.map(({ key, page, clause: given }) => {
    const change = all.get(key)!;
    const { entry, value, form } = change;
    const clause = given ?? entry!.clause;
    const [ja, en] = isDeepStrictEqual(value, entry?.value) ? ['確認', 'confirmed'] : ['訂正', 'corrected'];
    return {
      id: key,
      title: text(`${form.title.ja}の${ja}`, `${form.title.en}, ${en}`),
      correction: true,
      clause,
      before: inWords(entry?.value, change),
      after: inWords(value, change),
      ...settingsOf([change], clause, page),
    };
  });
}

export function amendmentsForEdition(
  amendments: readonly NewAmendment[],
  year: string,
  edition: Edition,
): WrittenAmendment[] {
  const all = checked(
    amendments.flatMap(({ parameters = [], clause }) => parameters.map((one) => ({ ...one, clause }))),
    edition,
  );
  return amendments.map(({ clause, before, after, page, parameters = [] }) => ({
    id: `${year}-${clause}`,
    clause,
    before,
    after,
    ...settingsOf(
      parameters.map(({ key }) => all.get(key)!),
      clause,
      page,
    ),
  }));
}
