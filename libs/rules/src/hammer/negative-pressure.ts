import {
  type Analysis,
  atLeast,
  type Context,
  exceeds,
  numberParameter,
  inequality,
  notApplicable,
  num,
  type Outcome,
  type Rule,
  type Subject,
  verdictOn,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Design, type Pipe, type Text, text } from '@pipeaudit/design';
import { standsAlone } from '../analyses/graph';
import { reaches, troughOf } from '../analyses/surge/envelope';
import { SEPARATION, trippedPumps } from '../analyses/surge/problem';
import { breakdownNote, brokenDown, cellsOf } from '../analyses/surge/refusals';
import { type Scenario, scenariosOf, tripsPumps } from '../analyses/surge/scenarios';
import { MOST_SCENARIOS, type Surge, surgeOf } from '../analyses/surge/surge';
import { provedRemedy } from './remedies';

const ADVISED = numberParameter(
  'negative-pressure.advised',
  text('負圧の目標値', 'Negative pressure to aim within'),
  'm',
);
const MOST = numberParameter(
  'negative-pressure.most',
  text('負圧の限度', 'Most negative pressure allowed'),
  'm',
);

/** A scenario on one pipe, a scenario as a whole, or with neither the design. */
type Item = { scenario: Scenario; pipe?: Pipe } | undefined;

const PROTECT = text(
  'フライホイール、サージタンク、ワンウェイサージタンク、エアチャンバのいずれかを設けるか、弁の操作を遅くしてください。',
  'Add a flywheel, a surge tank, a one-way surge tank or an air chamber, or work the valve more slowly.',
);

const relief: Analysis<Text | undefined, string> = (c, name) => {
  const least = -c.read(ADVISED);
  return provedRemedy(c, c.use(surgeOf, name), (surge) =>
    c.design.pipes.every((pipe) => {
      const trough = reaches(c, surge, pipe) ? c.attempt(() => troughOf(c, surge, pipe)) : undefined;
      return !trough || !exceeds(least, trough.pressure);
    }),
  );
};

/** The cells that a designer would change. */
function causesOf({ design }: Context, { scenario, problem }: Surge): string[] {
  const pumps = trippedPumps(design, problem);
  const wheels = pumps.flatMap(
    ({ source: { cells } }) => cells.flywheelGd2 ?? cells.motorGd2 ?? cells.inertia ?? [],
  );
  return [...wheels.slice(0, 3), ...cellsOf(scenario, tripsPumps(scenario) ? 'operation' : 'operatingTime')];
}

function judgePipe(c: Context, surge: Surge, pipe: Pipe): Outcome | undefined {
  if (standsAlone(pipe)) throw c.missing(pipe, 'from', 'to');
  if (!reaches(c, surge, pipe)) return undefined;
  const { scenario, run } = surge;
  const { head, level, pressure, where } = troughOf(c, surge, pipe);
  const strict = atLeast(pressure, -c.read(MOST));
  const comparison = strict.status === 'fail' ? strict : atLeast(pressure, -c.read(ADVISED), 'advisory');
  const separation = -c.read(SEPARATION);
  if (run.breakdown) c.doubt(brokenDown(scenario, run.breakdown));
  const sum = `${num(head, 2)} − ${num(level, 2)} = ${num(pressure, 2)} m`;
  return {
    ...comparison,
    cells: causesOf(c, surge),
    explain() {
      const { ja, en } = verdictOn(text('最低圧力水頭', 'The lowest pressure head'), comparison, 'm', 2);
      const parts = text(
        `${ja}${separation} m に達し、水柱分離が生じます。`,
        `${en} It reaches ${separation} m, where the water column parts.`,
      );
      return {
        message: pressure <= separation ? parts : text(ja, en),
        working: [
          text(
            `最低圧力水頭 = 最低水位 − 管中心高 = ${sum}（${where.ja}）`,
            `Lowest pressure head = lowest head − pipe centre = ${sum} (${where.en})`,
          ),
          inequality(comparison, 'm', 2),
          run.breakdown && breakdownNote(scenario, run.breakdown),
        ],
        remedy: () => c.use(relief, scenario.name) ?? PROTECT,
      };
    },
  };
}

/** A device that runs empty lets air into the line, and protects it no longer. */
function judgeDevices(c: Context, { run }: Surge): Outcome | undefined {
  const emptied = c.design.surgeDevices.flatMap((row, k) =>
    run.devices[k].emptied ? { row, ...run.devices[k] } : [],
  );
  if (emptied.length === 0) return undefined;
  const ids = emptied.map(({ row }) => row.id).join(', ');
  return {
    status: 'fail',
    cells: emptied.map(({ row }) => row.source.cells[row.kind === 'air-chamber' ? 'vesselVolume' : 'area']),
    explain: () => ({
      message: text(
        `水撃対策施設 ${ids} が空になり、管内に空気が入ります。`,
        `Surge device ${ids} runs empty, and lets air into the line.`,
      ),
      working: emptied.map(({ row, drawn }) =>
        text(
          `${row.id}: 管路へ補給する水量 = ${num(drawn)} m³`,
          `${row.id}: water given to the line = ${num(drawn)} m³`,
        ),
      ),
      remedy: text(
        'この水量を補給できる大きさにして、計算し直してください。',
        'Enlarge it to hold that much water, and check again.',
      ),
    }),
  };
}

/**
 * A pumped line must be safe in a power failure, so it is not checked until the workbook describes its pumps.
 */
function judgeDesign(c: Context): Outcome | undefined {
  const scenarios = [...scenariosOf(c.design).values()];
  if (c.given(c.design.conditions, 'supply') === 'pump' && !scenarios.some(tripsPumps)) {
    throw c.missingTable('pumps', 'ratedFlow', 'ratedHead', 'speed', 'efficiency', 'motorGd2');
  }
  if (scenarios.length > 0) return undefined;
  return notApplicable(
    text(
      'ポンプも過渡条件もないため、計算する負圧がありません。',
      'There is no pump and no scenario, so no downsurge to simulate.',
    ),
  );
}

function subjects(design: Design): Subject<Item>[] {
  const scenarios = [...scenariosOf(design).values()];
  const pipes = scenarios.length > MOST_SCENARIOS ? [] : design.pipes;
  return [
    ...wholeDesign(),
    ...scenarios.slice(0, MOST_SCENARIOS).flatMap((scenario): Subject<Item>[] => [
      { type: 'scenario', id: scenario.name, item: { scenario } },
      ...pipes.map((pipe) => ({
        type: 'pipe' as const,
        id: pipe.id,
        case: scenario.name,
        item: { scenario, pipe },
      })),
    ]),
  ];
}

export const negativePressure: Rule<Item> = {
  id: 'hammer.negative-pressure',
  title: text('水撃による負圧', 'Negative pressure in a surge'),
  summary: text(
    'ポンプ停止や弁の操作で生じる最低圧力水頭が、管路のどこでも限度以上であること。目標値に届かなければ助言。',
    'The lowest pressure head that a pump trip or a valve brings about is within the limit all along the line. Short of the target, it is an advisory.',
  ),
  unit: 'm',
  subjects,
  evaluate(item, c) {
    if (!item) return judgeDesign(c);
    const simulate = (): Surge => c.use(surgeOf, item.scenario.name);
    if (!item.pipe) return judgeDevices(c, simulate());
    // A scenario that cannot be run says so once, and not on every pipe.
    const surge = c.attempt(simulate);
    return surge && judgePipe(c, surge, item.pipe);
  },
};
