import {
  either,
  first,
  type Form,
  form,
  type Inputs,
  type Ref,
  type Relation,
  type Relations,
} from '../relation';
import { ROUNDED_CONSTANTS, waterWeight } from '../relation';
import { headOfVelocity, wholeLoss } from './losses';

/** The depths, in m, that a designer may allow for a pipe whose level is not printed. */
const DEPTHS = Array.from({ length: 51 }, (_, at) => Number((0.5 + at / 20).toFixed(2)));

/** The level from which the designer measures a head. */
function datum(v: Inputs): number {
  const kinds = ['centre', 'ground', 'lower end', 'depth', 'crown', 'under cover'];
  const kind = v.choose('measured from', kinds);
  if (kind === 'centre') return v.get('centreLevel');
  if (kind === 'lower end') {
    const [end, start]: Ref[] = v.has('centreLevel')
      ? ['centreLevel', 'startCentre']
      : ['groundLevel', 'startGround'];
    return Math.min(v.get(end), first(v, start, `upstream.${end}` as Ref));
  }
  const ground = v.get('groundLevel');
  if (kind === 'ground') return ground;
  if (kind === 'crown') return ground - v.get('cover');
  if (kind === 'under cover')
    return ground - v.get('cover') - either(v, 'outerDiameter', 'size', 'innerDiameter') / 2;
  if (v.has('centreDepth')) return ground - v.get('centreDepth');
  // Any single row would fit some depth, even a wrong row, so a depth is inferred only from several.
  return v.has('centreLevel') || !(v.has('upstream.groundLevel') || v.has('source.head'))
    ? NaN
    : ground - v.choose('GL − FH (m)', DEPTHS);
}

/** The level that water stands at when nothing flows. */
const staticLevel = (v: Inputs): number =>
  v.has('staticLevel') ? v.get('staticLevel') : either(v, 'highWater', 'lowWater', 'startHead');

/** The level at the start of the record's reach. A line's first reach starts at its tank. */
function before(v: Inputs, key: 'head' | 'energyLevel'): number {
  const refs: Ref[] = [...(key === 'head' ? (['startHead'] as const) : []), `upstream.${key}`];
  const own = refs.find((ref) =>
    ref === 'startHead' ? v.record.values.some((one) => one.key === ref) : v.has(ref),
  );
  return v.get(own ?? 'source.head');
}

const hasLoss = (v: Inputs): boolean => v.has('headLoss') || v.has('frictionLoss');

/** On the first row of a line, the level is that of the tank. */
const atTank = (v: Inputs): number => (hasLoss(v) && wholeLoss(v) !== 0 ? NaN : v.get('source.head'));

const hasEnergy = (v: Inputs): boolean => v.has('energyLevel');

const running = (key: 'chainage' | 'cumulativeLoss', own: (v: Inputs) => number): Form =>
  form('Σ', (v) => {
    const upstream = v.all(`upstream.${key}`);
    // A branch may count from its own start.
    const goesOn =
      upstream.length > 0 &&
      (!v.record.branches || v.vary('counted from', ['the source', 'the branch']) === 'the source');
    return v.has('source.head') || goesOn || v.record.branches
      ? (goesOn ? Math.max(...upstream) : 0) + own(v)
      : NaN;
  });

/** On a sheet of formulas whose running distances are typed, the lengths are worked out from them. */
const isChainageTyped = ({ record: { values } }: Inputs): boolean =>
  values.some(({ formula }) => formula) && values.some(({ key, formula }) => key === 'chainage' && !formula);

const BETWEEN = form('ΣL − ΣL0', (v) =>
  isChainageTyped(v) ? v.get('chainage') - v.get('upstream.chainage') : NaN,
);

const repeated = (key: 'groundLevel' | 'centreLevel'): Relation => ({
  topic: 'level',
  proof: 'optional',
  forms: [form('=', (v) => v.get(`upstream.${key}`))],
});

