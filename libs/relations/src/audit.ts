import { type CalcRecord, type Printed, type Working } from '@pipeaudit/design';
import { type Customs } from './customs';
import { type Fit, fitColumn } from './fit';
import { carried, total } from './forms/links';
import { type Judged } from './judged';
import { type Relation } from './relation';
import { findSlips } from './slips';
import { RELATIONS } from './table';
import { attemptsAt, bestAt, compare, type Comparison, type Place } from './trial';

export interface AuditOptions {
  customs: Customs;
  /** Whether another rule reports this result, so that it need not be reported twice. */
  isReported?: (judged: Judged) => boolean;
}

/** The relation that judges a result, if any. A copy need only agree with its origin. */
export function relationsOf(result: Printed, { taken }: CalcRecord): Relation[] {
  const takes = (link: string): boolean => taken.some(({ key, of }) => of === link && key === result.key);
  if (taken.some(({ of }) => of === 'part')) return takes('part') ? [total(result.key)] : [];
  const own = RELATIONS[result.key];
  return takes('origin') ? [carried(result.key)] : own ? [own] : [];
}

/** The results that were calculated alike: one relation, at the same place in each record. */
function columnsOf({ records, given }: Working, customs: Customs): Map<Relation, Map<string, Place[]>> {
  const columns = new Map<Relation, Map<string, Place[]>>();
  for (const record of records) {
    const seen = new Map<string, number>();
    for (const result of record.values) {
      const nth = seen.get(result.key) ?? 0;
      seen.set(result.key, nth + 1);
      for (const relation of relationsOf(result, record)) {
        const key = `${nth} ${relation.byMaterial ? record.material : ''}`;
        const column = columns.get(relation) ?? new Map<string, Place[]>();
        const place = { result, record, given, customs };
        if (!column.get(key)?.push(place)) column.set(key, [place]);
        columns.set(relation, column);
      }
    }
  }
  return columns;
}

/** A typed number among formulas: in its column, or in a calculation that stands alone. */
function isPasted({ result, record }: Place, column: readonly Place[], formulas: number): boolean {
  if (result.formula) return false;
  if (column.length > 1) return 2 * formulas >= column.length;
  return record.values.filter(({ formula }) => formula).length >= 3;
}

function isBelowAll(relation: Relation, place: Place): boolean {
  return [...attemptsAt(relation, place)].every(
    (attempt) => place.result.value < attempt.value && !compare(relation, place, attempt).agrees,
  );
}

function verdictOf(
  relation: Relation,
  place: Place,
  ours: Comparison,
  { holds, applying, agreeing }: Fit,
  { pasted, isFilled }: { pasted: boolean; isFilled: boolean },
): Judged['verdict'] | undefined {
  if (ours.agrees) return holds || relation.proof !== 'optional' ? 'right' : undefined;
  const { result, record } = place;
  const { proof, topic, allowance, mayExceed } = relation;
  if (record.resets && (topic === 'head' || topic === 'carried') && ours.inputs.some(({ of }) => of))
    return undefined;
  // A column that differs on every row belongs to another flow case. A single different value may be another case
  // or a mistake.
  if (proof === 'optional' && !holds) return topic === 'carried' && applying === 1 ? 'differs' : undefined;
  const isOwn = (input: Printed): boolean => record.values.includes(input);
  // A flow in a title need not be that of every row.
  if (
    applying - agreeing > 1 &&
    agreeing > 0 &&
    ours.inputs.some((input) => input.key === 'flow' && !isOwn(input))
  )
    return undefined;
  // The formula that is right on other rows takes in something here that was not read.
  if (isFilled && holds && !ours.inputs.some(({ of }) => of)) return 'differs';
  // A column that was not understood may be one more term of a sum.
  if (
    !allowance &&
    record.unread?.some((term) => term !== 0 && Math.abs(Math.abs(term) - ours.gap) <= ours.tolerance)
  )
    return 'differs';
  if (mayExceed && result.value > ours.value && !result.formula && !pasted) return 'differs';
  // The line may start from another tank than those whose levels were read, or lose some head at its inlet.
  const hasLoss = ours.inputs.some(({ key }) => key.endsWith('Loss'));
  if (ours.inputs.some(({ of }) => of === 'source') && !(pasted && hasLoss)) return 'differs';
  if (holds || (pasted && proof !== 'optional')) return 'wrong';
  if (result.strays) return 'differs';
  if (proof === 'closed') return record.unread?.length && !allowance ? 'differs' : 'wrong';
  return proof === 'floor' && isBelowAll(relation, place) ? 'wrong' : 'differs';
}

