import {
  type Context,
  exceeds,
  type Explanation,
  notApplicable,
  num,
  type Outcome,
  type Subject,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Design, type Row, type Text, text, valueOf } from '@pipeaudit/design';

/** What rounded inputs and rounded constants can explain. */
export const ALLOWANCE = 0.02;

/** One of the designer's results beside ours, in the finding's unit. */
export interface Figure {
  theirs: number;
  ours: number;
  tolerance: number;
}

/** Half of the last digit that the designer printed, in SI. */
export function halfDigit(row: Row, key: string): number {
  return (row.source.steps?.[key] ?? 0) / 2;
}

/** By magnitude, since designers differ on signs. */
export function figureOf(row: Row, key: string, ours: number): Figure {
  const theirs = Math.abs(valueOf(row, key) as number);
  return { theirs, ours: Math.abs(ours), tolerance: halfDigit(row, key) + ALLOWANCE * Math.abs(ours) };
}

export function isWrong({ theirs, ours, tolerance }: Figure): boolean {
  return exceeds(Math.abs(theirs - ours), tolerance);
}

/** The rows that state one of these results. Where none does, the design answers once that there is nothing to audit. */
export function stating<R extends Row>(
  subjects: Subject<R>[],
  ...keys: (keyof R & string)[]
): Subject<R | undefined>[] {
  const found = subjects.filter(({ item }) =>
    keys.some((key) => item[key] !== undefined || item.source.bad?.includes(key)),
  );
  return found.length > 0 ? found : wholeDesign();
}

/** Audits, by the solved network, the results whose inputs are not printed with them. */
export interface ByNetwork<R extends Row> {
  each(design: Design): Subject<R>[];
  keys: readonly (keyof R & string)[];
  evaluate(row: R, c: Context): Outcome | undefined;
}

export const NO_FIGURES = notApplicable(
  text('検算する設計者の計算値がありません。', 'The workbook has no such result of the designer to audit.'),
);

interface Audit {
  quantity: Text;
  unit: string;
  decimals: number;
  cell: string | undefined;
  /** The row where the error began, if this one only carries it on. */
  inheritedFrom?: string;
  working(): NonNullable<Explanation['working']>;
}

/** A wrong figure fails where its error begins. Where it is only inherited, it is an advisory that points there. */
export function audited(figure: Figure, audit: Audit): Outcome {
  const { quantity, unit, decimals } = audit;
  const wrong = isWrong(figure);
  const inheritedFrom = wrong ? audit.inheritedFrom : undefined;
  return {
    status: !wrong ? 'pass' : inheritedFrom === undefined ? 'fail' : 'advisory',
    value: figure.theirs,
    limit: figure.ours,
    bound: 'equal',
    cells: [audit.cell],
    inheritedFrom,
    explain() {
      const [theirs, ours] = [figure.theirs, figure.ours].map((value) => `${num(value, decimals)} ${unit}`);
      const gap = `|${num(figure.theirs, decimals)} − ${num(figure.ours, decimals)}| ${wrong ? '>' : '≤'} ${num(figure.tolerance, decimals + 1)} ${unit}`;
      const working = [...audit.working(), text(`${gap}（許容差）`, `${gap} (the tolerance)`)];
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
