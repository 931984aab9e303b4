import { type Context, eachPipe, mm, num, type Rule } from '@pipeaudit/audit/kit';
import { type Column, fromSi, joinTexts, type Pipe, TABLES, text } from '@pipeaudit/design';
import {
  isLessSafe,
  listedValue,
  PACK_VALUES_GOVERN,
  PROPERTIES,
  type Property,
  statedValue,
} from '../analyses/material';
import { CROWD } from '../analyses/structure/live';
import { toleranceOf } from '../analyses/structure/methods/allowances';

interface Pair {
  key: keyof Pipe;
  stated: number;
  listed: number;
  lessSafe: boolean;
}

/** Every number that both the workbook and the pack give, in its column's unit. */
function pairsOf(c: Context, pipe: Pipe): Pair[] {
  const pair = (
    key: keyof Pipe,
    side: Property['lessSafe'],
    stated: number | undefined,
    find: () => number | undefined,
  ): Pair[] => {
    const listed = stated === undefined ? undefined : find();
    return stated === undefined || listed === undefined
      ? []
      : [{ key, stated, listed, lessSafe: isLessSafe(side, stated, listed) }];
  };
  const [tolerance, crowd] = [c.given(pipe, 'wallTolerance'), c.given(pipe, 'crowdLoad')];
  return [
    ...PROPERTIES.flatMap((each) =>
      pair(each.key, each.lessSafe, statedValue(c, pipe, each), () => listedValue(c, pipe, each)),
    ),
    ...pair('wallTolerance', 'lower', tolerance && mm(tolerance), () => toleranceOf(c, pipe)),
    ...pair('crowdLoad', 'lower', crowd && fromSi(crowd, 'kN/m2'), () => c.find(CROWD)),
  ];
}

export const statedValues: Rule<Pipe> = {
  id: 'structure.stated-values',
  title: text('設計者が記入した管材の定数', 'Material values stated by the designer'),
  summary: text(
    '記入された弾性係数・許容応力度などが、基準パックの値より危険側でないこと。',
    "A stated modulus, allowable stress or similar value is no less safe than the pack's.",
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const pairs = pairsOf(c, pipe);
    if (pairs.length === 0) return undefined;
    const unsafe = pairs.filter(({ lessSafe }) => lessSafe);
    const shown = unsafe.length > 0 ? unsafe : pairs;
    const columnOf = ({ key }: Pair): Column => TABLES.pipes.columns.get(key)!;
    const overruled = unsafe.length > 0 && c.find(PACK_VALUES_GOVERN);
    return {
      status: unsafe.length > 0 ? 'advisory' : 'pass',
      value: shown[0].stated,
      limit: shown[0].listed,
      unit: columnOf(shown[0]).unit ?? '',
      cells: shown.map(({ key }) => pipe.source.cells[key]),
      explain: () => {
        const names = joinTexts(
          shown.map((each) => columnOf(each).label),
          text('・', ', '),
        );
        const used = overruled ? text('基準の値', "the standard's") : text('記入された値', 'the stated one');
        return {
          message:
            unsafe.length > 0
              ? text(
                  `${names.ja}が基準パックの値より危険側です。計算には${used.ja}を用いました。`,
                  `${names.en}: the stated value is less safe than the pack's. The calculation uses ${used.en}.`,
                )
              : text(
                  `${names.ja}は基準パックの値と同じか安全側です。`,
                  `${names.en}: the stated value is as safe as the pack's.`,
                ),
          working: shown.map((each) => {
            const { label, unit } = columnOf(each);
            const [stated, listed] = [each.stated, each.listed].map(
              (value) => `${num(value)}${unit ? ` ${unit}` : ''}`,
            );
            return text(
              `${label.ja}：記入値 ${stated}、基準パック ${listed}`,
              `${label.en}: stated ${stated}, pack ${listed}`,
            );
          }),
          remedy: text(
            '記入した値の根拠（規格・試験成績書）を添付するか、空欄にしてください。',
            'Attach the product standard or test report behind the value, or leave it blank.',
          ),
        };
      },
    };
  },
};
