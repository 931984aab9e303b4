// FL down one boring, and its PL.
import { type Analysis, bandOf, type Context, exceeds, NotChecked, parameter } from '@pipeaudit/audit/kit';
import { FL_EDITIONS, fromSi, type Pipe, type Text, text } from '@pipeaudit/design';
import { liquefactionPotential, liquefactionResistance } from '@pipeaudit/engine';
import { type Resistance, type Shaking, type SoilSample } from '@pipeaudit/engine';
import { z } from 'zod';
import { W0 } from '../soil';
import { n, type Step, workingOf } from '../structure/steps';
import { attemptOrStop } from '../unreadable';
import { depositOf, faultIn, kindOf, type Log, logOf, type LogRow, type Slice, slicesOf } from './logs';
import { shakingOf } from './shaking';
import { isSilt } from './soil-names';
import { waterAt, waterIn } from './water-table';

const positive = z.number().positive();

export const JUDGED = parameter(
  'seismic.liquefaction.judged',
  text(
    '液状化を判定する土層の上限（水位・深さ m、FC %、Ip、D50・D10 mm）',
    'Upper bounds of the soil that is judged (water and depth in m, FC in %, Ip, D50 and D10 in mm)',
  ),
  '',
  z.strictObject({
    water: positive,
    depth: positive.max(60),
    fines: positive,
    plasticity: positive,
    d50: positive,
    d10: positive,
  }),
);

const NOT_PLASTIC = text(
  '細粒分が多く塑性指数が未記入の土層は、シルト以外の粘性土であれば液状化判定の対象外、それ以外は対象としました。',
  'A layer with many fines and no plasticity index is judged for liquefaction, unless its name is that of a clay.',
);
const NO_PLASTICITY = text('塑性指数が未記入', 'no plasticity index');
const CLAY = text('粘性土', 'cohesive soil');

/** In m: a test above the water table says nothing of a saturated sliver this thin. */
const SLIVER = 0.5;

export interface Judged extends Resistance {
  sample: SoilSample;
  /** A blank grading was taken at its worst, so the true FL may be higher. */
  isLowerBound: boolean;
  potential: number;
}

export interface FlSlice extends Slice {
  depth: number;
  judged?: Judged;
  /** Why it is not judged. */
  exempt?: Text;
  /** The lower of our FL and the designer's. */
  least?: number;
  liquefies: boolean;
}

export interface FlProfile {
  log: Log;
  water: number;
  shaking: Shaking & { step: Step };
  slices: FlSlice[];
  /** PL */
  potential: number;
  /** The slice with the lowest FL. */
  worst?: FlSlice;
  liquefies: boolean;
}

function soilExemption(c: Context, row: LogRow): Text | undefined {
  const [most, kind] = [c.read(JUDGED), kindOf(c, row)];
  if (kind === 'rock') return text('岩', 'rock');
  if (depositOf(c, row) === 'diluvial') return text('洪積層', 'diluvial');
  c.readable(row, 'finesContent', 'plasticity', 'meanGrain', 'fineGrain');
  const { finesContent, plasticity, meanGrain = 0, fineGrain = 0 } = row;
  if (fromSi(meanGrain, 'mm') > most.d50 || fromSi(fineGrain, 'mm') > most.d10)
    return text('粒径が大きい', 'too coarse');
  const isFine = finesContent === undefined ? kind === 'clay' : fromSi(finesContent, '%') > most.fines;
  if (!isFine) return undefined;
  if (plasticity !== undefined) return plasticity > most.plasticity ? CLAY : undefined;
  if (isSilt(row.soilName ?? '')) return undefined;
  c.assume(NOT_PLASTIC, row, 'plasticity');
  return kind === 'clay' ? CLAY : undefined;
}

/** A silt that only its plasticity could exempt. An FL of 1 or less shows that the designer did not exempt it. */
function lacksPlasticity(
  c: Context,
  { soilName = '', plasticity, finesContent = 1, resistanceFactor }: LogRow,
): boolean {
  const isFine = fromSi(finesContent, '%') > c.read(JUDGED).fines;
  return isSilt(soilName) && isFine && plasticity === undefined && (resistanceFactor || Infinity) > 1;
}

