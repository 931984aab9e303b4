// A breach that the designer's own results show needs no calculation of ours.
import { atMost, type Context, exceeds, inequality, type Outcome } from '@pipeaudit/audit/kit';
import { fromSi, QUAKE_LEVELS, type Text, text } from '@pipeaudit/design';
import { type Aspect } from '../analyses/seismic/allowances';
import { ASPECTS, METHODS } from '../analyses/seismic/checks';
import { type ResultRow } from '../analyses/seismic/result-rows';

const REMEDY = text(
  '許容値を満たすよう管種・継手を見直し、耐震計算をやり直してください。',
  'Choose a pipe or a joint that meets the allowance, and calculate it again.',
);

function placeOf({ pipe, quakeLevel }: ResultRow): Text {
  return quakeLevel
    ? text(`管路 ${pipe}（${QUAKE_LEVELS[quakeLevel].ja}）`, `pipe ${pipe} at level ${quakeLevel}`)
    : text(`管路 ${pipe} `, `pipe ${pipe}`);
}

export function isOver(row: ResultRow, aspect: Aspect): boolean {
  const [value, limit] = [row[aspect], row[`${aspect}Limit`]];
  return value !== undefined && limit !== undefined && exceeds(value, limit);
}

export function overOwnLimit(c: Context, row: ResultRow, aspect: Aspect): Outcome {
  const [{ quantity, unit, decimals }, place] = [METHODS[aspect], placeOf(row)];
  const [value, limit] = ([aspect, `${aspect}Limit`] as const).map((key) => fromSi(c.given(row, key)!, unit));
  const comparison = atMost(value, limit);
  const shown = inequality(comparison, unit.replace('m2', 'm²'), decimals);
  return {
    ...comparison,
    unit,
    explain: () => ({
      message: text(
        `設計者の耐震計算で、${place.ja}の${quantity.ja}が許容値を超えています（${shown}）。`,
        `In the designer's own calculation, the ${quantity.en.toLowerCase()} of ${place.en} is over its allowance (${shown}).`,
      ),
      working: [shown],
      remedy: REMEDY,
    }),
  };
}

/** Where the row's numbers show the breach, they have the finding. */
export function judgedNg(c: Context, row: ResultRow): Outcome | undefined {
  if (c.given(row, 'judgement') !== 'ng' || ASPECTS.some((aspect) => isOver(row, aspect))) return undefined;
  const { ja, en } = placeOf(row);
  return {
    status: 'fail',
    explain: () => ({
      message: text(
        `設計者の耐震計算で、${ja}は NG と判定されています。`,
        `The designer's own calculation judges ${en} to fail.`,
      ),
      working: [text('判定 = NG', 'Judgement = NG')],
      remedy: REMEDY,
    }),
  };
}
