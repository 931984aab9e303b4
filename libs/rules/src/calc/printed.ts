import { type Context, type Outcome, type Rule, type Subject } from '@pipeaudit/audit/kit';
import { type CalcRecord, type Design, type Row, type Text, text, valueOf } from '@pipeaudit/design';
import { type Judged, relationsOf, type Topic } from '@pipeaudit/relations';
import { CUSTOMS_OF } from '../analyses/arithmetic/customs';
import { causeAt } from '../analyses/arithmetic/formula-cause';
import { judgedRecords } from '../analyses/arithmetic/judged';
import { stating } from '../analyses/stated-results';
import { doubtIfUnreadable } from '../analyses/unreadable';
import { type ByNetwork, NO_RESULTS } from './result-pair';
import { assumedIn, explanationOf, inOwnUnit, unitOf } from './wording';

/** The records of one subject, and its row of the model if that states results too. */
interface Item<R> {
  records: CalcRecord[];
  row?: R;
}

const ORDER: readonly Judged['verdict'][] = ['wrong', 'differs', 'inherited', 'right'];
const STATUS = { wrong: 'fail', differs: 'advisory', inherited: 'advisory', right: 'pass' } as const;

function identityOf(
  { node, pipe, fitting, values }: CalcRecord,
  topic: Topic,
): Pick<Subject<never>, 'type' | 'id'> {
  if (fitting !== undefined) return { type: 'fitting', id: fitting };
  if (node !== undefined && (topic === 'head' || pipe === undefined)) return { type: 'node', id: node };
  return pipe === undefined ? { type: 'cell', id: values[0].cell } : { type: 'pipe', id: pipe };
}

function subjectsOf<R extends Row>(design: Design, topic: Topic, network?: ByNetwork<R>): Subject<Item<R>>[] {
  const subjects = new Map<string, Subject<Item<R>>>();
  const stated = network ? stating(network.each(design), ...network.keys) : [];
  const keyOf = ({ type, id }: Pick<Subject<never>, 'type' | 'id'>): string => `${type} ${id}`;
  const repeated: Subject<Item<R>>[] = [];
  for (const { item: row, ...identity } of stated) {
    const subject = { ...identity, item: { records: [], row } };
    if (subjects.has(keyOf(identity))) repeated.push(subject);
    else if (row) subjects.set(keyOf(identity), subject);
  }
  for (const working of design.workings ?? []) {
    for (const record of working.records) {
      const relation = record.values
        .flatMap((result) => relationsOf(result, record))
        .find((one) => one.topic === topic);
      if (!relation) continue;
      const identity = identityOf(record, topic);
      const subject: Subject<Item<R>> = subjects.get(keyOf(identity)) ?? {
        ...identity,
        item: { records: [] },
      };
      subject.discipline ??= relation.discipline ?? working.discipline;
      subject.item.records.push(record);
      subjects.set(keyOf(identity), subject);
    }
  }
  if (subjects.size > 0) return [...subjects.values(), ...repeated];
  return stated.map(({ type, id }) => ({ type, id, item: { records: [] } }));
}

/** The finding of a wrong result, if it names the cause in the formulas and with that all that depends on it. */
function explainedWith(c: Context, { relation: { topic }, place, ours, slip }: Judged): Outcome['partOf'] {
  const { result, record } = place;
  const cause = !slip && causeAt(c, result.cell, { value: result.value, limit: ours.value });
  return cause ? { rule: `calc.${topic}`, subject: identityOf(record, topic).id } : undefined;
}

function outcomeOf(c: Context, topic: Topic, judged: readonly Judged[]): Outcome {
  const all = judged.toSorted((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
  const [{ place, ours, verdict, origin, slip }] = all;
  const { result } = place;
  for (const usual of CUSTOMS_OF[topic] ?? []) c.find(usual);
  for (const one of all) {
    const assumed = one.verdict === 'right' && assumedIn(one);
    if (assumed && assumed !== 'k = 1') {
      const { formula } = one.ours.form;
      c.assume(
        text(
          `計算書にない値は、結果に合う慣用値としました（${formula}、${assumed}）。`,
          `Numbers that are not printed are the usual ones that give the results (${formula}, with ${assumed}).`,
        ),
      );
    }
  }
  const cellsOf = (wanted: boolean): string[] =>
    all.filter((one) => (one.verdict === 'right') === wanted).map((one) => one.place.result.cell);
  const inputs = ours.inputs.map(({ cell }) => cell);
  return {
    status: STATUS[verdict],
    value: inOwnUnit(result, result.value),
    limit: inOwnUnit(result, ours.value),
    bound: 'equal',
    unit: unitOf(result),
    cells:
      verdict === 'right'
        ? [...cellsOf(true), ...inputs]
        : [slip?.input.cell, ...cellsOf(false), origin?.place.result.cell, ...inputs],
    inheritedFrom: origin?.place.record.name,
    partOf: origin && explainedWith(c, origin),
    explain: () => explanationOf(all),
  };
}

/** The row with only those results that no relation has judged, if it has any. */
function unjudged<R extends Row>(
  { row, records }: Item<R>,
  keys: readonly string[],
  judged: readonly Judged[],
): R | undefined {
  if (!row || records.some(({ resets }) => resets)) return undefined;
  const done = keys.filter((key) => judged.some(({ place }) => place.result.cell === row.source.cells[key]));
  const isLeft = (key: string): boolean =>
    valueOf(row, key) !== undefined || Boolean(row.source.bad?.includes(key));
  if (!keys.some((key) => !done.includes(key) && isLeft(key))) return undefined;
  return { ...row, ...Object.fromEntries(done.map((key) => [key, undefined])) };
}

/** The rule that audits one topic's results, each on the inputs that are printed with it. */
export function printedRule<R extends Row>(
  topic: Topic,
  words: { title: Text; summary: Text; unit?: string },
  network?: ByNetwork<R>,
): Rule<Item<R>> {
  return {
    id: `calc.${topic}`,
    ...words,
    subjects: (design) => subjectsOf(design, topic, network),
    evaluate(item, c) {
      const { records, row } = item;
      if (records.length === 0) return row ? network?.evaluate(row, c) : NO_RESULTS;
      const byRecord = c.use(judgedRecords);
      const judged = records
        .flatMap((record) => byRecord.get(record) ?? [])
        .filter(({ relation }) => relation.topic === topic);
      const rest = network && unjudged(item, network.keys, judged);
      if (judged.length === 0) return rest && network.evaluate(rest, c);
      const outcome = outcomeOf(c, topic, judged);
      if (outcome.status === 'fail' || !rest) return outcome;
      // The other results are tried aside, so that the finding cites their cells only if one of them is wrong.
      const others = c.supposing(undefined, (aside) =>
        aside.otherwise(
          () => network.evaluate(rest, aside),
          (why) => doubtIfUnreadable(c, why),
        ),
      );
      return others?.status === 'fail' ? network.evaluate(rest, c) : outcome;
    },
  };
}
