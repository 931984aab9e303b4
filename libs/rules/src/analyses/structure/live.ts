import { bandOf, bands, type Context, numberParameter, parameter, LAST_ROW_OPEN } from '@pipeaudit/audit/kit';
import { fromSi, type Location, type Pipe, text, type Vehicle, VEHICLES } from '@pipeaudit/design';
import { boussinesqLoad, cornerShare, tLoad, type Wheel } from '@pipeaudit/engine';
import { z } from 'zod';
import { outerDiameterOf } from '../dimensions';
import { given, KN_M2, n, type Step, step, type Worked } from './steps';

const positive = z.number().positive();
const trucks = z.enum(Object.keys(VEHICLES).filter((id) => id !== 'none') as Exclude<Vehicle, 'none'>[]);

export const WHEEL_LOADS = parameter(
  'loads.wheel',
  text('後輪荷重', 'Rear wheel loads'),
  'kN',
  z.record(trucks, positive),
);
export const PUBLIC_ROAD_VEHICLE = parameter(
  'loads.public-road',
  text('公道の自動車荷重', 'Vehicle load under a public road'),
  '',
  trucks,
);
const REDUCTIONS = parameter(
  'loads.reduction',
  text('断面力の低減係数', 'Reduction factors β'),
  '',
  z.record(trucks, positive),
);

/** By cover: i, less `perMetre` for each metre of it. */
const impacts = bands({ i: z.number().nonnegative(), perMetre: z.number().optional() }).refine(
  (rows) => bandOf(rows, Infinity) !== undefined,
  LAST_ROW_OPEN,
);
const IMPACT = parameter('loads.impact', text('衝撃係数', 'Impact factors'), '', impacts);
const IMPACT_PAVED = parameter(
  'loads.impact-paved',
  text('舗装道路の衝撃係数', 'Impact factors under paving'),
  '',
  impacts,
);
const SPREAD = parameter(
  'loads.t-load',
  text('T 荷重の分布幅と接地長', "The T-load's width and contact length"),
  'm',
  z.strictObject({ width: positive, contact: positive }),
);
const WHEEL_LAYOUT = parameter(
  'loads.boussinesq',
  text('ブーシネスク式の車輪配置', "Wheel layout for Boussinesq's formula"),
  'm',
  z.strictObject({ add: z.array(positive), subtract: z.array(positive), length: positive }),
);
export const CROWD = numberParameter('loads.crowd', text('群集荷重', 'Crowd load'), 'kN/m2');
const CROWD_ON_FOOTWAY = numberParameter(
  'loads.crowd-on-footway',
  text('歩道の群集荷重', 'Crowd load on a footway'),
  'kN/m2',
);
const SNOW_WITH_VEHICLES = numberParameter(
  'loads.snow-with-vehicles',
  text('自動車荷重と同時に見込む雪荷重', 'Snow load with vehicles'),
  'kN/m2',
);
const SNOW_WEIGHT = numberParameter(
  'loads.snow-weight',
  text('雪の単位体積重量', 'Unit weight of snow'),
  'kN/m3',
);

const TRAFFIC = text('自動車荷重', 'Vehicle load');
const UNPAVED = text(
  '舗装が未記入の管は、衝撃係数の大きい未舗装として計算しました。',
  'Where paving is blank, the larger impact factor of an unpaved road is used.',
);
const SNOWY = text(
  '積雪深が未記入で自動車荷重のある管には、圧雪の荷重を見込みました。',
  'Where the snow depth is blank, a pipe under traffic carries the load of packed snow.',
);
const NO_SNOW = text(
  '積雪深が未記入で自動車荷重のない管には、雪荷重を見込んでいません。積雪地では積雪深を記入してください。',
  'Where the snow depth is blank, a pipe with no traffic carries no snow load. State the depth where snow lies.',
);

export function wheelLoadOf(c: Context, vehicle: Vehicle): number {
  return vehicle === 'none' ? 0 : c.read(WHEEL_LOADS)[vehicle];
}

/** The Road Act covers a farm road built to the road ordinance too, because it is adopted as a municipal road. */
export function isPublicRoad(location: Location | undefined): boolean {
  return location === 'public-road' || location === 'ordinance-farm-road';
}

/** The designer's vehicle, unless a public road demands a heavier one. */
export function vehicleOver(c: Context, pipe: Pipe): Vehicle {
  if (!isPublicRoad(c.given(pipe, 'location'))) return c.need(pipe, 'vehicle').vehicle;
  const [stated, due] = [c.given(pipe, 'vehicle'), c.read(PUBLIC_ROAD_VEHICLE)];
  if (stated && wheelLoadOf(c, stated) >= wheelLoadOf(c, due)) return stated;
  const statement = text(
    `公道下の管は、自動車荷重が未記入でも軽くても ${due} で計算しました。`,
    `A pipe under a public road is calculated for ${due}, though its vehicle load is blank or lighter.`,
  );
  c.assume(statement, pipe, 'vehicle');
  return due;
}

