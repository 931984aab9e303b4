import { grouped, type Printed } from '@pipeaudit/design';
import { type Judged, type Slip } from './judged';
import { bestAt, type Comparison } from './trial';

function withInput(
  { relation, place, ours }: Judged,
  { cell }: Printed,
  value: number,
  slack = 0,
): Comparison | undefined {
  return bestAt(relation, place, ours.choices, new Map([[cell, { value, slack }]]));
}

/** The input that gives the printed result, with how far the result's rounding leaves it open. */
function solved(judged: Judged, input: Printed): { value: number; slack: number } {
  const { result } = judged.place;
  let [value, power] = [input.value, NaN];
  // Nearly every form is a power of each input, so Newton's method on the logarithms needs few steps.
  for (let step = 0; step < 4; step++) {
    const [here, near] = [value, value * 1.01].map((at) => withInput(judged, input, at)?.value ?? NaN);
    power = Math.log(near / here) / Math.log(1.01);
    value *= (result.value / here) ** (1 / power);
  }
  return { value, slack: Math.abs((value * judged.ours.tolerance) / result.value / power) };
}

/** Where one other value of a typed input would put all the wrong results of a row right, that input is the slip. */
export function findSlips(all: readonly Judged[]): void {
  const wrong = all.filter(({ verdict, ours }) => verdict === 'wrong' && ours.inputs.every(({ of }) => !of));
  for (const [record, own] of grouped(wrong, ({ place }) => place.record)) {
    if (own.length < 2) continue;
    const shared = record.values.filter(
      (input) => !input.formula && own.every(({ ours }) => ours.inputs.includes(input)),
    );
    const slips = shared.flatMap((input): Slip[] => {
      const { value, slack } = solved(own[0], input);
      return own.every((one) => withInput(one, input, value, slack)?.agrees) ? [{ input, value }] : [];
    });
    if (slips.length === 1) for (const judged of own) judged.slip = slips[0];
  }
}
