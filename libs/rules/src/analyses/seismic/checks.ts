// Each result of the response displacement method against its allowance.
import { atMost, type Comparison, type Context, exceeds } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, type QuakeLevel, type Text, text, type Unit } from '@pipeaudit/design';
import { type Depth, worstDepth } from '../depths';
import { type Allowance, allowanceOf, type Aspect } from './allowances';
import { axialStrain } from './continuous';
import { levelsOf, seismicSeverity } from './importance';
import { bodyStress, jointAngle, jointExpansion } from './jointed';
import { type Build, buildOf } from './pipe-beam';
import { type Demand, type Response, responseOf } from './response';
import { resultsFor } from './result-rows';

interface Method {
  rule: string;
  build: Build;
  quantity: Text;
  unit: Unit;
  decimals: number;
  demand(c: Context, response: Response): Demand;
}

export const METHODS: Readonly<Record<Aspect, Method>> = {
  stress: {
    rule: 'seismic.stress',
    build: 'jointed',
    quantity: text('管体応力', 'Axial stress'),
    unit: 'N/mm2',
    decimals: 2,
    demand: bodyStress,
  },
  expansion: {
    rule: 'seismic.joint-expansion',
    build: 'jointed',
    quantity: text('継手伸縮量', 'Joint expansion'),
    unit: 'mm',
    decimals: 2,
    demand: jointExpansion,
  },
  jointAngle: {
    rule: 'seismic.joint-angle',
    build: 'jointed',
    quantity: text('継手屈曲角', 'Joint angle'),
    unit: '°',
    decimals: 3,
    demand: jointAngle,
  },
  strain: {
    rule: 'seismic.strain',
    build: 'continuous',
    quantity: text('軸方向ひずみ', 'Axial strain'),
    unit: '%',
    decimals: 3,
    demand: axialStrain,
  },
};

export const ASPECTS = Object.keys(METHODS) as Aspect[];

export interface Check {
  aspect: Aspect;
  response: Response;
  demand: Demand;
  allowance: Allowance;
  comparison: Comparison;
  /** The cover that governs, if the stated cover does not. */
  end?: Depth;
  /** The designer's own result, where it is over the allowance and above ours. */
  ownCell?: string;
  /** A check that is demanded passes on the stated allowance and fails on the pack's, so it is not decided. */
  isDisputed: boolean;
}

export function checkOf(c: Context, pipe: Pipe, aspect: Aspect, level: QuakeLevel): Check {
  const method = METHODS[aspect];
  const [{ answer, end }, allowance] = c.all(
    () =>
      worstDepth(
        c,
        pipe,
        (atDepth) => {
          const response = responseOf(c, pipe, atDepth, level);
          return { response, demand: method.demand(c, response) };
        },
        ({ demand }) => ({ status: 'pass', value: demand.value, limit: 1 }),
      ),
    () => allowanceOf(c, pipe, aspect, level),
  );
  let [value, ownCell]: [number, string?] = [answer.demand.value];
  for (const row of resultsFor(c, pipe, level)) {
    const own = fromSi(c.readable(row, aspect)[aspect] ?? 0, method.unit);
    if (exceeds(own, Math.max(value, allowance.limit))) [value, ownCell] = [own, row.source.cells[aspect]];
  }
  const stated = atMost(value, allowance.limit, seismicSeverity(c, pipe));
  const listed = atMost(value, allowance.listed ?? allowance.limit, 'advisory');
  const comparison = stated.status === 'pass' && listed.status !== 'pass' ? listed : stated;
  const isDisputed = comparison === listed && seismicSeverity(c, pipe) === 'fail';
  return { ...answer, aspect, allowance, comparison, end, ownCell, isDisputed };
}

export function usageOf({ comparison: { value, limit } }: Check): number {
  return value / Math.max(limit, 1e-9);
}

/** The levels at which this aspect of the pipe is checked. Glued PVC is checked at level 1 alone. */
export function levelsFor(c: Context, pipe: Pipe, aspect: Aspect): QuakeLevel[] {
  const levels = levelsOf(c, pipe);
  if (levels.length === 0 || buildOf(c, pipe) !== METHODS[aspect].build) return [];
  return levels.filter((level) => level === '1' || aspect !== 'strain' || pipe.material !== 'pvc');
}