function impactOn(c: Context, pipe: Pipe, cover: number): number {
  const underPaving = c.find(IMPACT_PAVED);
  const paved = underPaving && c.given(pipe, 'paved');
  if (underPaving && !paved) c.assume(UNPAVED, pipe, 'paved');
  const { i, perMetre = 0 } = bandOf(paved === 'yes' ? underPaving! : c.read(IMPACT), cover)!;
  return i - perMetre * cover;
}

function vehicleLoad(c: Context, pipe: Pipe, spread: (wheel: Wheel, cover: number) => Worked): Worked {
  const [vehicle, { cover }] = c.all(
    () => vehicleOver(c, pipe),
    () => c.need(pipe, 'cover'),
  );
  if (vehicle === 'none') return { value: 0, steps: () => [given(TRAFFIC, 'Wt', 0, KN_M2, VEHICLES.none)] };
  const wheel = {
    load: wheelLoadOf(c, vehicle),
    impact: impactOn(c, pipe, cover),
    reduction: c.read(REDUCTIONS)[vehicle],
  };
  const load = spread(wheel, cover);
  return {
    value: load.value,
    steps: () => [
      given(text('後輪荷重', 'Rear wheel load'), 'P', wheel.load, 'kN', vehicle),
      given(text('衝撃係数', 'Impact factor'), 'i', wheel.impact),
      given(text('断面力の低減係数', 'Reduction factor'), 'β', wheel.reduction),
      ...load.steps(),
    ],
  };
}

/** Wt by the T-load formula, in kN/m² (farm water 2.6.5(2)A). */
export function tLoadOn(c: Context, pipe: Pipe): Worked {
  return vehicleLoad(c, pipe, (wheel, cover) => {
    const spread = c.read(SPREAD);
    const { width, contact } = spread;
    const value = tLoad(wheel, cover, spread);
    const numbers = (): string =>
      n`2 × ${wheel.load} × (1 + ${wheel.impact}) × ${wheel.reduction}/(${width} × (${contact} + 2 × ${cover}))`;
    return {
      value,
      steps: () => [
        step(TRAFFIC, 'Wt', n`2P·(1 + i)·β/(${width} × (${contact} + 2H))`, numbers(), value, KN_M2),
      ],
    };
  });
}

/** Wt by Boussinesq's formula, in kN/m² (farm water 2.6.5(2)B). */
export function boussinesqOn(c: Context, pipe: Pipe): Worked {
  return vehicleLoad(c, pipe, (wheel, cover) => {
    const [outer, layout] = [outerDiameterOf(c, pipe), c.read(WHEEL_LAYOUT)];
    const { pressure, shares } = boussinesqLoad(wheel, cover, outer, layout);
    const sum = (term: (a: number) => string): string =>
      [layout.add.map(term).join(' + '), ...layout.subtract.map(term)].join(' − ');
    const steps = (): Step[] => [
      step(
        text('荷重の分布率', 'Share of the wheels'),
        'Σσ',
        sum((a) => n`F(${a}, Dc/2, H)`),
        sum((a) => n`${cornerShare(a, outer / 2, cover)}`),
        shares,
      ),
      step(
        TRAFFIC,
        'Wt',
        '4Σσ/(ℓ·Dc)·(1 + i)·P·β',
        n`4 × ${shares}/(${layout.length} × ${outer}) × (1 + ${wheel.impact}) × ${wheel.load} × ${wheel.reduction}`,
        pressure,
        KN_M2,
      ),
    ];
    return { value: pressure, steps };
  });
}

function snowOn(c: Context, pipe: Pipe, underTraffic: boolean): number {
  const depth = c.given(pipe, 'snowDepth');
  if (depth === undefined) c.assume(underTraffic ? SNOWY : NO_SNOW, pipe, 'snowDepth');
  if (underTraffic) return depth === 0 ? 0 : c.read(SNOW_WITH_VEHICLES);
  return depth ? depth * c.read(SNOW_WEIGHT) : 0;
}

/** Ww on an irrigation pipe, in kN/m²: vehicles or a crowd, whichever is heavier, and snow. */
export function liveLoad(c: Context, pipe: Pipe): Worked {
  const traffic = tLoadOn(c, pipe);
  const stated = c.given(pipe, 'crowdLoad');
  const usual = pipe.location === 'footway' ? CROWD_ON_FOOTWAY : CROWD;
  const crowd = stated === undefined ? c.read(usual) : fromSi(stated, 'kN/m2');
  const snow = snowOn(c, pipe, traffic.value > 0);
  const value = Math.max(traffic.value, crowd) + snow;
  return {
    value,
    steps: () => [
      ...traffic.steps(),
      given(text('群集荷重', 'Crowd load'), 'Wm', crowd, KN_M2),
      given(text('雪荷重', 'Snow load'), 'Ws', snow, KN_M2),
      step(
        text('活荷重', 'Live load'),
        'Ww',
        'max(Wt, Wm) + Ws',
        n`max(${traffic.value}, ${crowd}) + ${snow}`,
        value,
        KN_M2,
      ),
    ],
  };
}
