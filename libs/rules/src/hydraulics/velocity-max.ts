import {
  atMost,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  mm,
  notApplicable,
  numberParameter,
  roundUp,
  type Rule,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { type Material, type Pipe, type Text, text } from '@pipeaudit/design';
import { liningOf } from '../analyses/dimensions';
import { caseNames, type InCase, inEachCase } from '../analyses/flow-cases';
import { flowWorking } from '../analyses/outcomes/head-working';
import { flowIn, HIGHEST_VELOCITY } from '../analyses/pipe-flow';
import { isPumpedPipe } from '../analyses/pumped';
import { attemptOrDoubt } from '../analyses/unreadable';
import { nextSize, proved } from './enlargement';

const MAX_ON_CEMENT = numberParameter(
  'velocity.max-on-cement',
  text('コンクリート・モルタル面の許容最大流速', 'Highest velocity on concrete or mortar'),
  'm/s',
);
const MAX_BY_GRAVITY = numberParameter(
  'velocity.max-by-gravity',
  text('自然流下系の許容最大流速', 'Highest velocity on a gravity line'),
  'm/s',
);

const CEMENT: ReadonlySet<Material> = new Set([
  'reinforced-concrete',
  'prestressed-concrete',
  'plain-concrete',
  'asbestos-cement',
]);

function isCement(c: Context, pipe: Pipe): boolean {
  return CEMENT.has(c.need(pipe, 'material').material) || liningOf(c, pipe) === 'mortar';
}

/** The lowest limit that applies. A blank matters only when the answer turns on it. */
function limitOf(c: Context, pipe: Pipe, speed: number): number {
  let limit = Math.min(
    c.find(HIGHEST_VELOCITY) ?? Infinity,
    c.given(c.design.conditions, 'maxVelocity') ?? Infinity,
  );
  const conditional = [
    { value: c.find(MAX_ON_CEMENT), applies: (): boolean => isCement(c, pipe) },
    { value: c.find(MAX_BY_GRAVITY), applies: (): boolean => !isPumpedPipe(c, pipe) },
  ];
  for (const { value, applies } of conditional) {
    if (value === undefined || value >= limit) continue;
    const decides = exceeds(speed, value) && !exceeds(speed, limit);
    if (decides ? applies() : (attemptOrDoubt(c, applies) ?? !exceeds(speed, value))) limit = value;
  }
  return limit;
}

function remedy(c: Context, item: InCase<Pipe>, diameter: number): Text {
  let larger = nextSize(c, item.of);
  while (larger && larger.diameter < diameter) larger = nextSize(c, larger.pipe);
  const pipe = larger?.pipe;
  const passes = (changed: Context): boolean =>
    velocityMax.evaluate({ ...item, of: pipe! }, changed)?.status === 'pass';
  if (pipe && proved(c, () => [pipe], passes)) {
    return text(
      `呼び径を ${pipe.size} mm にすれば満足します（再計算で確認済み）。`,
      `Enlarge the pipe to ${pipe.size} mm: recalculated, that passes.`,
    );
  }
  const least = roundUp(mm(diameter), 0);
  return text(
    `この流量では内径 ${least} mm 以上が必要です。`,
    `This flow needs an inner diameter of at least ${least} mm.`,
  );
}

export const velocityMax: Rule<InCase<Pipe>> = {
  id: 'hydraulics.velocity-max',
  title: text('最大流速', 'Highest velocity'),
  summary: text(
    '流速が基準の上限と、設計で定めたより厳しい上限を超えないこと。',
    "The velocity is within the standard's limit, and the design's own if that is stricter.",
  ),
  unit: 'm/s',
  subjects: (design) => inEachCase(eachPipe(design), caseNames(design, 'without-fire')),
  evaluate(item, c) {
    const { of: pipe, flowCase } = item;
    const flow = flowIn(c, pipe, flowCase);
    const { speed, diameter } = flow;
    const limit = limitOf(c, pipe, speed);
    if (limit === Infinity)
      return notApplicable(
        text(
          'ポンプ圧送系には流速の上限の規定がありません。',
          'The standard sets no highest velocity for a pumped line.',
        ),
      );
    const comparison = atMost(speed, limit);
    const { cells } = pipe.source;
    return {
      ...comparison,
      cells: [pipe.innerDiameter === undefined ? cells.size : cells.innerDiameter],
      explain: () => ({
        message: verdictOn(text('流速', 'The velocity'), comparison, 'm/s'),
        working: [flowWorking(flow), inequality(comparison, 'm/s')],
        remedy: () => remedy(c, item, diameter * Math.sqrt(speed / limit)),
      }),
    };
  },
};
