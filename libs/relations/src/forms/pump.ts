import { type Printed } from '@pipeaudit/design';
import { first, form, type Inputs, type Relations, sum, WATER } from '../relation';

const TERMS: readonly string[] = [
  ...[
    'frictionLoss',
    'otherLoss',
    'otherLossPart',
    'headLoss',
    'cumulativeLoss',
    'marginHead',
    'requiredHead',
  ],
];

/** The heads that add up to the total, each once: a subtotal stands for the terms before it. */
function termsOf({ record, result }: Inputs): Printed[] {
  const terms: Printed[] = [];
  const own = record.values.slice(0, record.values.indexOf(result));
  for (const term of [...record.taken.filter(({ of }) => of === 'total'), ...own]) {
    if (!TERMS.includes(term.key)) continue;
    const isSum = (parts: readonly Printed[]): boolean =>
      Math.abs(sum(parts.map(({ value }) => value)) - term.value) <=
      Math.max(term.step, sum(parts.map(({ step }) => step)) / 2);
    const from = terms.findIndex((_, at) => at < terms.length - 1 && isSum(terms.slice(at)));
    const repeated = terms.findIndex(
      (other) => (other.of || other.key !== 'otherLossPart') && other.value !== 0 && isSum([other]),
    );
    // The whole loss, after the friction loss, may also take in lines that were not understood.
    const isWhole =
      term.key === 'headLoss' &&
      terms.length > 1 &&
      terms.some(({ key }) => key === 'frictionLoss') &&
      term.value > sum(terms.map(({ value }) => value));
    if (from >= 0) terms.length = from;
    else if (isWhole) terms.length = 0;
    else if (repeated >= 0) terms.splice(repeated, 1);
    terms.push(term);
  }
  return terms;
}

const waterPower = (v: Inputs): number =>
  WATER *
  v.get('flow') *
  first(v, ...(v.choose('head', [true, false]) ? (['ratedHead'] as const) : (['totalHead'] as const)));
const efficiency = (v: Inputs): number =>
  v
    .all('efficiency')
    .slice(0, v.choose('efficiencies', ['one', 'two']) === 'one' ? 1 : 2)
    .reduce((a, b) => a * b, v.has('efficiency') ? 1 : NaN);

/** A margin is printed as 0.15 or as 1.15. */
const margin = (v: Inputs): number => 1 + (v.get('powerMargin') % 1);

export const PUMP: Relations = {
  staticLift: {
    topic: 'pump',
    proof: 'floor',
    forms: [
      // The pump must lift from the lowest suction level to the highest delivery level.
      form('WLd − WLs', (v) => {
        const levels = (key: 'suctionLevel' | 'deliveryLevel', other: 'lowWater' | 'highWater'): number[] =>
          v.all(v.has(key) ? key : other);
        const [suction, delivery] = [
          levels('suctionLevel', 'lowWater'),
          levels('deliveryLevel', 'highWater'),
        ];
        const isOnly = v.record.values.filter(({ key }) => key === 'staticLift').length === 1;
        return isOnly
          ? Math.max(...delivery) - Math.min(...suction)
          : v.vary('WLd (m)', delivery) - v.vary('WLs (m)', suction);
      }),
    ],
  },
  totalHead: {
    topic: 'pump',
    proof: 'floor',
    mayExceed: true,
    forms: [
      form('Ha + Σh', (v) => {
        const terms = termsOf(v);
        return terms.length === 0 ? NaN : v.get('staticLift') + sum(terms.map((term) => v.read(term)));
      }),
    ],
  },
  shaftPower: {
    topic: 'pump',
    proof: 'open',
    allowance: 0.005,
    forms: [form('w0·Q·H/η', (v) => waterPower(v) / v.get('efficiency')), form('w0·Q·H', waterPower)],
  },
  motorPower: {
    topic: 'pump',
    proof: 'optional',
    allowance: 0.005,
    forms: [
      form('Pw·(1 + α)', (v) => v.get('shaftPower') * margin(v)),
      form('Pw·(1 + α)/η', (v) => (v.get('shaftPower') * margin(v)) / v.get('efficiency')),
      form('w0·Q·H·(1 + α)/η', (v) => (waterPower(v) * margin(v)) / efficiency(v)),
    ],
  },
};
