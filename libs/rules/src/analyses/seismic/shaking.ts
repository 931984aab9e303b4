// The earthquake for which liquefaction is judged.
import { type Analysis, type Context, parameterSet } from '@pipeaudit/audit/kit';
import { GROUND_TYPES, type GroundType, type Motion, MOTIONS, text } from '@pipeaudit/design';
import { type Shaking } from '@pipeaudit/engine';
import { z } from 'zod';
import { given, n, type Step, step } from '../structure/steps';
import { groundTypeOf } from './ground';
import { levelsDue } from './importance';
import { type Log } from './logs';

const COEFFICIENT = parameterSet(
  'seismic.liquefaction.coefficient',
  Object.keys(MOTIONS),
  text('液状化判定の設計水平震度の標準値', 'Standard seismic coefficients for liquefaction'),
  '',
  z.record(z.enum(['I', 'II', 'III']), z.number().positive()),
);

const NAME = text('設計水平震度', 'Seismic coefficient');
const NO_MOTION = text(
  '液状化判定の地震動が未記入のため、地震動特性による補正係数 cw は 1.0 としました（安全側）。',
  'With no motion stated for liquefaction, the factor cw is taken as 1.0, which is on the safe side.',
);
const BY_CLASS = text(
  '液状化判定の地震動は、管路の最も高い重要度区分から定めました。',
  'The motion for liquefaction follows from the highest importance class of the pipes.',
);

const motionDue: Analysis<Motion | undefined> = (c) => {
  const levels = new Set(c.design.pipes.flatMap((pipe) => levelsDue(c, pipe)));
  return levels.has('2') ? 'type-2' : levels.has('1') ? 'level-1' : undefined;
};

export function motionOf(c: Context): Motion | undefined {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'flMotion');
  const due = stated ? undefined : c.use(motionDue);
  if (due) c.assume(BY_CLASS, conditions, 'flMotion');
  return stated ?? due;
}

/** The log's own type governs. The stated one serves a log that cannot give it. */
function typeUnder(c: Context, log: Log): GroundType {
  return c.otherwise(
    () => groundTypeOf(c, log),
    (why) => {
      if (why.gaps.some(({ bad, unread }) => bad || unread)) throw why;
      return c.need(c.design.conditions, 'groundType').groundType;
    },
  );
}

/** khgL by the table. */
export function standardCoefficient(c: Context, log: Log): Step {
  const { conditions } = c.design;
  const [motion, { regionFactor }, type] = c.all(
    () => motionOf(c) ?? c.need(conditions, 'flMotion').flMotion,
    () => c.need(conditions, 'regionFactor'),
    () => typeUnder(c, log),
  );
  const usual = c.read(COEFFICIENT(motion))[type];
  const name = text(
    `${NAME.ja}（${MOTIONS[motion].ja}、${GROUND_TYPES[type].ja}地盤）`,
    `${NAME.en} (${MOTIONS[motion].en}, ground type ${type})`,
  );
  return step(name, 'khgL', 'cz·khgL0', n`${regionFactor} × ${usual}`, regionFactor * usual);
}

export const shakingOf: Analysis<Shaking & { motion?: Motion; step: Step }, Log> = (c, log) => {
  const { conditions } = c.design;
  const [{ flEdition }, coefficient] = c.all(
    () => c.need(conditions, 'flEdition'),
    () => {
      const stated = c.given(conditions, 'flCoefficient');
      return stated === undefined
        ? standardCoefficient(c, log)
        : given(NAME, 'khgL', stated, '', text('記入値', 'as stated'));
    },
  );
  const motion = motionOf(c);
  if (!motion) c.assume(NO_MOTION, conditions, 'flMotion');
  const isInland = motion === 'type-2';
  return { edition: flEdition, coefficient: coefficient.value, isInland, motion, step: coefficient };
};
