import {
  atMost,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  mpa,
  num,
  type Outcome,
  roundUp,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { catalogueWall } from '../analyses/catalogue';
import { designPressure as designPressureOf } from '../analyses/design-pressure';
import { riseAtHighWater } from '../analyses/highest-heads';
import { highestStatic } from '../analyses/known-static';
import { type DesignPressure } from '../analyses/pressure-parts';
import { WATER_WEIGHT } from '../analyses/water';
import { ratedClasses, type Rating, ratingsOf } from '../analyses/ratings';
import { either, remedyForCeilings } from './remedies';

const QUANTITIES = {
  static: text('静水圧', 'The static pressure'),
  total: text('設計水圧', 'The design pressure'),
};

type Load = Pick<DesignPressure, 'total' | 'working'> & Partial<DesignPressure>;

/** What keeps a scenario's peaks within the ratings. */
const keepToRatings = remedyForCeilings((c, pipe) => {
  const rating = ratingsOf(c, pipe).find(({ on }) => on === 'total');
  return rating && { pressure: rating.limit - WATER_WEIGHT * riseAtHighWater(c, pipe) };
});

/** A gentler operation helps only where the calculation, and not the rule of thumb, breaks the rating. */
function gentlerOperation(
  c: Context,
  { governing, base = 0, empirical = 0 }: Load,
  { limit }: Rating,
): Text | undefined {
  return governing && !exceeds(base + empirical, limit)
    ? c.use(keepToRatings, governing.scenario.name)
    : undefined;
}

function staticLoad(c: Context, pipe: Pipe): Load {
  const { value, isLowerBound, working, why } = highestStatic(c, pipe);
  if (isLowerBound) c.doubt(why!);
  return { total: value, working };
}

/** The weakest class that passes, among those made in the pipe's size if the catalogue knows. */
function strongerClass(c: Context, pipe: Pipe): string | undefined {
  const { material, size } = pipe;
  const classes = ratedClasses(c, material!);
  const made = classes.filter((pipeClass) => size && catalogueWall(c, material!, pipeClass, size));
  return (made.length > 0 ? made : classes).find(
    (pipeClass) =>
      c.trial(designPressure, { ...pipe, pipeClass, pressureRating: undefined })?.status === 'pass',
  );
}

function remedyOf(c: Context, pipe: Pipe, { on }: Rating, value: number): Text {
  const pipeClass = strongerClass(c, pipe);
  if (pipeClass) return text(`種別を ${pipeClass} にしてください。`, `Use class ${pipeClass}.`);
  const needed = roundUp(value, 3);
  return on === 'static'
    ? text(
        `静水圧 ${needed} MPa に使える管種にするか、上流に減圧弁か減圧水槽を設けてください。`,
        `Use a pipe rated for a static pressure of ${needed} MPa, or put a reducing valve or a break-pressure tank upstream.`,
      )
    : text(
        `許容内圧 ${needed} MPa 以上の管種にするか、減圧や水撃圧対策で設計水圧を下げてください。`,
        `Use a pipe rated for at least ${needed} MPa, or lower the design pressure by reducing the head or the hammer.`,
      );
}

function judge(c: Context, pipe: Pipe, rating: Rating, load: Load): Outcome {
  if (load.omitted) c.doubt(load.omitted);
  const comparison = atMost(mpa(load.total), mpa(rating.limit));
  const { listed } = rating;
  const isOverstated = comparison.status === 'pass' && listed !== undefined && exceeds(rating.limit, listed);
  return {
    ...comparison,
    status: isOverstated ? 'advisory' : comparison.status,
    clause: rating.clause,
    cells: [
      pipe.source.cells[pipe.pressureRating ? 'pressureRating' : pipe.pipeClass ? 'pipeClass' : 'material'],
    ],
    explain() {
      const message = verdictOn(QUANTITIES[rating.on], comparison, 'MPa');
      const working = [...load.working(), rating.working, inequality(comparison, 'MPa')];
      if (!isOverstated)
        return {
          message,
          working,
          remedy: () =>
            either(remedyOf(c, pipe, rating, comparison.value), gentlerOperation(c, load, rating)),
        };
      return {
        message: text(
          `${message.ja}ただし、この上限は基準の値 ${num(mpa(listed))} MPa を上回っています。`,
          `${message.en} But that maximum is above the standard's ${num(mpa(listed))} MPa.`,
        ),
        working,
        remedy: text(
          '記入した許容内圧の根拠資料を添えてください。',
          "Attach the maker's evidence for the stated rating.",
        ),
      };
    },
  };
}

function unrated(c: Context, pipe: Pipe): Outcome {
  const load = c.attempt(() => c.use(designPressureOf, pipe));
  return {
    status: 'not-applicable',
    value: load && mpa(load.total),
    explain: () => ({
      message: text(
        'この管種には一律の許容圧力がなく、設計水圧は構造計算で照査します。',
        'This material has no set rating: the structural calculation checks it against the design pressure.',
      ),
      working: load?.working(),
    }),
  };
}

export const designPressure: Rule<Pipe> = {
  id: 'hammer.design-pressure',
  title: text('設計水圧と管の耐圧', 'Design pressure against the rating'),
  summary: text(
    '静水圧（または動水圧）+ 水撃圧が管の許容圧力以下であること。すべての流量ケース・水位と設計者の値のうち、最も高い圧力による。最高使用圧力と最大使用静水頭は静水圧と比べる。',
    "The static (or running) pressure plus hammer is within the pipe's rating. It is the highest of every flow case, every water level and the designer's own numbers. A rating of working pressure limits the static pressure alone.",
  ),
  unit: 'MPa',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const ratings = ratingsOf(c, pipe);
    if (ratings.length === 0) return unrated(c, pipe);
    const outcomes: Outcome[] = [];
    for (const rating of ratings) {
      const load = rating.on === 'static' ? staticLoad(c, pipe) : c.use(designPressureOf, pipe);
      const outcome = judge(c, pipe, rating, load);
      if (outcome.status === 'fail') return outcome;
      outcomes.push(outcome);
    }
    const use = ({ status, value, limit }: Outcome): number =>
      status === 'pass' ? value! / limit! : Infinity;
    return outcomes.reduce((worst, each) => (use(each) > use(worst) ? each : worst));
  },
};