function judgeAlone(working: Working, customs: Customs): Judged[] {
  const all: Judged[] = [];
  for (const [relation, columns] of columnsOf(working, customs)) {
    for (const column of columns.values()) {
      const fit = fitColumn(relation, column);
      const formulas = column.filter(({ result }) => result.formula).length;
      const sound = new Set(
        column.flatMap(({ result }, at) =>
          fit.comparisons[at]?.agrees && result.value !== 0 ? (result.formula ?? []) : [],
        ),
      );
      column.forEach((place, at) => {
        const ours = fit.comparisons[at];
        const verdict =
          ours &&
          verdictOf(relation, place, ours, fit, {
            pasted: isPasted(place, column, formulas),
            isFilled: sound.has(place.result.formula!),
          });
        const discipline = relation.discipline ?? working.discipline;
        if (verdict)
          all.push({
            relation,
            place,
            discipline,
            verdict,
            ours,
            choices: fit.holds ? fit.choices : undefined,
          });
      });
    }
  }
  return all;
}

/** Each result after those that it rests on. Any that rest on each other are left out. */
function inOrder(all: readonly Judged[]): Judged[] {
  const byCell = new Map<string, Judged[]>();
  for (const judged of all)
    if (!byCell.get(judged.place.result.cell)?.push(judged)) byCell.set(judged.place.result.cell, [judged]);
  const waiting = new Map<Judged, number>();
  const users = new Map<Judged, Judged[]>(all.map((judged) => [judged, []]));
  for (const judged of all) {
    const needed = judged.ours.inputs
      .flatMap(({ cell }) => byCell.get(cell) ?? [])
      .filter((one) => one !== judged);
    waiting.set(judged, needed.length);
    for (const one of needed) users.get(one)!.push(judged);
  }
  const order = all.filter((judged) => waiting.get(judged) === 0);
  for (const done of order) {
    for (const user of users.get(done)!) {
      waiting.set(user, waiting.get(user)! - 1);
      if (waiting.get(user) === 0) order.push(user);
    }
  }
  return order;
}

/** Follows each wrong result into those that use it, and recalculates them from the corrected value. */
function followErrors(all: readonly Judged[]): void {
  const corrections = new Map<string, { value: number; slack: number; origin: Judged }>();
  for (const judged of inOrder(all)) {
    const { relation, place, verdict } = judged;
    const origin = judged.ours.inputs.map(({ cell }) => corrections.get(cell)?.origin).find(Boolean);
    const choices = verdict === 'right' ? judged.ours.choices : judged.choices;
    const corrected = origin && bestAt(relation, place, choices, corrections);
    if (corrected) {
      judged.ours = corrected;
      if (corrected.agrees) judged.verdict = 'right';
      else if (verdict === 'right') Object.assign(judged, { verdict: 'inherited', origin });
    }
    if (judged.verdict !== 'wrong' && judged.verdict !== 'inherited') continue;
    const { value, tolerance } = judged.ours;
    corrections.set(place.result.cell, { value, slack: tolerance, origin: judged.origin ?? judged });
  }
}

/** Recalculates every result that can be recalculated from what the submission prints. */
export function auditWorkings(workings: readonly Working[], { customs, isReported }: AuditOptions): Judged[] {
  const all = workings
    .flatMap((working) => judgeAlone(working, customs))
    .filter((judged) => judged.verdict === 'right' || !isReported?.(judged));
  findSlips(all);
  if (all.some(({ verdict }) => verdict === 'wrong')) followErrors(all);
  return all;
}
