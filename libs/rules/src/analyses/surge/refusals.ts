import { type Context, NotChecked, num } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import {
  type Breakdown,
  type Obstacle,
  type SolvedTransient,
  type TransientSolution,
} from '@pipeaudit/engine';
import { type Scenario } from './scenarios';

const OBSTACLES: Record<Exclude<Obstacle, 'no-level' | 'no-valve-loss'>, [cause: Text, remedy: Text]> = {
  'no-flow': [
    text('止める流れがありません', 'has no flow to stop'),
    text('流出量のある節点を指定してください。', 'Name a node that has an outflow.'),
  ],
  'no-pressure': [
    text('動水位が管中心より低く、弁から水が出ません', 'has no pressure to drive water through its valve'),
    text('先に水頭不足を解消してください。', 'First make up the shortfall of head.'),
  ],
  'no-valve-site': [
    text(
      '3 本以上の管が集まり、弁の位置が定まりません',
      'joins three or more pipes, which leaves open where the valve stands',
    ),
    text(
      '弁の位置に節点を追加し、その節点を指定してください。',
      'Add a node where the valve stands, and name that.',
    ),
  ],
  'conflicting-operations': [
    text(
      '操作の時間が重なるか、弁の操作と流量変化が混在しています',
      'has operations that overlap, or mixes a valve with a flow change',
    ),
    text(
      '開始時刻をずらすか、ケースを分けてください。',
      'Give them start times one after the other, or separate cases.',
    ),
  ],
  'tank-above-grade-line': [
    text(
      '水撃対策施設の水位が定常時の動水位より高くなっています',
      'has a surge device whose water stands above the steady head',
    ),
    text('初期水位を修正してください。', 'Correct its initial level.'),
  ],
  'tank-below-grade-line': [
    text('サージタンクが定常時に越流します', 'has a surge tank that spills in steady flow'),
    text('越流高を動水位より高くしてください。', 'Raise its overflow level above the steady head.'),
  ],
};

export function cellsOf({ rows }: Scenario, key: string): string[] {
  return rows.slice(0, 5).flatMap(({ source }) => source.cells[key] ?? []);
}

export function refusal({ name }: Scenario, cause: Text, remedy: Text, cells: string[]): NotChecked {
  const reason = text(
    `ケース ${name} を計算できません。${cause.ja}。`,
    `Scenario ${name} cannot be simulated: ${cause.en}.`,
  );
  return new NotChecked({ reason, remedy, cells });
}

function obstacleAt(c: Context, scenario: Scenario, obstacle: Obstacle, index: number): NotChecked {
  const node = c.design.nodes[index];
  const row = scenario.rows.find((each) => each.node === node.id);
  if (obstacle === 'no-level') return c.missing(node, 'centreLevel');
  if (obstacle === 'no-valve-loss') return c.missing(row!, 'valveLoss');
  const [cause, remedy] = OBSTACLES[obstacle];
  const culprit = obstacle.startsWith('tank')
    ? c.design.surgeDevices.find((each) => each.node === node.id)
    : row;
  const at = text(`節点 ${node.id} では${cause.ja}`, `node ${node.id} ${cause.en}`);
  return refusal(scenario, at, remedy, culprit ? [culprit.source.cells.node] : []);
}

/** Why the solver gave no answer, in a reviewer's words. */
export function whyUnsolved(
  c: Context,
  scenario: Scenario,
  solution: Exclude<TransientSolution, SolvedTransient>,
): NotChecked {
  switch (solution.status) {
    case 'impossible':
      return obstacleAt(c, scenario, solution.obstacle, solution.node);
    case 'too-large': {
      const [work, limit] = [solution.work, solution.limit].map((count) => count.toExponential(1));
      return refusal(
        scenario,
        text(
          `計算量（格子点数 × ステップ数）${work} が上限 ${limit} を超えます`,
          `it takes ${work} grid points × steps, and the limit is ${limit}`,
        ),
        text(
          '解析時間・操作時間を短くするか、ケースを減らすか、水槽で区切った範囲ごとに設計書を分けてください。',
          'Shorten the duration or the operating time, have fewer scenarios, or split the design at its tanks.',
        ),
        [...cellsOf(scenario, 'duration'), ...cellsOf(scenario, 'operatingTime')],
      );
    }
    case 'no-steady-state':
      return refusal(
        scenario,
        text('弁を開く前の定常状態がありません', 'there is no steady state before the valve opens'),
        text(
          '弁の先にも水槽がある管路か、流出点の弁を指定してください。',
          'Open a valve at an outlet, or one with a tank on each side.',
        ),
        cellsOf(scenario, 'node'),
      );
    case 'not-converged':
      return refusal(
        scenario,
        text(
          `${num(solution.time, 1)} 秒で計算が収束しなくなりました`,
          `it stopped converging at ${num(solution.time, 1)} s`,
        ),
        text(
          'ポンプ・弁・水撃対策施設の値と単位を確認してください。',
          'Check the values and units of the pumps, valves and surge devices.',
        ),
        cellsOf(scenario, 'name'),
      );
  }
}

/** Says from what time a simulation's results are no longer valid. */
export function breakdownNote({ name }: Scenario, { cause, time }: Breakdown): Text {
  const [ja, en] =
    cause === 'column-separation'
      ? ['水柱分離が生じる', 'the water column parts']
      : ['水撃対策施設が空になる', 'a surge device runs empty'];
  return text(
    `ケース ${name} では ${num(time, 1)} 秒で${ja}ため、それ以後の計算値は成り立ちません。`,
    `In scenario ${name} ${en} at ${num(time, 1)} s, and from then on the results no longer hold.`,
  );
}

export function breakdownNotes(surges: readonly { scenario: Scenario; run: SolvedTransient }[]): Text[] {
  return surges.flatMap(({ scenario, run }) => (run.breakdown ? breakdownNote(scenario, run.breakdown) : []));
}

export function brokenDown(scenario: Scenario, breakdown: Breakdown): NotChecked {
  return new NotChecked({
    reason: breakdownNote(scenario, breakdown),
    remedy: text(
      '先に負圧の対策を講じて、計算し直してください。',
      'First protect the line against the negative pressure, then check again.',
    ),
    cells: cellsOf(scenario, 'name'),
  });
}
