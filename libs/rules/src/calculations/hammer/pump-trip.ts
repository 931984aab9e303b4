import { type Calculation } from '@pipeaudit/audit';
import { type Context, sig } from '@pipeaudit/audit/kit';
import { fromSi, type Lang, type Text, text } from '@pipeaudit/design';
import { flowArea } from '@pipeaudit/engine';
import { asSubmitted } from '../../analyses/as-submitted';
import { endsOf, nodeAt } from '../../analyses/graph';
import { centreLevelOf } from '../../analyses/levels';
import { type Pump } from '../../analyses/machines';
import { interpolate } from '../../analyses/surge/envelope';
import { breakdownNote } from '../../analyses/surge/refusals';
import { type Rotor, rotorOf } from '../../analyses/surge/rotor';
import { type Surge } from '../../analyses/surge/surge';
import { GRAVITY, WATER_WEIGHT } from '../../analyses/water';
import { type Cell, listColumns, tableOf } from '../table';
import { type Main, mainFrom } from './main';

const SHEET = text('ポンプ停止', 'Pump trip');

type Line = [symbol: string, item: Text, formula: Text | string, value: number | undefined, unit: string];

/** Lines 1 to 14 of farm water table 2.5.2. */
function pumpLines(pump: Pump, rotor: Rotor, k: number, torque: number): Line[] {
  const { ratedFlow, ratedHead, shaftPower } = rotor;
  const kilowatts = (watts: number | undefined): number | undefined => watts && fromSi(watts, 'kW');
  const sumOnly = pump.motorGd2 === undefined;
  return [
    ['N', text('ポンプ台数', 'Number of pumps'), '', rotor.count, ''],
    ['Qn', text('ポンプ規定吐出し量', 'Rated flow'), '', ratedFlow, 'm³/s'],
    ['Hn', text('ポンプ規定全揚程', 'Rated head'), '', ratedHead, 'm'],
    ['Nn', text('ポンプ定格回転速度', 'Rated speed'), '', fromSi(rotor.speed, 'rpm'), 'rpm'],
    [
      'ηn',
      text('ポンプ効率', 'Pump efficiency'),
      '',
      (WATER_WEIGHT * ratedFlow * ratedHead) / shaftPower,
      '',
    ],
    ['γ', text('水の比重', 'Specific gravity of water'), '', 1, ''],
    ['P', text('電動機定格出力', 'Motor output'), '', kilowatts(pump.motorPower), 'kW'],
    [
      '(GD²)2',
      text('電動機の慣性効果', 'GD² of the motor'),
      sumOnly ? text('4g·I（ポンプを含む）', '4g·I, with the pump') : '',
      rotor.motorGd2,
      'N·m²',
    ],
    [
      '(GD²)1',
      text('ポンプの慣性効果', 'GD² of the pump'),
      sumOnly || pump.pumpGd2 !== undefined ? '' : `(GD²)2 × ${sig(rotor.pumpGd2 / rotor.motorGd2)}`,
      rotor.pumpGd2,
      'N·m²',
    ],
    [
      '(GD²)3',
      text('フライホイール効果', 'GD² of the flywheel'),
      'G·Df²/2, G = (π/4)·Df²·B·γf',
      rotor.flywheelGd2,
      'N·m²',
    ],
    [
      'GD²',
      text('回転部分の全慣性効果', 'GD² of all rotating parts'),
      '(GD²)1 + (GD²)2 + (GD²)3',
      rotor.gd2,
      'N·m²',
    ],
    ['Pn', text('ポンプ軸動力', 'Shaft power'), '9.8·γ·Qn·Hn/ηn', kilowatts(shaftPower), 'kW'],
    ['Mn', text('ポンプのトルク', 'Torque'), '9545.2·Pn/Nn', torque, 'N·m'],
    ['K', text('ポンプの慣性係数', 'Inertia constant'), '375·Mn/(GD²·Nn)', k, '1/s'],
  ];
}

/** Lines 15 to 24. */
function pipeLines({ count, ratedFlow, ratedHead }: Rotor, k: number, main: Main): Line[] {
  const { length, diameter, waveSpeed, loss } = main;
  const flow = count * ratedFlow;
  const velocity = flow / flowArea(diameter);
  const roundTrip = (2 * length) / waveSpeed;
  const stated = main.legs.every(({ pipe }) => pipe.waveSpeed !== undefined);
  return [
    ['Q', text('管路規定流量', 'Rated flow of the line'), 'N·Qn', flow, 'm³/s'],
    ['D', text('管路内径', 'Inner diameter'), '', diameter, 'm'],
    ['L', text('管路長さ', 'Length'), '', length, 'm'],
    ['Vn', text('管路規定流速', 'Rated velocity'), 'Q/(π/4·D²)', velocity, 'm/s'],
    ['α', text('圧力波伝播速度', 'Wave speed'), stated ? '' : '1425/√(1 + κ/E·D/t)', waveSpeed, 'm/s'],
    [
      '2ρ',
      text('管路定数', 'Pipeline constant'),
      'α/9.8·Vn/Hn',
      ((waveSpeed / GRAVITY) * velocity) / ratedHead,
      '',
    ],
    ['μ', text('圧力波往復時間', 'Round trip of a wave'), '2L/α', roundTrip, 's'],
    ['K·μ', text('パーマキアンの係数', "Parmakian's constant"), 'K·μ', k * roundTrip, ''],
    [
      'Hl',
      text('管路損失', 'Loss in the line'),
      text('水理計算による', 'From the steady solution'),
      loss,
      'm',
    ],
    [
      'Hl/Hn',
      text('管路損失と規定全揚程の比率', 'Loss as a share of the rated head'),
      'Hl/Hn × 100',
      (100 * loss) / ratedHead,
      '%',
    ],
  ];
}

