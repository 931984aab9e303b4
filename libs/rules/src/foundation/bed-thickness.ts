import {
  atLeast,
  type Context,
  eachPipe,
  mm,
  notApplicable,
  numberParameter,
  type Outcome,
  roundUp,
  type Rule,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { atEveryDepth } from '../analyses/depths';
import { groundClassOf, overruledClass } from '../analyses/ground-class';
import { atLeastBoth, measured } from '../analyses/outcomes/judge';
import { changeTo } from '../analyses/outcomes/remedy';
import { bedNeeded } from './bed-needed';
import { exemption, isStony } from './stones';

const ON_STONES = numberParameter(
  'foundation.bed.on-stones',
  text('礫質土・岩盤にだけ設ける基礎の厚さ', 'The bed that only gravel and rock need'),
  'mm',
);

const BED = text('基床厚', 'Bed thickness');
const ON_CONCRETE = notApplicable(
  text(
    'コンクリート基礎のため、基床厚の規定は適用しません。',
    'The pipe lies on concrete, not on a bed of soil.',
  ),
);
const NO_STONES = notApplicable(
  text(
    '礫を含まない地盤では、平底溝のままで基礎とみなします。',
    'In ground free of stones, the flat trench bottom is the bed.',
  ),
);

function byGroundClass(c: Context, pipe: Pipe): Outcome {
  if (c.given(pipe, 'bedding') === 'concrete') return ON_CONCRETE;
  const { bedThickness: bed, size } = c.need(pipe, 'bedThickness', 'groundClass', 'size');
  const groundClass = groundClassOf(c, pipe);
  const { demanded, recommended = 0, source, working } = bedNeeded(c, pipe, groundClass, size);
  const comparison = atLeastBoth(mm(bed), demanded, recommended);
  if (groundClass === 'rock' && comparison.status !== 'fail') c.need(pipe, 'cover');
  const measure = {
    quantity: BED,
    unit: 'mm',
    cell: pipe.source.cells.bedThickness,
    clause: c.clauseOf(source),
  };
  return measured(comparison, measure, () => ({
    working: [overruledClass(c, pipe), ...working()],
    remedy: () =>
      changeTo(c, bedThickness, pipe, 'min', { bedThickness: roundUp(Math.max(demanded, recommended), 0) }),
  }));
}

const onRock = atEveryDepth((pipe, c) => byGroundClass(c, pipe));

function onStones(c: Context, pipe: Pipe, least: number): Outcome {
  const [stony, bed] = [isStony(c, pipe), c.given(pipe, 'bedThickness')];
  if (stony === false) return NO_STONES;
  if (bed === undefined)
    throw stony ? c.missing(pipe, 'bedThickness') : c.missing(pipe, 'soil', 'bedThickness');
  const comparison = atLeast(mm(bed), least);
  if (!stony && comparison.status === 'fail') throw c.missing(pipe, 'soil');
  return measured(comparison, { quantity: BED, unit: 'mm', cell: pipe.source.cells.bedThickness }, () => ({
    working: [
      text(
        `礫質土・岩盤に設ける砂又は良質土: ${least} mm`,
        `Sand or good soil over gravel or rock: ${least} mm`,
      ),
    ],
    remedy: () => changeTo(c, bedThickness, pipe, 'min', { bedThickness: least }),
  }));
}

export const bedThickness: Rule<Pipe> = {
  id: 'foundation.bed-thickness',
  title: text('基床厚', 'Bed thickness'),
  summary: text(
    '管底の下の基床が、地盤区分、口径、土かぶりに応じた厚さ以上であること。',
    'The bed below the pipe is as thick as its ground, size and cover demand.',
  ),
  unit: 'mm',
  subjects: eachPipe,
  evaluate(pipe, c) {
    const least = c.find(ON_STONES);
    const exempt = exemption(c, pipe);
    if (exempt || least !== undefined) return exempt ?? onStones(c, pipe, least!);
    // Only a bed on rock depends on the cover.
    return pipe.groundClass === 'rock' ? onRock(pipe, c) : byGroundClass(c, pipe);
  },
};