/** The weight of a slice down to `depth`, on each m². Undefined if the log does not give it. */
function weightOf(c: Context, { row, top }: Slice, depth: number, water: number): number | undefined {
  const { unitWeight, saturatedUnitWeight } = c.readable(row, 'unitWeight', 'saturatedUnitWeight');
  const [moist, wet] = [unitWeight ?? saturatedUnitWeight, saturatedUnitWeight ?? unitWeight];
  if (moist === undefined || wet === undefined) return undefined;
  const dry = Math.max(0, Math.min(depth, water) - top);
  return fromSi(moist * dry + wet * (depth - top - dry), 'kN/m2');
}

function judge(
  c: Context,
  { row, top, bottom }: Slice,
  stresses: Pick<SoilSample, 'depth' | 'totalStress' | 'effectiveStress'>,
  { shaking, water }: Pick<FlProfile, 'shaking' | 'water'>,
): Judged {
  const { finesContent, meanGrain } = row;
  const isUngraded = meanGrain === undefined && kindOf(c, row) === 'gravel';
  const leastFines = isSilt(row.soilName ?? '') ? c.read(JUDGED).fines : 0;
  const sample = {
    ...stresses,
    nValue: c.need(row, 'nValue').nValue,
    fines: finesContent === undefined ? leastFines : fromSi(finesContent, '%'),
    meanGrain: isUngraded ? c.read(JUDGED).d50 : meanGrain && fromSi(meanGrain, 'mm'),
  };
  const resistance = liquefactionResistance(sample, shaking);
  const isLowerBound = isUngraded || (finesContent === undefined && (sample.meanGrain ?? 0) < 2);
  if (isLowerBound && resistance.FL <= 1) throw c.missing(row, isUngraded ? 'meanGrain' : 'finesContent');
  const potential = liquefactionPotential(resistance.FL, Math.max(top, water), bottom);
  return { ...resistance, sample, isLowerBound, potential };
}

function profileOf(c: Context, log: Log, water: number): FlProfile {
  const [shaking, all] = c.all(
    () => c.use(shakingOf, log),
    () => c.use(slicesOf, log).filter(({ top, bottom }) => bottom > top),
  );
  const most = c.read(JUDGED);
  let above = 0;
  /** The first row that leaves the overburden below it unknown. */
  let unweighed: LogRow | undefined;
  /** Silts that liquefy unless they are plastic. */
  const undecided: LogRow[] = [];
  const slices = c.each(all, (slice): FlSlice => {
    const { row, top, bottom } = slice;
    const [from, to] = [Math.max(top, water), Math.min(bottom, most.depth)];
    const own = row.testDepth ?? (top + bottom) / 2;
    const depth = to > from && (own <= water || own > most.depth) ? (from + to) / 2 : own;
    const [atTop, whole] = [above, weightOf(c, slice, bottom, water)];
    if (whole === undefined || slice.gapFrom !== undefined) unweighed ??= row;
    above += whole ?? 0;

    const isDry = !exceeds(bottom, water) || (row.testDepth! <= water && !exceeds(bottom - water, SLIVER));
    const isDeep = top >= most.depth || (row.testDepth! > most.depth && !exceeds(to - top, SLIVER));
    const exempt = isDry
      ? text('地下水位以浅', 'above the water table')
      : water > most.water
        ? text('地下水位が深い', 'deep water table')
        : isDeep
          ? text('判定深度以深', 'too deep')
          : soilExemption(c, row);
    if (exempt) return { ...slice, depth: own, exempt, liquefies: false };

    const calculated = (): FlSlice => {
      const stated = unweighed && c.given(row, 'totalStress');
      if (unweighed && stated === undefined)
        throw unweighed.unitWeight === undefined
          ? c.missing(unweighed, 'unitWeight')
          : c.missing(row, 'totalStress');
      const totalStress = stated ? fromSi(stated, 'kN/m2') : atTop + weightOf(c, slice, depth, water)!;
      const effectiveStress = totalStress - W0 * (depth - water);
      if (effectiveStress <= 0) throw weightless(log, row);
      const judged = judge(c, slice, { depth, totalStress, effectiveStress }, { shaking, water });
      // Some programs print 0 for a layer that they do not judge.
      const least = Math.min(judged.FL, c.readable(row, 'resistanceFactor').resistanceFactor || Infinity);
      return { ...slice, depth, judged, least, liquefies: !exceeds(least, 1) };
    };
    if (!lacksPlasticity(c, row)) return calculated();
    const atWorst = attemptOrStop(c, calculated);
    if (atWorst && !atWorst.liquefies) return atWorst;
    undecided.push(row);
    return { ...slice, depth: own, exempt: NO_PLASTICITY, liquefies: false };
  });
  if (undecided.length > 0 && !slices.some((one) => one.liquefies))
    throw NotChecked.merge(undecided.map((row) => c.missing(row, 'plasticity')));
  const [worst] = slices.filter(({ judged }) => judged).sort((a, b) => a.least! - b.least!);
  const potential = slices.reduce((sum, { judged }) => sum + (judged?.potential ?? 0), 0);
  return { log, water, shaking, slices, potential, worst, liquefies: slices.some((one) => one.liquefies) };
}

