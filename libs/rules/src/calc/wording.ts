import { type Explanation } from '@pipeaudit/audit/kit';
import {
  fromSi,
  joinTexts,
  type Printed,
  QUANTITIES,
  sheetOf,
  significant,
  type Text,
  text,
  withoutSheet,
} from '@pipeaudit/design';
import { UNITS } from '@pipeaudit/design';
import { type Judged } from '@pipeaudit/relations';

/** A total may have hundreds of terms. */
const MOST_INPUTS = 12;

/** A value in the unit in which its quantity is usually written. */
export function inOwnUnit({ key }: Printed, value: number): number {
  const { unit } = QUANTITIES[key].column;
  return unit ? fromSi(value, unit) : value;
}

export const unitOf = ({ key }: Printed): string => QUANTITIES[key].column.unit ?? '';

/** Four significant digits, but a level or a length always keeps its millimetres. */
function shown(printed: Printed, value = printed.value): string {
  const own = inOwnUnit(printed, value);
  const isLength = UNITS[QUANTITIES[printed.key].column.unit ?? 's'].dimension === 'length';
  const digits = isLength && Math.abs(own) >= 10 ? Math.floor(Math.log10(Math.abs(own))) + 4 : 4;
  return `${own === 0 ? 0 : significant(own, digits)} ${unitOf(printed)}`.trim();
}

function nameOf({ relation, place: { result } }: Judged): Text {
  const { label } = QUANTITIES[result.key].column;
  if (
    relation.topic !== 'total' ||
    !result.cell ||
    relation.forms[0].formula !== 'Σ' ||
    relation.proof !== 'closed'
  )
    return label;
  return result.key === 'amount' ? text('合計', 'Total') : text(`${label.ja}の合計`, `Total of ${label.en}`);
}

function inputOf(input: Printed, result: Printed): Text {
  const { symbol, column } = QUANTITIES[input.key];
  const cell = sheetOf(input.cell) === sheetOf(result.cell) ? withoutSheet(input.cell) : input.cell;
  const value = `${symbol} = ${shown(input)}${cell && ` [${cell}]`}`;
  return input.of === 'part'
    ? text(value, value)
    : text(`${column.label.ja} ${value}`, `${column.label.en} ${value}`);
}

/** The numbers that the designer must have used, though the submission does not print them. */
export function assumedIn({ ours }: Judged): string {
  return ours.assumed.map(([name, value]) => `${name.replace(/ [a-z-]+$/, '')} = ${value}`).join(', ');
}

function workingOf(judged: Judged): Text[] {
  const { place, ours, verdict, origin } = judged;
  const { result } = place;
  const name = nameOf(judged);
  const inputs = ours.inputs.slice(0, MOST_INPUTS).map((input) => inputOf(input, result));
  const given = joinTexts(
    [...inputs, ...(ours.inputs.length > MOST_INPUTS ? ['…'] : []), assumedIn(judged)].filter(Boolean),
    ', ',
  );
  const { formula } = ours.form;
  const sum = `${QUANTITIES[result.key].symbol}${formula === '=' ? '' : ` = ${formula}`} = ${shown(result, ours.value)}`;
  const test = `|${shown(result)} − ${shown(result, ours.value)}| ${verdict === 'right' ? '≤' : '>'} ${shown(result, significant(ours.tolerance, 2))}`;
  const cell = origin?.place.result.cell;
  return [
    text(
      `${name.ja} ${sum}${cell ? `（${cell} を直した場合）` : ''}`,
      `${name.en} ${sum}${cell ? `, with ${cell} corrected` : ''}`,
    ),
    text(`　${given.ja}`, `  ${given.en}`),
    text(`　${test}（端数処理の許容差）`, `  ${test} (the tolerance for rounding)`),
  ];
}

function messageOf(judged: Judged): Text {
  const { relation, place, ours, verdict, origin } = judged;
  const { ja, en } = nameOf(judged);
  const [theirs, right] = [shown(place.result), shown(place.result, ours.value)];
  const from = ours.inputs[0]?.cell;
  const against =
    relation.topic === 'carried'
      ? text(`転記元 ${from} の ${right}`, `${right} at its origin, ${from}`)
      : text(`検算値 ${right}`, `the recalculated ${right}`);
  if (verdict === 'right')
    return text(`${ja} ${theirs} は${against.ja} と合います。`, `${en} ${theirs} agrees with ${against.en}.`);
  const differs = text(
    `${ja} ${theirs} が${against.ja} と合いません。`,
    `${en} ${theirs} differs from ${against.en}.`,
  );
  const cell = origin?.place.result.cell;
  const more = {
    wrong: text('', ''),
    inherited: text(
      `この値は ${cell} の誤りを引き継いだものです。`,
      ` That value only inherits the error at ${cell}.`,
    ),
    differs: text(
      '計算書に示されていない方法や値による可能性があります。',
      ' A method or a number that is not printed may explain it.',
    ),
  }[verdict];
  return joinTexts([differs, more], '');
}

function remedyOf({ place: { result }, ours, verdict, origin, slip }: Judged): Text {
  if (slip) {
    const { input } = slip;
    const [{ ja, en }, typed] = [QUANTITIES[input.key].column.label, shown(input)];
    const used = shown(input, significant(slip.value, 3));
    return text(
      `${input.cell} の${ja}は ${typed} ですが、この行の結果は約 ${used} で計算されています。${input.cell} を直すか、${typed} で計算し直してください。`,
      `${en} at ${input.cell} is ${typed}, but the results beside it follow from about ${used}. Correct that cell, or recalculate them with ${typed}.`,
    );
  }
  if (verdict === 'differs')
    return text(
      `${result.cell} の計算式と、用いた値を示してください。`,
      `Show the formula of ${result.cell}, and the numbers used in it.`,
    );
  const cell = origin?.place.result.cell;
  if (cell) return text(`${cell} を修正して計算し直してください。`, `Correct ${cell}, and recalculate.`);
  const right = shown(result, ours.value);
  return text(
    `${result.cell} の計算を確認して ${right} に直し、これを用いた値も計算し直してください。`,
    `Check ${result.cell}, correct it to ${right}, and recalculate what follows from it.`,
  );
}

/** The results of one subject, the worst first. Those that are as bad as the first are named too. */
export function explanationOf(all: readonly Judged[]): Explanation {
  const worst = all
    .filter(({ verdict }) => verdict === all[0].verdict)
    .slice(0, all[0].verdict === 'inherited' ? 1 : 4);
  const inherited =
    all[0].verdict === 'wrong' ? all.filter(({ verdict }) => verdict === 'inherited').slice(0, 3) : [];
  return {
    message: joinTexts([...worst, ...inherited].map(messageOf), text('', ' ')),
    working: all.slice(0, 8).flatMap(workingOf),
    remedy: joinTexts(worst.map(remedyOf), text('', ' ')),
  };
}
