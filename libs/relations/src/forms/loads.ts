import { boussinesqLoad, janssenLoad, prismLoad, projectingCoefficient, tLoad } from '@pipeaudit/engine';
import { type Backfill, trenchLoad, type Wheel } from '@pipeaudit/engine';
import { either, form, type Inputs, type Relations, ROUNDED_CONSTANTS, sum, sumOf } from '../relation';

/** Down to this depth, in m, the standards take the whole weight of the soil. */
const PRISM_DEPTH = 2;

export const soilWeight = (v: Inputs): number => v.or('soilUnitWeight', v.customs.soilWeights ?? []);
const backfill = (v: Inputs): Backfill => ({
  unitWeight: soilWeight(v),
  frictionAngle: v.get('frictionAngle'),
});

/** A load that is less than the prism's applies in deep trenches only, and then perhaps no less than at 2 m. */
function deep(v: Inputs, load: number): number {
  const [w, cover] = [soilWeight(v), v.get('cover')];
  const rule = v.choose('shallow', ['prism', 'prism, and no less when deep', 'the same']);
  if (rule === 'the same') return load;
  if (cover <= PRISM_DEPTH) return prismLoad(w, cover);
  return rule === 'prism' ? load : Math.max(load, prismLoad(w, PRISM_DEPTH));
}

function impactOf(v: Inputs): number {
  const cover = v.get('cover');
  const band = v.vary('impact table', v.customs.impacts ?? [])?.find(({ below = Infinity }) => cover < below);
  return band ? band.i - (band.perMetre ?? 0) * cover : NaN;
}

function wheel(v: Inputs): Wheel {
  const { wheels = {}, reductions = [] } = v.customs;
  const loads = wheels[v.record.vehicle ?? ''] ?? Object.values(wheels).flat();
  return {
    load: v.has('wheelLoad') ? v.get('wheelLoad') : v.vary('P (kN)', loads) * 1e3,
    impact: v.has('impact') ? v.get('impact') : impactOf(v),
    reduction: v.has('reduction') ? v.get('reduction') : v.vary('β', reductions),
  };
}

const NO_SPREAD = { width: NaN, contact: NaN };
const LOAD = { topic: 'load', proof: 'open', allowance: ROUNDED_CONSTANTS } as const;

/** All the vertical load on the crown. */
export function verticalLoad(v: Inputs): number {
  if (v.has('totalLoad') && v.choose('load', ['total', 'parts']) === 'total') return v.get('totalLoad');
  return v.get('earthLoad') + liveLoads(v);
}

export function liveLoads(v: Inputs): number {
  const live = v.has('liveLoad') ? v.get('liveLoad') : 0;
  return live + (v.has('otherLoad') && v.choose('with others', [true, false]) ? sum(v.all('otherLoad')) : 0);
}

export const LOADS: Relations = {
  earthLoad: {
    ...LOAD,
    forms: [
      form('w·H', (v) => prismLoad(soilWeight(v), v.get('cover'))),
      form('Cd·w·B', (v) => deep(v, janssenLoad(backfill(v), v.get('cover'), v.get('trenchWidth')))),
      form('Cd·w·B²/Dc', (v) =>
        deep(v, trenchLoad(backfill(v), v.get('cover'), v.get('trenchWidth'), v.get('outerDiameter'))),
      ),
      form('Cc·w·Dc', (v) => {
        const outer = v.get('outerDiameter');
        return (
          projectingCoefficient(v.get('frictionAngle'), v.get('cover') / outer).coefficient *
          soilWeight(v) *
          outer
        );
      }),
    ],
  },
  impact: { ...LOAD, proof: 'optional', mayExceed: true, forms: [form('i(H)', impactOf)] },
  axleLoad: {
    ...LOAD,
    forms: [
      form('2·P·(1 + i)/2.75', (v) => {
        const { load, impact } = wheel(v);
        return (2 * load * (1 + impact)) / (v.customs.spread ?? NO_SPREAD).width;
      }),
    ],
  },
  liveLoad: {
    ...LOAD,
    forms: [
      form(
        'P·β/(0.2 + 2·H)',
        (v) =>
          (v.get('axleLoad') * wheel(v).reduction) /
          ((v.customs.spread ?? NO_SPREAD).contact + 2 * v.get('cover')),
      ),
      form('2·P·(1 + i)·β/(2.75·(0.2 + 2·H))', (v) =>
        v.record.vehicle === 'none' || v.result.value === 0
          ? NaN
          : tLoad(wheel(v), v.get('cover'), v.customs.spread ?? NO_SPREAD),
      ),
      form('α·(1 + i)·P·β', (v) => {
        const { wheelLayout } = v.customs;
        if (!wheelLayout || v.record.vehicle === 'none' || v.result.value === 0) return NaN;
        return boussinesqLoad(wheel(v), v.get('cover'), either(v, 'outerDiameter', 'size'), wheelLayout)
          .pressure;
      }),
    ],
  },
  totalLoad: {
    ...LOAD,
    forms: [
      form('Wv + Ww', (v) => v.get('earthLoad') + liveLoads(v)),
      form('Ww + Wo', (v) => v.get('liveLoad') + sumOf(v.all('otherLoad'))),
    ],
  },
};
