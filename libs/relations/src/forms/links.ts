import { type QuantityKey, remembering } from '@pipeaudit/design';
import { form, type Relation, sum } from '../relation';

/** A total is the sum of its parts. */
export const total = remembering((key): Relation => ({
  topic: 'total',
  proof: 'closed',
  forms: [form('Σ', (v) => sum(v.all(`part.${key as QuantityKey}`)))],
}));

const PRESSURES: readonly string[] = ['staticPressure', 'staticHead', 'hammer', 'designPressure'];
const LEVELS: readonly string[] = ['head', 'energyLevel', 'groundLevel', 'centreLevel'];

/**
 * A value that is carried to another table agrees with its origin. One that stands for a stretch of line may be
 * the highest on it. Flows and lengths that all differ belong to another case, and are not carried at all.
 */
export const carried = remembering((name): Relation => {
  const key = name as QuantityKey;
  const isPressure = PRESSURES.includes(key);
  return {
    topic: 'carried',
    proof: isPressure ? 'floor' : LEVELS.includes(key) ? 'closed' : 'optional',
    mayExceed: isPressure,
    allowance: LEVELS.includes(key) ? undefined : 0.001,
    forms: [
      form('=', (v) =>
        key === 'length' ? sum(v.all('origin.length')) : Math.max(...v.all(`origin.${key}`)),
      ),
    ],
  };
});
