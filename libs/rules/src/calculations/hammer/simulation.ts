import { type Calculation, type TransientResult } from '@pipeaudit/audit';
import { type Context, num } from '@pipeaudit/audit/kit';
import { type Design, type Lang, SURGE_DEVICES, text } from '@pipeaudit/design';
import { type SolvedTransient } from '@pipeaudit/engine';
import { graph } from '../../analyses/graph';
import { interpolate, reaches } from '../../analyses/surge/envelope';
import { breakdownNotes } from '../../analyses/surge/refusals';
import { type Surge } from '../../analyses/surge/surge';
import { type Column, tableOf } from '../table';

const SHEET = text('過渡解析', 'Transients');
const SCENARIO: Column<Pick<Surge, 'scenario'>> = [
  text('ケース', 'Scenario'),
  ({ scenario }) => scenario.name,
];

/** The most points of a pipe's envelope that the result keeps. The rules judge every point of the grid. */
const MOST_POINTS = 21;

const toMillimetres = (head: number): number => Math.round(1000 * head) / 1000;

function thinned(heads: Float64Array): number[] {
  const length = Math.min(heads.length, MOST_POINTS);
  return Array.from({ length }, (_, i) => toMillimetres(interpolate(heads, i / (length - 1))));
}

function linkedNodes(c: Context): { id: string; i: number }[] {
  const { degree } = c.use(graph);
  return c.design.nodes.flatMap(({ id }, i) => (degree[i] > 0 ? { id, i } : []));
}

function resultOf(c: Context, scenario: string, run: SolvedTransient): TransientResult {
  const { timeStep, duration, waveSpeedAdjustment, shortPipes, breakdown } = run;
  return {
    scenario,
    nodes: linkedNodes(c).map(({ id, i }) => ({
      id,
      maxHead: toMillimetres(run.nodes[i].highest),
      minHead: toMillimetres(run.nodes[i].lowest),
    })),
    pipes: c.use(graph).pipes.map(({ id }, k) => ({
      id,
      maxHead: thinned(run.pipes[k].highest),
      minHead: thinned(run.pipes[k].lowest),
    })),
    timeStep,
    duration,
    waveSpeedAdjustment,
    shortPipes,
    breakdown: breakdown && { cause: breakdown.cause, time: breakdown.time },
  };
}

/** The scenario as stated; then the longer run, where the stated duration misses a peak. */
export function transientResults(
  c: Context,
  { scenario: { name }, asStated, run }: Surge,
): TransientResult[] {
  const stated = resultOf(c, name, asStated);
  return run === asStated ? [stated] : [stated, resultOf(c, `${name} (${num(run.duration, 0)} s)`, run)];
}

export function runsTable(surges: readonly Surge[], lang: Lang): Calculation {
  return tableOf(lang, {
    id: 'transient-runs',
    sheet: SHEET,
    title: text('特性曲線法の計算条件', 'Runs of the method of characteristics'),
    notes: [
      text(
        '伝播速度の調整は、伝播時間を時間刻みの整数倍に合わせるために変えた最大の割合です。短い管は格子に載せず、剛体の水柱（急な操作では 1 区間以上の管）として扱います。',
        'The adjustment is the most that a wave speed was moved to make its travel time whole steps. A short pipe is a rigid column instead, or under a sudden operation at least one reach.',
      ),
      ...breakdownNotes(surges),
    ],
    rows: surges,
    columns: [
      SCENARIO,
      [text('格子点数', 'Grid points'), ({ run }) => run.gridPoints],
      [text('解析時間', 'Duration'), ({ run }) => run.duration, 's', 1],
      [text('時間刻み', 'Time step'), ({ run }) => run.timeStep, 's', 5],
      [text('伝播速度の調整', 'Wave speed adjustment'), ({ run }) => 100 * run.waveSpeedAdjustment, '%', 2],
      [text('短い管', 'Short pipes'), ({ run }) => run.shortPipes],
    ],
  });
}

export function nodesTable(c: Context, surges: readonly Surge[], lang: Lang): Calculation {
  const rows = surges.flatMap((surge) => {
    const { scenario, run, problem } = surge;
    const reached = new Set(
      c.design.pipes.flatMap((pipe) => (reaches(c, surge, pipe) ? [pipe.from, pipe.to] : [])),
    );
    return linkedNodes(c)
      .filter(({ id }) => reached.has(id))
      .map(({ id, i }) => ({ scenario, id, level: problem.levels[i], ...run.nodes[i] }));
  });
  const above = (head: number, level?: number): number | undefined =>
    level === undefined ? undefined : head - level;
  return tableOf(lang, {
    id: 'transient-nodes',
    sheet: SHEET,
    title: text('節点の最高・最低水位', 'Highest and lowest heads at the nodes'),
    rows,
    columns: [
      SCENARIO,
      [text('節点', 'Node'), ({ id }) => id],
      [text('初期水位', 'Initial head'), ({ initial }) => initial, 'm', 2],
      [text('最高水位', 'Highest head'), ({ highest }) => highest, 'm', 2],
      [text('最高の時刻', 'Highest at'), ({ highestAt }) => highestAt, 's', 2],
      [text('最低水位', 'Lowest head'), ({ lowest }) => lowest, 'm', 2],
      [text('最低の時刻', 'Lowest at'), ({ lowestAt }) => lowestAt, 's', 2],
      [text('最高圧力水頭', 'Highest pressure head'), ({ highest, level }) => above(highest, level), 'm', 2],
      [text('最低圧力水頭', 'Lowest pressure head'), ({ lowest, level }) => above(lowest, level), 'm', 2],
    ],
  });
}

export function devicesTable({ surgeDevices }: Design, surges: readonly Surge[], lang: Lang): Calculation {
  return tableOf(lang, {
    id: 'transient-devices',
    sheet: SHEET,
    title: text('水撃対策施設', 'Surge devices'),
    rows: surges.flatMap(({ scenario, run }) =>
      surgeDevices.map((device, k) => ({ scenario, device, ...run.devices[k] })),
    ),
    columns: [
      SCENARIO,
      [text('施設', 'Device'), ({ device }) => device.id],
      [text('種別', 'Kind'), ({ device }) => SURGE_DEVICES[device.kind!]],
      [text('最高水位', 'Highest level'), ({ device, highestLevel }) => device.area && highestLevel, 'm', 2],
      [text('最低水位', 'Lowest level'), ({ device, lowestLevel }) => device.area && lowestLevel, 'm', 2],
      [text('補給水量', 'Water given'), ({ drawn }) => drawn, 'm3', 3],
    ],
  });
}
