import { atLeast, type Context, numberParameter, type Outcome } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { type Floating, liquefiedUplift } from '@pipeaudit/engine';
import { type PipeAtDepth, worstDepth } from '../analyses/depths';
import { boreOf } from '../analyses/dimensions';
import { pipeUnitWeight } from '../analyses/material';
import { measured } from '../analyses/outcomes/judge';
import { countermeasureOf, countermeasureRemedy } from '../analyses/seismic/countermeasure';
import { type FlProfile } from '../analyses/seismic/fl-profile';
import { liquefactionSeverity } from '../analyses/seismic/importance';
import { siteOf } from '../analyses/seismic/site';
import { describedFrictionAngle, soilUnitWeight, W0 } from '../analyses/soil';
import { n } from '../analyses/structure/steps';
import { attemptOrStop } from '../analyses/unreadable';
import { ruleOf } from './study';

const SAFETY = numberParameter(
  'seismic.uplift.safety',
  text('液状化時の浮上りの安全率', 'Safety factor against uplift in liquefied ground'),
);
const AT_REST = numberParameter(
  'seismic.uplift.at-rest',
  text('静止土圧係数', 'Coefficient of earth pressure at rest'),
);

const CLEAR: Outcome = {
  status: 'not-applicable',
  explain: () => ({
    message: text('管は液状化する土層の中にありません。', 'The pipe does not lie in a layer that liquefies.'),
  }),
};
const HELD = text(
  '液状化対策はされていますが、埋戻し部の周りの地盤が液状化すると浮き上がるおそれがあります。',
  'The pipe has a countermeasure, but may still rise when the ground round its trench liquefies.',
);
const DEEPER = text(
  '土かぶりを増すなど、浮上りの対策を検討してください。',
  'Consider more cover, or another way to hold the pipe down.',
);

/** The soil above the pipe that keeps its weight and strength, split at the water table. */
function firmSoil(
  { slices, water }: FlProfile,
  cover: number,
  unitWeight: number,
  isTreated: boolean,
): Floating['firm'] {
  const wet = isTreated ? [{ top: water, bottom: cover }] : slices.filter(({ liquefies }) => !liquefies);
  return [{ top: 0, bottom: water }, ...wet.map(({ top, bottom }) => ({ top: Math.max(top, water), bottom }))]
    .map(({ top, bottom }) => ({ top, thickness: Math.min(bottom, cover) - top }))
    .filter(({ thickness }) => thickness > 0)
    .map(({ top, thickness }) => {
      const middle = top + thickness / 2;
      return {
        thickness,
        unitWeight,
        effectiveStress: Math.max(0, unitWeight * middle - W0 * Math.max(0, middle - water)),
      };
    });
}

function upliftAt(c: Context, pipe: Pipe, atDepth: PipeAtDepth, profile: FlProfile): Outcome {
  const [{ cover }, { outer, inner }] = c.all(
    () => c.need(atDepth, 'cover'),
    () => boreOf(c, { ...pipe, liningThickness: 0 }),
  );
  const around = profile.slices.find(
    ({ liquefies, top, bottom }) =>
      liquefies && Math.max(top, profile.water) < cover + outer && bottom > cover,
  );
  if (!around) return CLEAR;
  const [{ holds, cell }, w] = c.all(
    () => countermeasureOf(c, pipe),
    () => c.use(soilUnitWeight, pipe),
  );
  const slurry = c.given(around.row, 'saturatedUnitWeight') ?? c.need(around.row, 'unitWeight').unitWeight;
  // Leaving out the pipe's weight or the shear is on the safe side, so they are asked for only if they could decide.
  const [gammaP, phi] = [
    attemptOrStop(c, () => c.use(pipeUnitWeight, pipe)),
    describedFrictionAngle(c, pipe),
  ];
  const floating = {
    diameter: outer,
    weight: (Math.PI / 4) * ((gammaP ?? 0) * (outer ** 2 - inner ** 2) + W0 * inner ** 2),
    slurry: fromSi(slurry, 'kN/m3'),
    firm: firmSoil(profile, cover, w, holds),
    friction: c.read(AT_REST) * Math.tan(((phi ?? 0) * Math.PI) / 180),
  };
  const { soil, shear, buoyancy, safety } = liquefiedUplift(floating);
  const comparison = atLeast(safety, c.read(SAFETY), holds ? 'advisory' : liquefactionSeverity(c, pipe));
  if (comparison.status === 'fail' && gammaP === undefined) throw c.missing(pipe, 'pipeUnitWeight');
  if (comparison.status === 'fail' && phi === undefined && soil > 0) throw c.missing(pipe, 'frictionAngle');
  const quantity = text('液状化時の浮上りに対する安全率', 'The safety factor against uplift');
  return measured(comparison, { quantity, unit: '', cell, decimals: 2 }, () => ({
    note: comparison.status === 'advisory' && holds && HELD,
    working: [
      text(
        n`土かぶり h = ${cover} m、地下水位 ${profile.water} m`,
        n`Cover h = ${cover} m, water at ${profile.water} m`,
      ),
      text(
        n`WB = 管と管内水 + 液状化しない上載土 = ${floating.weight} + ${soil} kN/m`,
        n`WB = the pipe and its water + the firm soil above = ${floating.weight} + ${soil} kN/m`,
      ),
      n`Q1 = 2Σ(K0·σ′v·tan φ·Δh) = ${shear} kN/m`,
      n`V0·γs = π × ${outer}²/4 × ${floating.slurry} = ${buoyancy} kN/m`,
      n`Fu = (WB + Q1)/(V0·γs) = (${floating.weight + soil} + ${shear})/${buoyancy} = ${safety}`,
    ],
    remedy: () => (holds ? DEEPER : countermeasureRemedy(c)),
  }));
}

export const uplift = ruleOf({
  id: 'seismic.uplift',
  title: text('液状化による管の浮上り', 'Uplift in liquefied ground'),
  summary: text(
    '液状化する土層の中の管が、満水の管と液状化しない上載土の重量及びせん断抵抗で浮き上がらないこと。',
    'A full pipe in a layer that liquefies is held down by its weight, and by the weight and shear of the firm soil above it.',
  ),
  isSecondary: true,
  severity: liquefactionSeverity,
  shared: (c, pipe) => siteOf(c, pipe)?.liquefies && countermeasureOf(c, pipe),
  evaluate(pipe, c) {
    const profile = siteOf(c, pipe)?.profile;
    if (!profile?.liquefies || c.given(pipe, 'groundImproved') === 'yes') return undefined;
    const { answer } = worstDepth(
      c,
      pipe,
      (atDepth) => upliftAt(c, pipe, atDepth, profile),
      (outcome) => outcome,
    );
    return answer === CLEAR ? undefined : answer;
  },
});