export const LEVELS: Relations = {
  distance: { topic: 'level', proof: 'optional', forms: [BETWEEN] },
  length: {
    topic: 'level',
    proof: 'optional',
    mayExceed: true,
    forms: [
      BETWEEN,
      // Where nothing is a formula, `input.geometry` judges the length.
      form('√(Lh² + ΔFH²)', (v) =>
        v.record.values.some(({ formula }) => formula)
          ? Math.hypot(v.get('distance'), v.get('centreLevel') - v.get('upstream.centreLevel'))
          : NaN,
      ),
    ],
  },
  startGround: repeated('groundLevel'),
  startCentre: repeated('centreLevel'),
  chainage: {
    topic: 'total',
    proof: 'optional',
    forms: [running('chainage', (v) => (isChainageTyped(v) ? NaN : either(v, 'distance', 'length')))],
  },
  cumulativeLoss: { topic: 'total', proof: 'open', forms: [running('cumulativeLoss', wholeLoss)] },
  energyLevel: {
    topic: 'head',
    proof: 'closed',
    forms: [form('EL0 − h', (v) => before(v, 'energyLevel') - wholeLoss(v)), form('EL0', atTank)],
  },
  startHead: {
    topic: 'head',
    proof: 'closed',
    forms: [form('WL0', (v) => first(v, 'upstream.head', 'source.head'))],
  },
  head: {
    topic: 'head',
    proof: 'closed',
    forms: [
      form('EL − V²/2g', (v) => v.get('energyLevel') - headOfVelocity(v)),
      form('EL', (v) =>
        v.has('upstream.energyLevel') && v.has('velocityHead') ? NaN : v.get('energyLevel'),
      ),
      form('WL0 − h', (v) => before(v, 'head') - wholeLoss(v)),
      form('WL0 − h − ΔV²/2g', (v) =>
        hasEnergy(v)
          ? NaN
          : before(v, 'head') -
            wholeLoss(v) -
            v.get('velocityHead') +
            (v.all('upstream.velocityHead')[0] ?? 0),
      ),
      form('WL0 − Σh', (v) =>
        hasLoss(v)
          ? NaN
          : v.get('upstream.head') + v.get('upstream.cumulativeLoss') - v.get('cumulativeLoss'),
      ),
      form('WL0', (v) => (hasEnergy(v) ? NaN : atTank(v))),
    ],
  },
  pressureHead: {
    topic: 'head',
    proof: 'open',
    forms: [form('WL − FH', (v) => either(v, 'head', 'energyLevel') - datum(v))],
  },
  marginHead: {
    topic: 'head',
    proof: 'optional',
    forms: [
      form('hm − hr', (v) => v.get('pressureHead') - v.get('requiredHead')),
      form('WL − GL − hr', (v) => either(v, 'head', 'energyLevel') - datum(v) - v.get('requiredHead')),
      form('WL − GL', (v) => either(v, 'head', 'energyLevel') - datum(v)),
    ],
  },
  staticHead: {
    topic: 'pressure',
    proof: 'open',
    forms: [form('SWL − FH', (v) => staticLevel(v) - datum(v))],
  },
  runningPressure: {
    topic: 'pressure',
    proof: 'open',
    allowance: ROUNDED_CONSTANTS,
    forms: [
      form('w0·hm', (v) => v.get('pressureHead') * waterWeight(v)),
      form('w0·(WL − FH)', (v) => (v.get('head') - datum(v)) * waterWeight(v)),
    ],
  },
  staticPressure: {
    topic: 'pressure',
    proof: 'floor',
    allowance: ROUNDED_CONSTANTS,
    forms: [
      form('w0·Hs', (v) => v.get('staticHead') * waterWeight(v)),
      form('w0·(SWL − FH)', (v) => (staticLevel(v) - datum(v)) * waterWeight(v)),
    ],
  },
};