function weightless(log: Log, row: LogRow): NotChecked {
  return faultIn(
    log,
    row,
    text('では有効上載圧が 0 以下になります。', 'gives an effective overburden of 0 or less.'),
    text(
      '単位体積重量には、水中重量でなく全重量を記入してください。',
      'Give total unit weights, not submerged ones.',
    ),
  );
}

/** An analysis has one key, and this is the same object for the same log and water table. */
const keys = new WeakMap<Log, Map<number, { log: Log; water: number }>>();

const profiles: Analysis<FlProfile, { log: Log; water: number }> = (c, { log, water }) =>
  profileOf(c, log, water);

export function flProfile(c: Context, log: Log, water: number): FlProfile {
  const byWater = keys.get(log) ?? keys.set(log, new Map()).get(log)!;
  return c.use(profiles, byWater.get(water) ?? byWater.set(water, { log, water }).get(water)!);
}

export function flProfileAt(c: Context, pipe: Pipe): FlProfile {
  const log = logOf(c, pipe);
  const [water] = c.all(
    () => waterAt(c, pipe, log),
    () => c.use(shakingOf, log),
  );
  return flProfile(c, log, water);
}

/** The highest water table that is stated under the pipes of each log. */
export const pipeWaters: Analysis<ReadonlyMap<Log, number>> = (c) => {
  const highest = new Map<Log, number>();
  for (const pipe of c.design.pipes) {
    const [log, { groundwaterDepth }] = [c.attempt(() => logOf(c, pipe)), pipe];
    if (log && groundwaterDepth !== undefined)
      highest.set(log, Math.min(groundwaterDepth, highest.get(log) ?? Infinity));
  }
  return highest;
};

/** The profile for the water table that the designer calculated with: the log's own, if it has one. */
export function ownProfile(c: Context, log: Log): FlProfile {
  const water = c.use(waterIn, log) ?? c.use(pipeWaters).get(log);
  if (water === undefined) throw c.missing(log.rows[0], 'waterDepth');
  return flProfile(c, log, water);
}

const RISKS = [
  { upTo: 0, risk: text('かなり低い', 'very low') },
  { upTo: 5, risk: text('低い', 'low') },
  { upTo: 15, risk: text('高い', 'high') },
  { risk: text('極めて高い', 'very high') },
];

/** The usual words for a PL. No verdict rests on them. */
export function riskOf(potential: number): Text {
  return bandOf(RISKS, potential)!.risk;
}

export function flWorking({ log, water, shaking }: FlProfile, judged: Judged): (Text | string)[] {
  const { sample, N1, Na, RL, cw, L, FL } = judged;
  const { depth, nValue, fines, totalStress, effectiveStress } = sample;
  return [
    text(
      n`柱状図「${log.name}」、道路橋示方書 ${FL_EDITIONS[shaking.edition].ja}、地下水位 ${water} m、深さ x = ${depth} m`,
      n`Log "${log.name}", ${shaking.edition} edition, water at ${water} m, depth x = ${depth} m`,
    ),
    ...workingOf([shaking.step]),
    n`L = (1 − 0.015x)·khgL·σv/σ′v = (1 − 0.015 × ${depth}) × ${shaking.coefficient} × ${totalStress}/${effectiveStress} = ${L}`,
    n`N1 = 170N/(σ′v + 70) = 170 × ${nValue}/(${effectiveStress} + 70) = ${N1}`,
    n`${(sample.meanGrain ?? 0) >= 2 ? n`D50 = ${sample.meanGrain!} mm` : n`FC = ${fines}%`} → Na = ${Na} → RL = ${RL}`,
    n`FL = cw·RL/L = ${cw} × ${RL}/${L} = ${FL}`,
  ];
}