const POINTS: [Text, number][] = [
  [text('ポンプ直後', 'At the pump'), 0],
  [text('L/2 点', 'At L/2'), 0.5],
  [text('3L/4 点', 'At 3L/4'), 0.75],
];

/** The lowest head, and the pipe's level, a share of the way along the main. */
function lowestAt(
  c: Context,
  { run }: Surge,
  { legs, length }: Main,
  share: number,
): [number, number | undefined] {
  let [left, i] = [share * length, 0];
  while (i < legs.length - 1 && left > legs[i].length) left -= legs[i++].length;
  const { pipe, forward } = legs[i];
  const along = forward ? left / legs[i].length : 1 - left / legs[i].length;
  const levels = c.attempt(() => endsOf(c, pipe).map((node) => centreLevelOf(c, node)));
  const { lowest } = run.pipes[c.use(asSubmitted).graph.indexOf(pipe)];
  return [interpolate(lowest, along), levels && interpolate(levels, along)];
}

function lowestLines(c: Context, surge: Surge, pump: Pump, rotor: Rotor, main: Main): Line[] {
  const suction = c.use(asSubmitted).head(nodeAt(c, pump, 'from'));
  return POINTS.flatMap(([place, share]): Line[] => {
    const [head, level] = lowestAt(c, surge, main, share);
    const named = (ja: string, en: string): Text => text(`${place.ja}の${ja}`, `${place.en}: ${en}`);
    return [
      ['Hmin', named('最低水位', 'lowest head'), text('数値解析による', 'Simulated'), head, 'm'],
      [
        'H',
        named('最低圧力（規定全揚程比）', 'as a share of Hn'),
        text('(Hmin − 吸水位)/Hn × 100', '(Hmin − suction level)/Hn × 100'),
        (100 * (head - suction)) / rotor.ratedHead,
        '%',
      ],
      [
        '',
        named('最低圧力水頭', 'lowest pressure head'),
        text('Hmin − 管中心高', 'Hmin − pipe centre'),
        level === undefined ? undefined : head - level,
        'm',
      ],
    ];
  });
}

const CHARTS = text(
  '営農飲雑用水 表-2.5.2 の計算手順によります。最低圧力は、パーマキアンの線図に代えて特性曲線法で求めました。',
  "The steps are those of farm water table 2.5.2. The lowest pressures come from the method of characteristics, in place of Parmakian's charts.",
);
const SEVERAL = text(
  '複数の管からなる管路は、流量の最も大きい経路を、L/D² = Σ(Li/Di²)、L/α = Σ(Li/αi) の 1 本の管で表しました。',
  'A line of several pipes is shown as one, along its largest flow, with L/D² = Σ(Li/Di²) and L/α = Σ(Li/αi).',
);

/** The worksheet of one tripped pump. None where the pump delivers into no pipe. */
export function pumpTripSheet(c: Context, surge: Surge, pump: Pump, lang: Lang): Calculation[] {
  const main = mainFrom(c, nodeAt(c, pump, 'to'), 1);
  if (!main) return [];
  const rotor = c.use(rotorOf, pump);
  const speed = fromSi(rotor.speed, 'rpm');
  const torque = (9545.2 * fromSi(rotor.shaftPower, 'kW')) / speed;
  const k = (375 * torque) / (rotor.gd2 * speed);
  const numbered = [...pumpLines(pump, rotor, k, torque), ...pipeLines(rotor, k, main)];
  const rowOf = ([symbol, item, formula, value, unit]: Line, i: number): { cells: Cell[] } => {
    const shown = value === undefined ? text('未記入', 'not given') : Number(value.toPrecision(5));
    return { cells: [i < numbered.length ? `(${i + 1})` : '', symbol, item, formula, shown, unit] };
  };
  const { scenario, run } = surge;
  return [
    tableOf(lang, {
      id: `pump-trip/${scenario.name}/${pump.id}`,
      sheet: SHEET,
      title: text(
        `ポンプ ${pump.id} の停止（ケース ${scenario.name}）`,
        `Trip of pump ${pump.id} (scenario ${scenario.name})`,
      ),
      notes: [
        CHARTS,
        main.legs.length > 1 ? SEVERAL : undefined,
        run.breakdown && breakdownNote(scenario, run.breakdown),
      ],
      rows: [...numbered, ...lowestLines(c, surge, pump, rotor, main)].map(rowOf),
      columns: listColumns(
        'No.',
        text('記号', 'Symbol'),
        text('計算項目', 'Item'),
        text('計算式', 'Formula'),
        text('値', 'Value'),
        text('単位', 'Unit'),
      ),
    }),
  ];
}
