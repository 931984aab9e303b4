import {
  atLeast,
  atMost,
  bandOf,
  bands,
  type Context,
  eachPipe,
  exceeds,
  inequality,
  isBlank,
  notApplicable,
  type NotChecked,
  num,
  numberParameter,
  type Outcome,
  parameter,
  type Rule,
  verdictOn,
  wholeDesign,
} from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { z } from 'zod';
import { graph } from '../analyses/graph';
import { flowWorking } from '../analyses/outcomes/head-working';
import { flowIn } from '../analyses/pipe-flow';
import { isPumped, isPumpedPipe } from '../analyses/pumped';
import { units } from '../analyses/units';

const MEAN = numberParameter(
  'velocity.mean',
  text('自然圧式の許容平均流速', 'Highest mean velocity of a gravity line'),
  'm/s',
);
const MEAN_IF_SAFE = numberParameter(
  'velocity.mean-if-surge-safe',
  text('水撃圧の安全を確認した場合の許容平均流速', 'Highest mean velocity where surge is shown to be safe'),
  'm/s',
);
const PUMPED = parameter(
  'velocity.pumped',
  text('ポンプ圧送式の流速の目安', 'Advised velocities of a pumped line'),
  'm/s',
  bands({ low: z.number(), high: z.number() }),
);

/** The pipes of each gravity unit. With no network to tell the units apart, all the pipes make one. */
function linesOf(c: Context): { lines: Pipe[][]; unjoined?: NotChecked } {
  return c.otherwise(
    () => {
      const { pipes } = c.use(graph);
      const all = c.use(units).all.map(({ links }) => links.flatMap((k) => pipes.at(k) ?? []));
      return { lines: all.filter((line) => line.length > 0 && !isPumpedPipe(c, line[0])) };
    },
    (unjoined) => {
      const { pipes } = c.design;
      if (pipes.length === 0 || !unjoined.isForBlanks) throw unjoined;
      return { lines: isPumped(c) ? [] : [pipes], unjoined };
    },
  );
}

/** Σ(V·L) and ΣL of a line, with its fastest pipe. */
function sumsOf(
  c: Context,
  pipes: readonly Pipe[],
): { sum: number; length: number; fastest: Pipe; top: number } {
  const sums = { sum: 0, length: 0, fastest: pipes[0], top: 0 };
  for (const pipe of pipes) {
    const { speed } = flowIn(c, pipe);
    const length = pipe.length ?? c.need(pipe, 'length').length;
    sums.sum += speed * length;
    sums.length += length;
    if (speed > sums.top) Object.assign(sums, { fastest: pipe, top: speed });
  }
  return sums;
}

/** Units are judged apart, by the fastest, so that a slow one cannot hide it. */
function byGravity(c: Context): Outcome | undefined {
  const { conditions } = c.design;
  const { lines, unjoined } = linesOf(c);
  if (c.design.pipes.length === 0) throw c.missingTable('pipes', 'length');
  if (lines.length === 0) return undefined;
  const { sum, length, fastest, top } = lines
    .map((pipes) => sumsOf(c, pipes))
    .reduce((a, b) => (b.sum / b.length > a.sum / a.length ? b : a));
  const safe = c.given(conditions, 'surgeShownSafe') === 'yes';
  const limit = Math.min(
    c.read(safe ? MEAN_IF_SAFE : MEAN),
    c.given(conditions, 'maxMeanVelocity') ?? Infinity,
  );
  if (unjoined && exceeds(top, limit)) c.doubt(unjoined);
  const comparison = atMost(sum / length, limit);
  return {
    ...comparison,
    cells: [fastest.source.cells.innerDiameter ?? fastest.source.cells.size],
    explain: () => ({
      message: verdictOn(
        text('管長で重み付けした平均流速', 'The length-weighted mean velocity'),
        comparison,
        'm/s',
      ),
      working: [
        `Σ(V·L) / ΣL = ${num(sum, 1)} / ${num(length, 1)} = ${num(sum / length)} m/s`,
        inequality(comparison, 'm/s'),
      ],
      remedy: () => {
        const higher = safe ? undefined : c.find(MEAN_IF_SAFE);
        const or = higher !== undefined && higher >= comparison.value && limit === c.read(MEAN);
        return text(
          `流速の大きい管路（最大は ${fastest.id}）の管径を大きくしてください。${or ? `水撃圧に対する安全を計算で示せば ${higher} m/s まで認められます。` : ''}`,
          `Enlarge the fast pipes (${fastest.id} is the fastest).${or ? ` Up to ${higher} m/s is allowed once a calculation shows surge to be safe.` : ''}`,
        );
      },
    }),
  };
}

function byPump(c: Context, pipe: Pipe): Outcome {
  const { size } = c.need(pipe, 'size');
  const band = bandOf(c.read(PUMPED), size);
  if (!band)
    return notApplicable(
      text('この呼び径には流速の目安がありません。', 'No velocity is advised for this size.'),
    );
  const flow = flowIn(c, pipe);
  const { speed } = flow;
  const slow = speed < band.low;
  const comparison = slow ? atLeast(speed, band.low, 'advisory') : atMost(speed, band.high, 'advisory');
  const range = `${band.low}–${band.high} m/s`;
  return {
    ...comparison,
    explain: () => ({
      message: verdictOn(text('ポンプ圧送管の流速', 'The velocity in the pumped pipe'), comparison, 'm/s'),
      working: [
        flowWorking(flow),
        text(`φ${size} の目安: ${range}`, `Advised for ${size} mm: ${range}`),
        inequality(comparison, 'm/s'),
      ],
      remedy: text(
        `${slow ? '小さい' : '大きい'}管径と、建設費・動力費を比較してください。`,
        `Compare the cost of building and pumping with that of a ${slow ? 'smaller' : 'larger'} pipe.`,
      ),
    }),
  };
}

export const velocityMean: Rule<Pipe | undefined> = {
  id: 'hydraulics.velocity-mean',
  title: text('平均流速', 'Mean velocity'),
  summary: text(
    '自然圧式は、水理ユニットごとに管長で重み付けした平均流速が上限以下であること。ポンプ圧送式は、呼び径ごとの目安を外れれば助言。',
    "Each gravity unit's length-weighted mean velocity is within the limit. A pumped pipe outside the range advised for its size is an advisory.",
  ),
  unit: 'm/s',
  subjects(design) {
    const mayBePumped = design.conditions.supply === 'pump' || design.pumps.length > 0;
    const tanks = design.nodes.filter((node) => !isBlank(node, 'fixedHead')).length;
    const mayBeGravity = !mayBePumped || tanks > 1 || design.pumps.length > 0;
    return [...(mayBePumped ? eachPipe(design) : []), ...(mayBeGravity ? wholeDesign() : [])];
  },
  evaluate(pipe, c) {
    // A standard may advise on pumped lines alone.
    if (!pipe) return c.find(MEAN) === undefined ? undefined : byGravity(c);
    return isPumpedPipe(c, pipe) ? byPump(c, pipe) : undefined;
  },
};
