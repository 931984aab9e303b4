import {
  type Context,
  exceeds,
  type Explanation,
  notApplicable,
  num,
  type Outcome,
  type Subject,
} from '@pipeaudit/audit/kit';
import { type Design, type Row, type Text, text, valueOf } from '@pipeaudit/design';
import { halfDigit } from '../analyses/stated-results';

/** What rounded inputs and rounded constants can explain. */
export const ALLOWANCE = 0.02;

/** One of the designer's results beside ours, in the finding's unit. */
export interface ResultPair {
  theirs: number;
  ours: number;
  tolerance: number;
}

/** Compares absolute values, because designers differ on the sign of a flow or a loss. */
export function pairOf(row: Row, key: string, ours: number): ResultPair {
  const theirs = Math.abs(valueOf(row, key) as number);
  return { theirs, ours: Math.abs(ours), tolerance: halfDigit(row, key) + ALLOWANCE * Math.abs(ours) };
}

export function isWrong({ theirs, ours, tolerance }: ResultPair): boolean {
  return exceeds(Math.abs(theirs - ours), tolerance);
}

/** Audits, by the solved network, the results whose inputs are not printed with them. */
export interface ByNetwork<R extends Row> {
  each(design: Design): Subject<R>[];
  keys: readonly (keyof R & string)[];
  evaluate(row: R, c: Context): Outcome | undefined;
}

export const NO_RESULTS = notApplicable(
  text('検算する設計者の計算値がありません。', 'The workbook has no such result of the designer to audit.'),
);

interface Shown {
  quantity: Text;
  unit: string;
  decimals: number;
  cell: string | undefined;
  /** The row where the error began, if this one only carries it on. */
  inheritedFrom?: string;
  working(): NonNullable<Explanation['working']>;
}

/**
 * A wrong result fails on the row where its error begins. A row that only inherits the error gets an advisory
 * that names that row.
 */
export function judgePair(pair: ResultPair, shown: Shown): Outcome {
  const { quantity, unit, decimals } = shown;
  const wrong = isWrong(pair);
  const inheritedFrom = wrong ? shown.inheritedFrom : undefined;
  return {
    status: !wrong ? 'pass' : inheritedFrom === undefined ? 'fail' : 'advisory',
    value: pair.theirs,
    limit: pair.ours,
    bound: 'equal',
    cells: [shown.cell],
    inheritedFrom,
    explain() {
      const [theirs, ours] = [pair.theirs, pair.ours].map((value) => `${num(value, decimals)} ${unit}`);
      const gap = `|${num(pair.theirs, decimals)} − ${num(pair.ours, decimals)}| ${wrong ? '>' : '≤'} ${num(pair.tolerance, decimals + 1)} ${unit}`;
      const working = [...shown.working(), text(`${gap}（許容差）`, `${gap} (the tolerance)`)];
      if (!wrong)
        return {
          message: text(
            `${quantity.ja} ${theirs} は検算値 ${ours} と合います。`,
            `${quantity.en} ${theirs} agrees with the recalculated ${ours}.`,
          ),
          working,
        };
      const differs = text(
        `${quantity.ja} ${theirs} が検算値 ${ours} と合いません。`,
        `${quantity.en} ${theirs} differs from the recalculated ${ours}.`,
      );
      if (inheritedFrom === undefined) {
        return {
          message: differs,
          working,
          remedy: text(
            `計算を確認して ${ours} に直し、これを用いた値も計算し直してください。`,
            `Check the calculation, correct it to ${ours}, and recalculate what follows from it.`,
          ),
        };
      }
      return {
        message: text(
          `${differs.ja}${inheritedFrom} の誤りを引き継いだものです。`,
          `${differs.en} It only inherits the error at ${inheritedFrom}.`,
        ),
        working,
        remedy: text(
          `${inheritedFrom} を修正して計算し直してください。`,
          `Correct ${inheritedFrom}, and recalculate.`,
        ),
      };
    },
  };
}
