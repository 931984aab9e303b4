import { type Calculation, type Status } from '@pipeaudit/audit';
import { atMost, type Context } from '@pipeaudit/audit/kit';
import { type Lang, type Text, text } from '@pipeaudit/design';
import { gradeLine } from '@pipeaudit/engine';
import { improvement } from '../../analyses/sewer/improvement';
import { ifKnown } from '../../analyses/sewer/known';
import { type Line, lineWith, sewerLevels } from '../../analyses/sewer/levels';
import { sewerTree, spansAsListed } from '../../analyses/sewer/tree';
import { GRADE_LINE_SHEET as sheet } from '../../analyses/sewer/wording';
import { type Column, tableOf } from '../table';

interface Case {
  name: Text;
  line: Line;
}

const STEADY = text(
  'ピーク流量による定常計算です。地盤高を超える水位は溢水を表し、浸水深ではありません。',
  'A steady calculation at peak flow. A level above the ground means an overflow; it is not a depth of flooding.',
);
const CASES = text(
  '標準・対策インバートは、全マンホールをそのインバートとした場合です。判定は「設計どおり」によります。',
  'The standard and improved cases give every manhole that invert. The design as it stands decides the findings.',
);

/** The study's three cases side by side, then the design as it stands and with the proposed improvements. */
export function caseTables(c: Context, lang: Lang): Calculation[] {
  const solution = c.use(sewerLevels);
  if (!solution.counted) return [];
  const { spans } = c.use(sewerTree);
  const { chosen, withChosen, withAll } = c.use(improvement);
  const asDesigned = solution.levels.map(ifKnown);
  const cases: Case[] = [
    { name: text('① マンホール損失なし', '1. No manhole loss'), line: gradeLine(solution.reaches, () => 0) },
    { name: text('② 標準インバート', '2. Standard inverts'), line: lineWith(solution, 'standardF') },
    { name: text('③ 対策インバート', '3. Improved inverts'), line: withAll },
    { name: text('設計どおり', 'As designed'), line: asDesigned },
    ...(chosen.size > 0 ? [{ name: text('提案の対策後', 'As proposed'), line: withChosen }] : []),
  ];
  const rows = spansAsListed(c);
  const statusIn = (line: Line, index: number): Status => {
    const [level, ground] = [line[index]?.level, spans[index].manhole.groundLevel];
    return level === undefined || ground === undefined ? 'not-checked' : atMost(level, ground).status;
  };
  const having = (status: Status, line: Line): number[] =>
    rows.filter((index) => statusIn(line, index) === status);
  const greatestExcess = (line: Line): number | undefined => {
    const excesses = having('fail', line).map(
      (index) => line[index]!.level - spans[index].manhole.groundLevel!,
    );
    return excesses.length > 0 ? excesses.reduce((a, b) => Math.max(a, b)) : undefined;
  };

  const summary = tableOf<Case>(lang, {
    id: 'sewer-cases',
    sheet,
    title: text('ケース別の溢水箇所数', 'Overflows in each case'),
    notes: [STEADY, CASES],
    rows: cases,
    columns: [
      [text('ケース', 'Case'), ({ name }) => name],
      [text('溢水箇所数', 'Manholes that overflow'), ({ line }) => having('fail', line).length, undefined, 0],
      [text('地盤高の最大超過', 'Most above ground'), ({ line }) => greatestExcess(line), 'm', 3],
      [text('未照査の箇所数', 'Not checked'), ({ line }) => having('not-checked', line).length, undefined, 0],
    ],
  });
  const levels = tableOf<number>(lang, {
    id: 'sewer-case-levels',
    sheet,
    title: text('ケース別のマンホール内水位', 'Water levels in each case'),
    rows,
    columns: [
      [text('マンホール', 'Manhole'), (index) => spans[index].manhole.id],
      [text('地盤高', 'Ground level'), (index) => spans[index].manhole.groundLevel, 'm', 3],
      ...cases.map(({ name, line }): Column<number> => [name, (index) => line[index]?.level, 'm', 3]),
      [text('提案', 'Proposal'), (index) => (chosen.has(index) ? text('対策する', 'improve') : undefined)],
    ],
    status: (index) => statusIn(asDesigned, index),
  });
  return [summary, levels];
}
